package org.setm.engine.model;

import java.util.List;
import org.setm.engine.base.IntSet;

/** One end of the number line, so that a rule for the minimum serves the maximum too. */
public enum End {
  LEAST,
  GREATEST;

  public End opposite() {
    return this == LEAST ? GREATEST : LEAST;
  }

  /** The member that lies nearest this end. */
  public long of(IntSet values) {
    return this == LEAST ? values.min() : values.max();
  }

  public long of(long a, long b) {
    return this == LEAST ? Math.min(a, b) : Math.max(a, b);
  }

  /** The integers from {@code value} out to this end. */
  public IntSet from(long value) {
    return this == LEAST ? IntSet.atMost(value) : IntSet.atLeast(value);
  }

  /** The integers that lie no nearer this end than {@code value} does. */
  public IntSet upTo(long value) {
    return opposite().from(value);
  }

  /** The member that has {@code rank} members between it and this end. */
  public long nth(IntSet values, long rank) {
    return values.nth(this == LEAST ? rank : values.size() - 1 - rank);
  }

  /** The values that the extreme can take, given the values of each operand. */
  public IntSet extremes(List<IntSet> operands) {
    long assured = opposite().of(operands.get(0));
    for (IntSet values : operands) {
      assured = of(assured, opposite().of(values));
    }
    return IntSet.unionOf(operands).inter(from(assured));
  }

  /**
   * Numbers the integers so that those nearer this end come lower. It is its own inverse, and
   * cannot overflow.
   */
  public long rank(long value) {
    return this == LEAST ? value : ~value;
  }
}
