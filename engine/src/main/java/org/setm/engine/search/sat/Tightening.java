package org.setm.engine.search.sat;

import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Comparisons;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Problem;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.IncrementalSession;
import org.setm.engine.search.session.LinearSatUnsat;

/**
 * Linear SAT-UNSAT search on the whole model, which is encoded afresh whenever better solutions
 * have halved its domains. The first horizon of a schedule is often many times too long.
 */
final class Tightening implements Turns.Turn {
  private final Problem problem;
  private final Objective objective;
  private final SharedState state;
  private final Budget budget;
  private Reduction reduction;
  private @Nullable LinearSatUnsat search;
  private long reducedFor;

  Tightening(Problem problem, SharedState state, Budget budget) {
    this.problem = problem;
    this.state = state;
    this.budget = budget;
    objective = problem.model().objective().orElseThrow();
    reduction = problem.reduction();
    reducedFor = state.upperBound();
  }

  @Override
  public boolean take(long effort) {
    if (state.upperBound() < reducedFor) {
      reducedFor = state.upperBound();
      Model better = costingAtMost(reducedFor);
      Reduction tighter = Reduction.of(better, Reduction.Effort.QUICK, budget);
      budget.spend(better.terms().size());
      if (tighter.conflict() != null) {
        state.exhaust();
        return false;
      } else if (2 * openValues(tighter) < openValues(reduction)) {
        reduction = tighter;
        search = on(better);
      }
    }
    if (search == null) {
      search = on(problem.model());
    }
    if (search.run(effort, budget)) {
      state.exhaust();
      return false;
    }
    return true;
  }

  private Model costingAtMost(long cost) {
    IntSet wanted = objective.best().from(objective.best().rank(cost));
    Comparisons comparisons = Terms.beside(problem.model()).comparisons();
    return problem
        .model()
        .with(
            new Constraint(comparisons.within(objective.numerator(), wanted), objective.origin()));
  }

  private LinearSatUnsat on(Model model) {
    IncrementalSession session =
        IncrementalSession.on(problem.options().newSolver(), model, reduction, budget);
    session.report(state);
    return new LinearSatUnsat(session, state, new int[0], Long.MIN_VALUE);
  }

  private double openValues(Reduction own) {
    return problem.model().variables().stream()
        .mapToDouble(
            one -> one.term() instanceof IntTerm number ? own.bounds().domain(number).size() : 1)
        .sum();
  }
}
