package org.setm.engine.search;

import java.util.Random;
import org.setm.engine.base.Budget;
import org.setm.engine.schedule.Disjunctive;
import org.setm.engine.schedule.OrderSolver;

/** Asks an {@link OrderSolver} for ever better schedules, near the best that any thread has. */
final class Sequencing implements Portfolio.Method {
  private final Disjunctive problem;
  private final Incumbent incumbent;
  private final OrderSolver solver;

  Sequencing(Disjunctive problem, Incumbent incumbent, Random random) {
    this.problem = problem;
    this.incumbent = incumbent;
    solver = new OrderSolver(problem, random);
  }

  @Override
  public boolean turn(long effort, Budget budget) {
    for (long end = solver.conflicts() + effort;
        solver.conflicts() < end && !incumbent.isClosed();
        end--) {
      if (problem.hasObjective()) {
        solver.demand(incumbent.ceiling());
        incumbent.raise(Math.min(solver.floor(), incumbent.ceiling()));
        incumbent.best().ifPresent(solver::guideBy);
      }
      switch (solver.attempt(budget)) {
        case FOUND -> incumbent.offer(solver.solution());
        case NONE -> incumbent.exhaust();
        case UNDECIDED -> {}
        case GAVE_UP -> {
          return false;
        }
      }
    }
    return true;
  }
}
