package org.setm.engine.model;

import org.setm.engine.base.IntSet;

/** The sets between {@code lower} and {@code upper} whose size is in {@code minSize..maxSize}. */
public record SetBounds(IntSet lower, IntSet upper, long minSize, long maxSize) {
  /** Every subset of {@code upper}. */
  public static SetBounds within(IntSet upper) {
    return new SetBounds(IntSet.EMPTY, upper, 0, upper.size());
  }

  public boolean isFixed() {
    return lower.equals(upper);
  }

  public boolean admits(IntSet set) {
    return set.containsAll(lower)
        && upper.containsAll(set)
        && minSize <= set.size()
        && set.size() <= maxSize;
  }
}
