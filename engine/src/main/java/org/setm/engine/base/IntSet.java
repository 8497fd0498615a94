package org.setm.engine.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of 64-bit integers, kept as ascending ranges that neither overlap nor touch. The
 * cost of an operation follows the number of ranges, not of members.
 */
public final class IntSet {
  /**
   * A large model has a few ranges millions of times. Threads may race here, as sets are immutable.
   */
  private static final @Nullable IntSet[] RECENT_RANGES = new IntSet[1 << 12];

  public static final IntSet EMPTY = new IntSet(new long[0]);
  public static final IntSet ALL = range(Long.MIN_VALUE, Long.MAX_VALUE);

  /** The low and high end of each range, in turn. */
  private final long[] ends;

  private final long size;

  IntSet(long[] ends) {
    this.ends = ends;
    long total = 0;
    for (int i = 0; i < ends.length; i += 2) {
      total = Saturating.add(total, Saturating.add(Saturating.distance(ends[i], ends[i + 1]), 1));
    }
    this.size = total;
  }

  /** The integers from {@code low} to {@code high}; none if {@code high < low}. */
  public static IntSet range(long low, long high) {
    if (high < low) {
      return EMPTY;
    }
    int place = (int) ((low * 131 + high) & (RECENT_RANGES.length - 1));
    IntSet range = RECENT_RANGES[place];
    if (range == null || range.ends[0] != low || range.ends[1] != high) {
      range = new IntSet(new long[] {low, high});
      RECENT_RANGES[place] = range;
    }
    return range;
  }

  public static IntSet of(long member) {
    return range(member, member);
  }

  public static IntSet of(long... members) {
    IntSetBuilder builder = new IntSetBuilder();
    for (long member : members) {
      builder.add(member);
    }
    return builder.build();
  }

  public static IntSet atLeast(long low) {
    return range(low, Long.MAX_VALUE);
  }

  public static IntSet atMost(long high) {
    return range(Long.MIN_VALUE, high);
  }

  public static IntSet unionOf(Collection<IntSet> sets) {
    return IntSetBuilder.holding(sets).build();
  }

  /** The integers that are in two or more of the sets. */
  public static IntSet overlapOf(Collection<IntSet> sets) {
    return IntSetBuilder.holding(sets).addedTwice();
  }

  /** The values that so many of the sets hold, or more. */
  public static IntSet inAtLeast(int count, Collection<IntSet> sets) {
    IntSet[] held = new IntSet[count + 1];
    Arrays.fill(held, EMPTY);
    held[0] = ALL;
    for (IntSet set : sets) {
      for (int k = count; k > 0; k--) {
        held[k] = held[k].union(held[k - 1].inter(set));
      }
    }
    return held[count];
  }

  public int rangeCount() {
    return ends.length / 2;
  }

  public long low(int range) {
    return ends[2 * range];
  }

  public long high(int range) {
    return ends[2 * range + 1];
  }

  public boolean isEmpty() {
    return ends.length == 0;
  }

  public boolean isSingleton() {
    return size == 1;
  }

  /** The number of members, or {@link Long#MAX_VALUE} if there are more. */
  public long size() {
    return size;
  }

  public long min() {
    return ends[0];
  }

  public long max() {
    return ends[ends.length - 1];
  }

  /** The least range that includes this set. */
  public IntSet hull() {
    return ends.length <= 2 ? this : range(min(), max());
  }

  public boolean contains(long value) {
    int range = firstRangeReaching(value);
    return range < rangeCount() && low(range) <= value;
  }

  public boolean containsAll(IntSet other) {
    for (int i = 0; i < other.rangeCount(); i++) {
      int range = firstRangeReaching(other.low(i));
      if (range == rangeCount() || low(range) > other.low(i) || high(range) < other.high(i)) {
        return false;
      }
    }
    return true;
  }

  public boolean intersects(IntSet other) {
    if (other.ends.length < ends.length) {
      return other.intersects(this);
    }
    for (int i = 0; i < rangeCount(); i++) {
      int range = other.firstRangeReaching(low(i));
      if (range < other.rangeCount() && other.low(range) <= high(i)) {
        return true;
      }
    }
    return false;
  }

  /** The least member that is at least {@code value}, which must not exceed {@link #max}. */
  public long ceiling(long value) {
    return Math.max(value, low(firstRangeReaching(value)));
  }

  /** The greatest member that is at most {@code value}, which must not be below {@link #min}. */
  public long floor(long value) {
    int range = firstRangeReaching(value);
    return range < rangeCount() && low(range) <= value ? value : high(range - 1);
  }

  /** The member that has {@code rank} members below it. */
  public long nth(long rank) {
    long left = rank;
    for (int i = 0; i < rangeCount(); i++) {
      long width = Saturating.distance(low(i), high(i));
      if (left <= width) {
        return low(i) + left;
      }
      left -= width + 1;
    }
    throw new IndexOutOfBoundsException(rank);
  }

  public IntSet union(IntSet other) {
    if (containsAll(other)) {
      return this;
    }
    if (isEmpty()) {
      return other;
    }
    IntSetBuilder result = new IntSetBuilder();
    int mine = 0;
    int theirs = 0;
    while (mine < rangeCount() || theirs < other.rangeCount()) {
      if (theirs == other.rangeCount() || (mine < rangeCount() && low(mine) <= other.low(theirs))) {
        result.addAscending(low(mine), high(mine));
        mine++;
      } else {
        result.addAscending(other.low(theirs), other.high(theirs));
        theirs++;
      }
    }
    return result.build();
  }

  public IntSet inter(IntSet other) {
    if (other.ends.length < ends.length) {
      return other.inter(this);
    }
    if (other.containsAll(this)) {
      return this;
    }
    IntSetBuilder result = new IntSetBuilder();
    for (int i = 0; i < rangeCount(); i++) {
      int range = other.firstRangeReaching(low(i));
      for (; range < other.rangeCount() && other.low(range) <= high(i); range++) {
        result.add(Math.max(low(i), other.low(range)), Math.min(high(i), other.high(range)));
      }
    }
    return result.build();
  }

  public IntSet minus(IntSet other) {
    if (!intersects(other)) {
      return this;
    }
    IntSetBuilder result = new IntSetBuilder();
    for (int i = 0; i < rangeCount(); i++) {
      addGaps(low(i), high(i), other, result);
    }
    return result.build();
  }

  public IntSet complement() {
    return ALL.minus(this);
  }

  /** The members in ascending order. The caller makes sure that they are few enough. */
  public long[] toArray() {
    long[] members = new long[Math.toIntExact(size)];
    int count = 0;
    for (int i = 0; i < rangeCount(); i++) {
      for (long offset = 0; offset <= high(i) - low(i); offset++) {
        members[count++] = low(i) + offset;
      }
    }
    return members;
  }

  private static void addGaps(long low, long high, IntSet taken, IntSetBuilder gaps) {
    long from = low;
    int range = taken.firstRangeReaching(low);
    for (; range < taken.rangeCount() && taken.low(range) <= high; range++) {
      if (from < taken.low(range)) {
        gaps.add(from, taken.low(range) - 1);
      }
      if (taken.high(range) >= high) {
        return;
      }
      from = taken.high(range) + 1;
    }
    gaps.add(from, high);
  }

  private int firstRangeReaching(long value) {
    int from = 0;
    int to = rangeCount();
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (high(middle) < value) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntSet set && Arrays.equals(ends, set.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < rangeCount(); i++) {
      text.add(low(i) == high(i) ? Long.toString(low(i)) : low(i) + ".." + high(i));
    }
    return text.toString();
  }
}
