package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.Sightings;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.ReasonText;
import org.setm.dsl.report.Sentence;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Consequences;

/**
 * The bounds of a subexpression, or the values of a constant one, case by case under generators.
 */
final class ExpressionHover {
  private static final int MOST_CASES = 8;
  private static final int MOST_ITEMS = 20;

  private ExpressionHover() {}

  /**
   * Nothing for a list or a tuple of variables or a ratio of them, or if the bounds that are known
   * contradict each other.
   */
  static Optional<HoverText> of(Sightings.Sighting sighting, Findings findings, double seconds) {
    Span span = sighting.expr().span();
    Type type = sighting.expr().type();
    String name = Names.printable(span.shortened());
    Set<Value> all = sighting.values().keySet();
    String count =
        (all.size() >= Sightings.MOST_VALUES ? "at least " : "") + Words.number(all.size());
    if (all.size() > 1 && all.stream().allMatch(Value.Whole.class::isInstance)) {
      IntSet taken =
          IntSet.of(all.stream().mapToLong(value -> ((Value.Whole) value).value()).toArray());
      return Optional.of(
          text(
              span,
              List.of(
                  name + " takes " + count + " values", ValueText.set(taken, type, MOST_ITEMS))));
    }
    List<Value> shown = all.stream().limit(MOST_CASES).toList();
    List<Term> terms = new ArrayList<>();
    shown.forEach(value -> value.forEachTerm(terms::add));
    if (shown.stream()
        .anyMatch(
            value ->
                (value instanceof Value.OpenRatio ratio && !ratio.denominator().isConstant())
                    || (hasParts(value) && !sighting.expr().constant()))) {
      return Optional.empty();
    }
    return boundsOf(terms, findings, seconds)
        .map(
            bounds -> {
              List<String> lines = new ArrayList<>();
              if (all.size() == 1) {
                lines.add(
                    (type == Basic.BOOL && name.contains(" ") ? "(" + name + ")" : name)
                        + predicate(shown.get(0), type, bounds));
              } else {
                lines.add(name + ": " + count + " cases");
                shown.forEach(
                    value ->
                        lines.add(
                            "with "
                                + caseOf(sighting.values().get(value), value, findings)
                                + predicate(value, type, bounds).replaceFirst("^ ", ": ")));
              }
              if (all.size() > MOST_CASES) {
                lines.add("...");
              }
              return new HoverText(
                  span,
                  lines,
                  all.size() == 1 ? reasons(shown.get(0), name, findings) : List.of(),
                  List.of());
            });
  }

  private static List<Sentence> reasons(Value value, String name, Findings findings) {
    return value instanceof Value.OpenInt cost
        ? ReasonText.ofCost(
            cost.term(),
            name,
            requireNonNull(findings.analysis().ground()),
            requireNonNull(findings.analysis().reduction()),
            MOST_CASES)
        : List.of();
  }

  private static Optional<Bounds> boundsOf(List<Term> terms, Findings findings, double seconds) {
    return Consequences.boundsOf(
        terms,
        List.of(requireNonNull(findings.analysis().reduction()).bounds(), findings.bounds()),
        Budget.ofSeconds(seconds));
  }

  /** A {@code def} that is called on variables has no constant bindings to tell its cases by. */
  private static String caseOf(@Nullable Environment bindings, Value value, Findings findings) {
    String known = ValueText.bindings(bindings);
    return known.isEmpty()
        ? termOf(value)
            .map(term -> new TermText(requireNonNull(findings.analysis().ground())).quoted(term))
            .orElse("other arguments")
        : known;
  }

  private static String predicate(Value value, Type type, Bounds bounds) {
    if (value instanceof Value.OpenRatio ratio) {
      IntSet numerators = bounds.domain(ratio.numerator());
      LongFunction<String> text =
          numerator ->
              ValueText.decimal(BigFraction.of(numerator, ratio.denominator().extent().min()));
      return numerators.isSingleton()
          ? " = " + text.apply(numerators.min())
          : " in " + text.apply(numerators.min()) + ".." + text.apply(numerators.max());
    }
    return termOf(value)
        .map(term -> BoundsText.predicate(term, type, bounds, MOST_ITEMS))
        .orElseGet(() -> " = " + ValueText.of(value, type, MOST_ITEMS));
  }

  private static Optional<Term> termOf(Value value) {
    List<Term> terms = new ArrayList<>();
    if (!hasParts(value)) {
      value.forEachTerm(terms::add);
    }
    return terms.stream().findFirst();
  }

  private static boolean hasParts(Value value) {
    return value instanceof Value.Array || value instanceof Value.Tuple;
  }

  private static HoverText text(Span span, List<String> facts) {
    return new HoverText(span, facts, List.of(), List.of());
  }
}
