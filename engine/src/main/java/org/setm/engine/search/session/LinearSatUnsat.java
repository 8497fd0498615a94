package org.setm.engine.search.session;

import java.util.Arrays;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.SharedState;

/**
 * Linear SAT-UNSAT search: asks a SAT solver for ever better solutions. Its strides grow while they
 * succeed, so that a wide range of costs takes few of them.
 */
public final class LinearSatUnsat {
  /**
   * When the next better solution is hard to find, one turn in this many goes to raising the lower
   * bound.
   */
  private static final int LOWER_BOUND_TURN = 4;

  private final IncrementalSession session;
  private final SharedState state;
  private final int[] assumed;

  private long lowerBound;
  private long stride = 1;
  private long lowerStride = 1;
  private int failures;
  private boolean solved;

  /**
   * Among the solutions in which the literals hold. None of those costs less than the lower bound.
   */
  public LinearSatUnsat(
      IncrementalSession session, SharedState state, int[] assumed, long lowerBound) {
    this.session = session;
    this.state = state;
    this.assumed = assumed;
    this.lowerBound = lowerBound;
  }

  /** Whether it has met any solution. */
  boolean hasSolved() {
    return solved;
  }

  /** Returns whether it has shown that no better solution is left. */
  public boolean run(long conflicts, Budget budget) {
    for (long left = conflicts; left > 0; ) {
      lowerBound = Math.max(lowerBound, state.lowerBound());
      long upperBound = state.upperBound();
      if (state.isClosed() || lowerBound > upperBound) {
        return true;
      }
      long half = Saturating.distance(lowerBound, upperBound) / 2;
      boolean fromBelow = failures % LOWER_BOUND_TURN == LOWER_BOUND_TURN - 1;
      long target =
          fromBelow
              ? lowerBound + Math.min(lowerStride - 1, half)
              : upperBound - Math.min(stride - 1, half);
      long before = session.conflicts();
      SatSolver.Answer answer = session.attempt(solved ? aimingAt(target) : assumed, left, budget);
      left -= 1 + session.conflicts() - before;
      if (answer == SatSolver.Answer.YES) {
        state.offer(session.lastValues());
        session.solver.stayNearSolution();
        stride = solved ? Saturating.multiply(stride, 2) : 1;
        solved = true;
        failures = 0;
      } else if (answer == SatSolver.Answer.NO) {
        if (!solved || target == upperBound) {
          return true;
        }
        lowerBound = target + 1;
        lowerStride = Saturating.multiply(lowerStride, fromBelow ? 2 : 1);
        if (assumed.length == 0) {
          state.raise(lowerBound);
        }
      } else if (solved) {
        failures += fromBelow || target == upperBound ? 1 : 0;
        lowerStride = fromBelow ? Math.max(1, lowerStride / 4) : lowerStride;
        stride = fromBelow ? stride : Math.max(1, (upperBound - target) / 8);
      }
    }
    return false;
  }

  private int[] aimingAt(long target) {
    int[] all = Arrays.copyOf(assumed, assumed.length + 1);
    all[assumed.length] = session.costingAtMost(target);
    return all;
  }
}
