package org.setm.engine.linear;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.setm.engine.base.Fractions;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;

/** Gauss-Jordan elimination. Each solved term is a form in the unsolved ones alone. */
public final class SolvedForm {
  /**
   * What a term equals.
   *
   * @param sources the numbers of the equations that it comes from
   */
  public record Solved(LinearForm form, BitSet sources) {}

  private final Map<RealTerm, Solved> solved = new LinkedHashMap<>();
  private final Comparator<RealTerm> preference;
  private final Set<RealTerm> seen = new HashSet<>();
  private long work;

  /**
   * An equation is solved for its first term in this order. Among equals, a term that no earlier
   * equation has goes first.
   */
  public SolvedForm(Comparator<RealTerm> preference) {
    this.preference = preference.thenComparing(seen::contains).thenComparingInt(Term::id);
  }

  /**
   * Adds {@code form = 0}. If that contradicts the others, returns the numbers of those that it
   * takes.
   */
  public Optional<BitSet> add(LinearForm form, int number) {
    BitSet sources = new BitSet();
    sources.set(number);
    form.weights().keySet().stream()
        .map(solved::get)
        .filter(Objects::nonNull)
        .forEach(one -> sources.or(one.sources));
    LinearForm rest = reduce(form);
    if (rest.isConstant()) {
      return rest.constant().signum() == 0 ? Optional.empty() : Optional.of(sources);
    }
    RealTerm pivot = Collections.min(rest.weights().keySet(), preference);
    seen.addAll(form.weights().keySet());
    LinearForm value = LinearForm.of(pivot).minus(rest.times(rest.weightOf(pivot).reciprocal()));
    long size =
        value.weights().values().stream()
            .mapToLong(weight -> 1 + Fractions.bits(weight) / Long.SIZE)
            .sum();
    solved.replaceAll(
        (term, known) -> {
          if (known.form.weightOf(pivot).signum() == 0) {
            return known;
          }
          BitSet both = (BitSet) sources.clone();
          both.or(known.sources);
          work += size + known.form.weights().size();
          return new Solved(known.form.substituted(one -> one == pivot ? value : null), both);
        });
    solved.put(pivot, new Solved(value, sources));
    return Optional.empty();
  }

  /** The same form, in unsolved terms. */
  public LinearForm reduce(LinearForm form) {
    return form.substituted(
        term -> solved.containsKey(term) ? requireNonNull(solved.get(term)).form : null);
  }

  public Map<RealTerm, Solved> solved() {
    return Collections.unmodifiableMap(solved);
  }

  /** A measure of the arithmetic done so far. */
  public long work() {
    return work;
  }
}
