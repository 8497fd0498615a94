package org.setm.engine.plan;

import org.setm.engine.base.Budget;

/**
 * The time of one search among several that share a budget. It has no end of its own while no other
 * search waits.
 */
final class Turn {
  /** Long enough for the engines to set up, and to prove an easy level. */
  static final double FIRST_SECONDS = 4;

  /** A share of the time that is less than so many turns is not worth another round. */
  private static final double FEWEST_TURNS = 2.5;

  private final Budget whole;
  private final Budget own;
  private final double length;
  private double end = Double.POSITIVE_INFINITY;
  private boolean isLast;

  Turn(Budget whole, double length) {
    this.whole = whole;
    this.length = length;
    own = whole.part();
  }

  Budget budget() {
    return own;
  }

  /**
   * @param before how many searches wait for the next round
   * @param after how many wait in this round
   */
  void waitedFor(int before, int after) {
    if (before + after == 0) {
      end = Double.POSITIVE_INFINITY;
    } else if (Double.isInfinite(end)) {
      double share = whole.secondsLeft() / (after + 1);
      isLast = share < FEWEST_TURNS * length;
      end = own.secondsSpent() + (isLast ? share : length);
    }
    own.endAfter(end);
  }

  /**
   * The new best solution has done nothing for the lesser levels. They come soon, unless another
   * follows, as the user may stop at any time.
   */
  void unsettledTheLesser() {
    if (!isLast) {
      own.endAfter(Math.min(end, own.secondsSpent() + Math.max(FIRST_SECONDS, length / 8)));
    }
  }
}
