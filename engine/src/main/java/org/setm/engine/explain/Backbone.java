package org.setm.engine.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Consequences;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.session.IncrementalSession;
import org.setm.engine.search.session.RealDescent;

/**
 * Finds out what the solutions of a model use, in stages: whether there is a second one, and then
 * each membership and value that none so far has. The caller may stop after any.
 *
 * <p>The stages throw {@link StoppedException} if their budget ends, and {@link TooLargeException}
 * if the encoding would pass a limit. Only {@link #result} may follow that.
 */
public final class Backbone {
  /**
   * What the survey has shown.
   *
   * @param bounds of the variables alone; they hold in every solution
   * @param exact by index, the variables whose bounds some solution reaches in every respect
   */
  public record Result(Bounds bounds, BitSet exact) {}

  private final Model model;
  private final Reduction reduction;
  private final Assignment first;
  private final IncrementalSession session;
  private final List<Variable> finite;
  private final List<Seen> seen;
  private final List<Fact> learned = new ArrayList<>();
  private final BitSet exact = new BitSet();
  private final Map<Fact, Integer> assumptions = new HashMap<>();
  private boolean unique;

  /** For a model that has this solution. */
  public Backbone(Model model, Reduction reduction, Assignment first, Budget budget) {
    this.first = first;
    this.model = model;
    this.reduction = reduction;
    session = Planner.session(model, reduction, budget);
    finite =
        model.variables().stream()
            .filter(variable -> !(variable.term() instanceof RealTerm))
            .toList();
    seen = finite.stream().map(variable -> Seen.of(variable, reduction.bounds())).toList();
  }

  /** Whether the first solution is the only one. */
  public boolean isUnique(Budget budget) {
    if (noted(session.solution(budget, session.literalsOf(first))).isEmpty()) {
      throw new IllegalStateException("the encoding lacks a checked solution");
    }
    // All later questions ask for something that this solution lacks, so it is not missed.
    session.ruleOutLastSolution();
    unique = noted(session.solution(budget)).isEmpty();
    return unique;
  }

  public void tighten(Budget budget) {
    if (!unique) {
      seen.forEach(variable -> variable.foreseen().forEach(this::assumption));
    }
    for (int i = 0; i < seen.size(); i++) {
      Seen variable = seen.get(i);
      for (Optional<Seen.Question> next = variable.question();
          next.isPresent();
          next = variable.question()) {
        budget.tick();
        if (unique || !isPossible(next.get().wanted(), budget)) {
          variable.learn(next.get().otherwise());
          learned.add(next.get().otherwise());
        }
      }
      exact.set(finite.get(i).index(), variable.isExact());
    }
    if (!model.realVariables().isEmpty()) {
      tightenReals(budget);
    }
  }

  /** With a solver of its own, in which the first solution is not ruled out. */
  private void tightenReals(Budget budget) {
    IncrementalSession whole = Planner.session(model, reduction, budget);
    for (Variable variable : model.realVariables()) {
      RealTerm real = (RealTerm) variable.term();
      for (End end : reduction.bounds().isFixed(real) ? new End[0] : End.values()) {
        ObjectiveBounds furthest =
            new RealDescent(model, whole, real, end, (standing, better) -> {}).run(budget);
        int inward = furthest.proved() ? 0 : end == End.LEAST ? 1 : -1;
        Optional.ofNullable(furthest.bound())
            .ifPresent(
                limit ->
                    learned.add(new Fact.Stays(real, end, DeltaRational.beside(limit, inward))));
      }
      exact.set(variable.index());
    }
  }

  public Result result() {
    return new Result(
        Consequences.tightened(model, reduction.bounds(), learned), (BitSet) exact.clone());
  }

  private boolean isPossible(Fact fact, Budget budget) {
    int assumption = assumption(fact);
    if (noted(session.solution(budget, assumption)).isPresent()) {
      return true;
    }
    session.ruleOut(assumption);
    return false;
  }

  private int assumption(Fact fact) {
    return assumptions.computeIfAbsent(fact, session::assumption);
  }

  private Optional<Assignment> noted(Optional<Assignment> solution) {
    solution.ifPresent(values -> seen.forEach(variable -> variable.add(values)));
    return solution;
  }
}
