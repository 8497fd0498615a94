package org.setm.engine.search;

import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.Sat4jSolver;

/**
 * Large-neighbourhood search: frees a part of the best solution, and asks a SAT solver for a better
 * one there. The part grows while that is refuted, and shrinks while it is too hard. It proves
 * nothing.
 */
final class NeighbourhoodSearch implements Portfolio.Method {
  private static final long CONFLICTS = 500;
  private static final double GROWTH = 1.1;
  private static final long WAIT_NANOS = 5_000_000;

  private final Model model;
  private final Incumbent incumbent;
  private final Random random;
  private double share = 0.2;

  /** For a model with variables and an objective, and no reals. */
  NeighbourhoodSearch(Model model, Incumbent incumbent, Random random) {
    this.model = model;
    this.incumbent = incumbent;
    this.random = random;
  }

  @Override
  public boolean turn(long effort, Budget budget) {
    if (incumbent.best().isEmpty()) {
      // Its next turn may come at once, and waiting for a first solution must not take a core.
      LockSupport.parkNanos(WAIT_NANOS);
      return true;
    }
    for (long left = effort; left > 0 && !incumbent.isClosed(); ) {
      budget.check();
      try {
        left -= visit(budget);
      } catch (ArithmeticException | TooLargeException beyondItsMeans) {
        return false;
      }
    }
    return true;
  }

  /** Returns its effort, in conflicts. */
  private long visit(Budget budget) {
    Model near =
        incumbent.bettering(
            Neighbourhood.around(model, incumbent.best().orElseThrow(), share, random));
    Reduction reduction = Reduction.of(near, budget);
    long effort = 1L + near.terms().size() / Portfolio.CLAUSES_PER_CONFLICT;
    boolean exhausted = true;
    if (reduction.conflict() == null) {
      Inquiry inquiry = Inquiry.on(new Sat4jSolver(), near, reduction, budget);
      long floor = incumbent.floorWithin(reduction.bounds());
      exhausted = Descent.aside(inquiry, incumbent, floor).run(CONFLICTS, budget);
      effort +=
          inquiry.conflicts() + inquiry.encoding.clauseCount() / Portfolio.CLAUSES_PER_CONFLICT;
    }
    share = Math.min(1, exhausted ? share * GROWTH : share / GROWTH);
    return effort;
  }
}
