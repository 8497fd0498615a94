package org.setm.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.linear.Covering;
import org.setm.engine.linear.Elimination;
import org.setm.engine.linear.Inequality;
import org.setm.engine.linear.Region;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.exactcover.Partitioning;
import org.setm.engine.search.session.IncrementalSession;
import org.setm.engine.search.session.Listing;

/** What a model says about some of its variables alone. */
public final class Projection {
  /**
   * Values for the kept variables that are not real, and constraints on those that are. Every point
   * that meets them extends to a solution.
   *
   * @param solution one such solution, which has passed the evaluator
   */
  public record Case(Assignment solution, List<Inequality> constraints) {}

  private static final int MOST_THINNED = 100;

  private Projection() {}

  /**
   * Gives cases that together hold every solution, unless the budget ends first. With no real kept,
   * each comes once.
   */
  public static void run(Model whole, List<Variable> kept, Budget budget, Consumer<Case> sink) {
    Model model = whole.aimingAt(null);
    Reduction reduction = Reduction.of(model, budget);
    if (reduction.conflict() != null) {
      return;
    }
    List<RealTerm> reals =
        kept.stream()
            .map(Variable::term)
            .filter(RealTerm.class::isInstance)
            .map(RealTerm.class::cast)
            .toList();
    Predicate<Assignment> plain =
        solution -> {
          Verdict.on(model, solution).confirm();
          sink.accept(new Case(solution, List.of()));
          return true;
        };
    if (!model.hasReals()) {
      if (!Partitioning.of(model, reduction.bounds(), budget)
          .map(cover -> cover.project(kept, plain))
          .orElse(false)) {
        new Listing(model, reduction, budget, plain).projected(Set.copyOf(kept)::contains);
      }
      return;
    }
    IncrementalSession session = Planner.session(model, reduction, budget);
    Map<List<Object>, List<Case>> found = new LinkedHashMap<>();
    try {
      for (Optional<Assignment> next = session.solution(budget);
          next.isPresent();
          next = session.solution(budget)) {
        Assignment solution = next.get();
        List<Inequality> rows =
            reals.isEmpty()
                ? List.of()
                : Elimination.onto(
                        reals, new Region(model, solution, List.of(), budget).rows(), budget)
                    .orElseThrow();
        List<Case> alike =
            found.computeIfAbsent(
                kept.stream()
                    .<Object>map(
                        one -> List.of(solution.number(one.index()), solution.set(one.index())))
                    .toList(),
                key -> new ArrayList<>());
        alike.removeIf(earlier -> Elimination.implies(earlier.constraints, rows, budget));
        alike.add(new Case(solution, rows));
        session.ruleOut(Set.copyOf(kept)::contains, rows);
      }
      found.values().forEach(cases -> thinOut(cases, budget));
    } finally {
      found.values().forEach(cases -> cases.forEach(sink));
    }
  }

  /** Drops each case that the others cover. Cases that cover everything become one. */
  private static void thinOut(List<Case> cases, Budget budget) {
    if (cases.size() > MOST_THINNED) {
      return;
    }
    if (Covering.isShown(List.of(), cases.stream().map(Case::constraints).toList(), budget)) {
      cases.subList(1, cases.size()).clear();
      cases.set(0, new Case(cases.get(0).solution, List.of()));
    }
    for (int i = cases.size() - 1; i >= 0; i--) {
      Case one = cases.get(i);
      List<List<Inequality>> others =
          cases.stream().filter(other -> other != one).map(Case::constraints).toList();
      if (Covering.isShown(one.constraints, others, budget)) {
        cases.remove(i);
      }
    }
  }
}
