package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Once;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * Reads the trail as a user would want it told. Steps on subexpressions are passed through, and
 * premises that the rules turn out not to need are dropped.
 */
public final class Reasons {
  /**
   * Past this, premises stay as the trail has them. A count, so that the answer always is the same.
   */
  private static final int MOST_WORK = 12_000;

  /** A premise about this many values or fewer is thinned out value by value. */
  private static final int MOST_SPLIT = 16;

  private final Reduction reduction;
  private final List<Step> steps;
  private final Once<Terms> forCases = new Once<>();
  private long work;

  public Reasons(Reduction reduction) {
    this.reduction = reduction;
    steps = reduction.trail().steps();
  }

  /**
   * Why a variable's bounds are tighter than its declaration, earliest first. It may be cut short
   * at {@code most}.
   */
  public List<Derivation> of(Term variable, int most) {
    Bounds bounds = reduction.bounds();
    List<Fact> goals =
        variable instanceof SetTerm set
            ? Stream.concat(
                    Stream.of(bounds.membersOf(set), bounds.nonMembersOf(set)),
                    bounds.sizesBeyondMembers(set).stream())
                .toList()
            : bounds.allOf(List.of(variable));
    List<Derivation> found = new ArrayList<>();
    goals.forEach(goal -> found.addAll(derive(goal, steps.size(), most - found.size())));
    found.sort(Comparator.comparingInt(Derivation::position));
    return found;
  }

  /** The last step at which a bound under several constraints narrowed the term itself. */
  public Optional<Derivation> ofCost(IntTerm cost) {
    if (!reduction.bounds().covers(cost)) {
      return Optional.empty();
    }
    Fact goal = reduction.bounds().valuesOf(cost);
    return reduction.trail().support(goal, steps.size()).stream()
        .filter(position -> steps.get(position).reason().rule() == RuleName.COST_BOUND)
        .findFirst()
        .map(
            position -> {
              IntSet gone = Facts.valuesOf(steps.get(position).fact());
              IntSet left = reduction.bounds().domain(cost);
              Fact fact =
                  Facts.about(
                      goal,
                      gone.max() < left.min()
                          ? IntSet.atMost(gone.max())
                          : IntSet.atLeast(gone.min()));
              return derivation(fact, fact, position);
            });
  }

  /** Why one of a derivation's premises holds, as far as it was not declared. */
  public List<Derivation> behind(Derivation derivation, Fact premise, int most) {
    return derive(premise, derivation.position(), most);
  }

  /** Goes backward, as a later step on an integer often says all that the earlier ones did. */
  private List<Derivation> derive(Fact goal, int before, int most) {
    List<Derivation> found = new ArrayList<>();
    IntSet told = IntSet.EMPTY;
    for (int position : reduction.trail().support(goal, before)) {
      Fact fact = Facts.share(steps.get(position).fact(), goal);
      boolean isNew = Facts.valuesOf(fact).isEmpty() || !told.containsAll(Facts.valuesOf(fact));
      if (found.size() < most && isNew && position >= reduction.trail().declaredCount()) {
        Derivation derivation = derivation(fact, goal, position);
        told = told.union(Facts.valuesOf(derivation.fact()));
        found.add(derivation);
      }
    }
    Collections.reverse(found);
    return found;
  }

  private Derivation derivation(Fact fact, Fact goal, int position) {
    Map<Fact, Constraint> required = new LinkedHashMap<>();
    Set<Fact> premises = new LinkedHashSet<>();
    boolean byCostBound = gather(position, required, premises);
    List<Fact> given = new ArrayList<>(required.keySet());
    given.addAll(Facts.merged(premises));
    Consequences rules =
        new Consequences(Stream.concat(given.stream(), Stream.of(fact)).map(Fact::term).toList());
    Predicate<List<Fact>> suffice =
        facts -> run(rules, facts, bounds -> bounds.entails(fact)).orElse(false);
    List<Fact> needed =
        given.size() > 1 && suffice.test(given)
            ? thinned(needed(List.of(), given, suffice), suffice)
            : given;
    Fact told = fact;
    if (fact instanceof Fact.Avoids avoids
        && !byCostBound
        && needed.stream().noneMatch(one -> one.term() == fact.term())) {
      IntSet gone =
          run(rules, needed, bounds -> bounds.domain(avoids.term()).complement())
              .orElse(IntSet.EMPTY);
      told =
          Facts.about(
              fact,
              avoids
                  .values()
                  .union(gone.inter(Facts.valuesOf(goal)).inter(avoids.term().extent())));
    }
    return new Derivation(
        told,
        needed.stream()
            .filter(required::containsKey)
            .map(one -> requireNonNull(required.get(one)))
            .toList(),
        needed.stream().filter(one -> !required.containsKey(one)).toList(),
        byCostBound && needed == given,
        position);
  }

  /**
   * Follows a step back to the constraints, and the facts about variables, that it rests on.
   * Returns whether a cost was bounded on the way.
   */
  private boolean gather(int start, Map<Fact, Constraint> required, Set<Fact> premises) {
    boolean byCostBound = false;
    BitSet seen = new BitSet();
    Queue<Integer> pending = new ArrayDeque<>(List.of(start));
    Set<List<Fact>> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      int position = pending.remove();
      Step step = steps.get(position);
      byCostBound |= step.reason().rule() == RuleName.COST_BOUND;
      if (step.reason().rule() == RuleName.REQUIRED) {
        required.put(
            step.fact(), new Constraint((BoolTerm) step.fact().term(), step.reason().origin()));
      } else if (followed.add(step.reason().premises())) {
        for (Fact premise : besideItsCase(step.reason(), required)) {
          for (int earlier : reduction.trail().support(premise, position)) {
            if (isToldOfAVariable(earlier)) {
              premises.add(Facts.share(steps.get(earlier).fact(), premise));
            } else if (!seen.get(earlier)) {
              seen.set(earlier);
              pending.add(earlier);
            }
          }
        }
      }
    }
    return byCostBound;
  }

  /** The premises of a reason. A family gives way to the one case that was used. */
  private List<Fact> besideItsCase(Reason reason, Map<Fact, Constraint> required) {
    if (reason.rule() != RuleName.CASE) {
      return reason.premises();
    }
    BoolTerm single =
        forCases
            .get(() -> Terms.beside(reduction.bounds().terms()))
            .sets()
            .shareAtMost(
                OverlapsRule.caseOf(reason), ((BoolOp.Overlaps) reason.subject().op()).most());
    required.put(new Fact.Holds(single), new Constraint(single, reason.origin()));
    return reason.premises().stream().filter(one -> one.term() != reason.subject()).toList();
  }

  /** A size that only counts members says less than the members do. */
  private boolean isToldOfAVariable(int position) {
    Step step = steps.get(position);
    boolean counted =
        step.reason().rule() == RuleName.SIZE_AND_MEMBERS && Facts.valuesOf(step.fact()).isEmpty();
    return step.fact().term().op().operands().isEmpty()
        && !counted
        && step.reason().rule() != RuleName.REQUIRED;
  }

  /**
   * Junker's QuickXplain: a minimal part of the candidates that suffices beside the kept facts.
   * Earlier ones are preferred.
   */
  private static List<Fact> needed(
      List<Fact> kept, List<Fact> candidates, Predicate<List<Fact>> suffice) {
    if (candidates.size() <= 1) {
      return candidates;
    }
    List<Fact> early = candidates.subList(0, candidates.size() / 2);
    List<Fact> late = candidates.subList(candidates.size() / 2, candidates.size());
    List<Fact> ofLate =
        suffice.test(joined(kept, early)) ? List.of() : needed(joined(kept, early), late, suffice);
    boolean enough = !ofLate.isEmpty() && suffice.test(joined(kept, ofLate));
    return joined(enough ? List.of() : needed(joined(kept, ofLate), early, suffice), ofLate);
  }

  /** Drops the members of each premise about a set that play no part. */
  private static List<Fact> thinned(List<Fact> facts, Predicate<List<Fact>> suffice) {
    List<Fact> thinned = new ArrayList<>(facts);
    for (int i = 0; i < thinned.size(); i++) {
      Fact fact = thinned.get(i);
      IntSet values = Facts.valuesOf(fact);
      if (fact.term() instanceof SetTerm && values.size() > 1 && values.size() <= MOST_SPLIT) {
        List<Fact> singles =
            Arrays.stream(values.toArray())
                .mapToObj(value -> Facts.about(fact, IntSet.of(value)))
                .toList();
        thinned.remove(i);
        thinned.add(i, Facts.merged(needed(List.copyOf(thinned), singles, suffice)).get(0));
      }
    }
    return thinned;
  }

  private <T> Optional<T> run(Consequences rules, List<Fact> facts, Function<Bounds, T> question) {
    if (work + rules.cost() > MOST_WORK) {
      return Optional.empty();
    }
    work += rules.cost();
    return rules.of(facts, Budget.unlimited()).map(question);
  }

  private static List<Fact> joined(List<Fact> first, List<Fact> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
