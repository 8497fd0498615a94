package org.setm.engine.search.sequencing;

import java.util.Random;
import org.setm.engine.base.Budget;
import org.setm.engine.schedule.Disjunctive;
import org.setm.engine.schedule.OrderSolver;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;

/** Asks an {@link OrderSolver} for ever better schedules, near the best that any thread has. */
final class Sequencing implements Turns.Turn {
  private final Disjunctive problem;
  private final SharedState state;
  private final OrderSolver solver;
  private final Budget budget;

  Sequencing(Disjunctive problem, SharedState state, Random random, Budget budget) {
    this.budget = budget;
    this.problem = problem;
    this.state = state;
    solver = new OrderSolver(problem, random);
  }

  @Override
  public boolean take(long effort) {
    for (long end = solver.conflicts() + effort;
        solver.conflicts() < end && !state.isClosed();
        end--) {
      if (problem.hasObjective()) {
        solver.demand(state.upperBound());
        state.raise(Math.min(solver.lowerBound(), state.upperBound()));
        state.best().ifPresent(solver::guideBy);
      }
      switch (solver.attempt(budget)) {
        case FOUND -> state.offer(solver.solution());
        case NONE -> state.exhaust();
        case UNDECIDED -> {}
        case GAVE_UP -> {
          return false;
        }
      }
    }
    return true;
  }
}
