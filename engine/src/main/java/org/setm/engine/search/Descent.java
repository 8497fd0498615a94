package org.setm.engine.search;

import java.util.Arrays;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;
import org.setm.engine.sat.SatSolver;

/**
 * Asks a SAT solver for ever better solutions. Its strides grow while they succeed, so that a wide
 * range of costs takes few of them.
 */
final class Descent {
  /**
   * When the next better solution is hard to find, one turn in this many goes to raising the floor.
   */
  private static final int FLOOR_TURN = 4;

  private final Inquiry inquiry;
  private final Incumbent incumbent;
  private final int[] assumed;
  private final boolean isWhole;
  private long floor;
  private long stride = 1;
  private long floorStride = 1;
  private int failures;
  private boolean solved;

  /** Among the solutions in which the literals hold. None of those costs less than the floor. */
  Descent(Inquiry inquiry, Incumbent incumbent, int[] assumed, long floor) {
    this(inquiry, incumbent, assumed, floor, assumed.length == 0);
  }

  private Descent(
      Inquiry inquiry, Incumbent incumbent, int[] assumed, long floor, boolean isWhole) {
    this.inquiry = inquiry;
    this.incumbent = incumbent;
    this.assumed = assumed;
    this.floor = floor;
    this.isWhole = isWhole;
  }

  /** On an encoding of some of the solutions, so that what it refutes bounds nothing. */
  static Descent aside(Inquiry inquiry, Incumbent incumbent, long floor) {
    return new Descent(inquiry, incumbent, new int[0], floor, false);
  }

  /** Whether it has met any solution. */
  boolean hasSolved() {
    return solved;
  }

  /** Returns whether it has shown that no better solution is left. */
  boolean run(long conflicts, Budget budget) {
    for (long left = conflicts; left > 0; ) {
      floor = Math.max(floor, incumbent.floor());
      long ceiling = incumbent.ceiling();
      if (incumbent.isClosed() || floor > ceiling) {
        return true;
      }
      long half = Saturating.distance(floor, ceiling) / 2;
      boolean fromBelow = failures % FLOOR_TURN == FLOOR_TURN - 1;
      long target =
          fromBelow
              ? floor + Math.min(floorStride - 1, half)
              : ceiling - Math.min(stride - 1, half);
      long before = inquiry.conflicts();
      SatSolver.Answer answer = inquiry.attempt(solved ? aimingAt(target) : assumed, left, budget);
      left -= 1 + inquiry.conflicts() - before;
      if (answer == SatSolver.Answer.YES) {
        incumbent.offer(inquiry.lastValues());
        inquiry.solver.stayNearSolution();
        stride = solved ? Saturating.multiply(stride, 2) : 1;
        solved = true;
        failures = 0;
      } else if (answer == SatSolver.Answer.NO) {
        if (!solved || target == ceiling) {
          return true;
        }
        floor = target + 1;
        floorStride = Saturating.multiply(floorStride, fromBelow ? 2 : 1);
        if (isWhole) {
          incumbent.raise(floor);
        }
      } else if (solved) {
        failures += fromBelow || target == ceiling ? 1 : 0;
        floorStride = fromBelow ? Math.max(1, floorStride / 4) : floorStride;
        stride = fromBelow ? stride : Math.max(1, (ceiling - target) / 8);
      }
    }
    return false;
  }

  private int[] aimingAt(long target) {
    int[] all = Arrays.copyOf(assumed, assumed.length + 1);
    all[assumed.length] = inquiry.assumption(incumbent.reaching(target));
    return all;
  }
}
