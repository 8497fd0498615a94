package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * Integers that are only ever compared for equality, and counted, can have their values renamed:
 * colours, bins, rooms. Of each such family of solutions, it is enough to try the one that uses the
 * values in order.
 */
final class ValueSymmetry {
  /** Past the first few integers, an order costs the solver more than it saves. */
  private static final int MOST_ORDERED = 60;

  private static final int MOST_CLIQUE_STARTS = 500;

  private final Model model;

  /**
   * The integers that are used in no other way, each with those that it is compared or counted
   * with.
   */
  private final Map<IntTerm, Set<IntTerm>> linked = new LinkedHashMap<>();

  private final Map<IntTerm, Set<IntTerm>> apart = new HashMap<>();
  private final Set<Term> spoiled = new HashSet<>();
  private final List<SetTerm> counted = new ArrayList<>();

  private ValueSymmetry(Model model) {
    this.model = model;
  }

  /**
   * A model with some of the solutions, among them a best one, or any one if there is no objective.
   * The same model, if there is nothing to break.
   */
  static Model broken(Model model) {

    if (model.variables().stream().noneMatch(variable -> variable.term() instanceof IntTerm)) {
      return model;
    }
    ValueSymmetry symmetry = new ValueSymmetry(model);
    symmetry.survey();
    List<List<IntTerm>> families = symmetry.families();
    if (families.isEmpty()) {
      return model;
    }
    Terms terms = Terms.beside(model);
    Origin origin = model.variables().get(0).origin();
    return model.with(
        families.stream()
            .flatMap(family -> symmetry.ordering(family, terms).stream())
            .map(condition -> new Constraint(condition, origin))
            .toList());
  }

  /**
   * From the outside in. A term is spoiled if anything looks at its values, and not just at which
   * are equal.
   */
  private void survey() {
    spoiled.addAll(model.objectiveTerms());
    for (int i = model.terms().size() - 1; i >= 0; i--) {
      Term term = model.terms().get(i);
      List<IntTerm> group = comparedIn(term);
      if (term.op() instanceof IntOp.Size size && !group.isEmpty()) {
        counted.add(size.set());
      }
      if (!group.isEmpty()) {
        group.forEach(one -> link(linked, group.get(0), one));
      } else if (spoiled.contains(term) || term instanceof BoolTerm) {
        spoiled.addAll(term.op().operands());
      }
    }
    for (Constraint constraint : model.constraints()) {
      BoolTerm condition = constraint.condition();
      List<IntTerm> group =
          condition.op() instanceof BoolOp.Within == condition.isNegated()
              ? comparedIn(condition)
              : List.of();
      for (int i = 0; i < group.size() && group.size() <= MOST_ORDERED; i++) {
        for (IntTerm other : group.subList(0, i)) {
          link(apart, group.get(i), other);
        }
      }
    }
  }

  /**
   * The variables, if the term is {@code x = y}, {@code alldifferent} or the number of their
   * values.
   */
  private static List<IntTerm> comparedIn(Term term) {
    List<? extends Term> operands = List.of();
    if (term.op() instanceof BoolOp.Within within
        && within.allowed().equals(IntSet.of(0))
        && within.value().op() instanceof IntOp.Linear sum
        && sum.constant() == 0
        && sum.summands().stream().map(Summand::weight).toList().equals(List.of(1L, -1L))) {
      operands = sum.operands();
    } else if (term.op() instanceof BoolOp.AllDifferent all) {
      operands = all.operands();
    } else if (term.op() instanceof IntOp.Size size
        && size.set().op() instanceof SetOp.Union union) {
      operands =
          union.operands().stream()
              .<Term>map(part -> part.op() instanceof SetOp.Singleton one ? one.member() : part)
              .toList();
    }
    return operands.stream().allMatch(one -> one.op() instanceof IntOp.Unknown)
        ? operands.stream().map(IntTerm.class::cast).toList()
        : List.of();
  }

  private List<List<IntTerm>> families() {
    List<List<IntTerm>> families = new ArrayList<>();
    Set<IntTerm> seen = new HashSet<>();
    for (IntTerm start : linked.keySet()) {
      List<IntTerm> family = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
      for (int i = 0; i < family.size(); i++) {
        requireNonNull(linked.get(family.get(i))).stream().filter(seen::add).forEach(family::add);
      }
      if (!family.isEmpty()
          && start.extent().rangeCount() == 1
          && start.extent().size() < Integer.MAX_VALUE
          && start.extent().max() < Long.MAX_VALUE
          && family.stream()
              .allMatch(one -> !spoiled.contains(one) && one.extent().equals(start.extent()))) {
        families.add(family);
      }
    }
    return families;
  }

  /**
   * Each integer takes a value that an earlier one has, or the next. Those that must all differ
   * come first, which fixes them.
   */
  private List<BoolTerm> ordering(List<IntTerm> family, Terms terms) {
    IntSet domain = family.get(0).extent();
    List<BoolTerm> conditions = new ArrayList<>();
    List<IntTerm> order = clique(family);
    int fixed = (int) Math.min(order.size(), domain.size());
    for (int i = 0; i < fixed; i++) {
      conditions.add(terms.comparisons().within(order.get(i), IntSet.of(domain.min() + i)));
    }
    IntTerm highest = terms.arithmetic().constant(domain.min() + fixed - 1);
    while (order.size() < Math.min(family.size(), fixed + MOST_ORDERED)) {
      Set<IntTerm> placed = new HashSet<>(order);
      IntTerm next =
          family.stream()
              .filter(one -> !placed.contains(one))
              .max(
                  Comparator.comparingLong(
                      one -> order.stream().filter(rivals(one)::contains).count()))
              .orElseThrow();
      conditions.add(
          terms.comparisons().within(terms.arithmetic().minus(next, highest), IntSet.atMost(1)));
      highest = terms.arithmetic().extreme(End.GREATEST, List.of(highest, next));
      order.add(next);
    }
    IntSet needed =
        IntSet.range(domain.min(), domain.min() + Math.min(domain.size(), family.size()) - 1);
    family.forEach(one -> conditions.add(terms.comparisons().within(one, needed)));
    for (SetTerm used : counted) {
      if (used.op().operands().size() == family.size()
          && family.contains(used.op().operands().get(0).op().operands().get(0))) {
        for (long value = needed.min(); value < needed.max(); value++) {
          conditions.add(
              terms
                  .logic()
                  .implies(
                      terms.sets().member(terms.arithmetic().constant(value + 1), used),
                      terms.sets().member(terms.arithmetic().constant(value), used)));
        }
      }
    }
    return conditions;
  }

  /** Integers that must all differ: the most that a greedy choice finds, from several starts. */
  private List<IntTerm> clique(List<IntTerm> family) {
    List<IntTerm> byDegree =
        family.stream().sorted(Comparator.comparingInt(one -> -rivals(one).size())).toList();
    List<IntTerm> best = new ArrayList<>();
    for (IntTerm start : byDegree.subList(0, Math.min(MOST_CLIQUE_STARTS, byDegree.size()))) {
      List<IntTerm> clique = new ArrayList<>(List.of(start));
      List<IntTerm> candidates = new ArrayList<>(rivals(start));
      while (!candidates.isEmpty() && clique.size() + candidates.size() > best.size()) {
        Function<IntTerm, Long> degree =
            one ->
                candidates.size() > MOST_ORDERED
                    ? rivals(one).size()
                    : candidates.stream().filter(rivals(one)::contains).count();
        IntTerm next = Collections.max(candidates, Comparator.comparing(degree));
        clique.add(next);
        candidates.retainAll(rivals(next));
      }
      best = clique.size() > best.size() ? clique : best;
    }
    return best;
  }

  private Set<IntTerm> rivals(IntTerm variable) {
    return apart.getOrDefault(variable, Set.of());
  }

  private static void link(Map<IntTerm, Set<IntTerm>> graph, IntTerm a, IntTerm b) {
    graph.computeIfAbsent(a, key -> new LinkedHashSet<>()).add(b);
    graph.computeIfAbsent(b, key -> new LinkedHashSet<>()).add(a);
  }
}
