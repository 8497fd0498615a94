package org.setm.engine.search.local.graph;

import java.util.SplittableRandom;
import org.setm.engine.base.IntSet;

/** Quick random choices, for an inner loop. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 to just below the bound. */
  public int below(int bound) {
    return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  public boolean oneIn(int times) {
    return below(times) == 0;
  }

  /** From 0 to just below 1. */
  public double fraction() {
    return random.nextDouble();
  }

  public long memberOf(IntSet values) {
    return values.nth(
        values.size() <= Integer.MAX_VALUE
            ? below((int) values.size())
            : random.nextLong(values.size()));
  }
}
