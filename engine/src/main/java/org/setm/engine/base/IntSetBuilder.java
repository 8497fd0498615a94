package org.setm.engine.base;

import java.util.Arrays;
import java.util.Collection;

/** Collects ranges, in any order, into an {@link IntSet}. */
public final class IntSetBuilder {
  private long[] lows = new long[4];
  private long[] highs = new long[4];
  private int count;
  private boolean ascending = true;

  static IntSetBuilder holding(Collection<IntSet> sets) {
    IntSetBuilder builder = new IntSetBuilder();
    sets.forEach(builder::addAll);
    return builder;
  }

  public void add(long member) {
    add(member, member);
  }

  /** Adds nothing if {@code high < low}. */
  public void add(long low, long high) {
    if (high < low) {
      return;
    }
    if (count == lows.length) {
      lows = Arrays.copyOf(lows, 2 * count);
      highs = Arrays.copyOf(highs, 2 * count);
    }
    ascending &= count == 0 || highs[count - 1] < low;
    lows[count] = low;
    highs[count++] = high;
  }

  public void addAll(IntSet set) {
    for (int i = 0; i < set.rangeCount(); i++) {
      add(set.low(i), set.high(i));
    }
  }

  /** Adds a range that starts no earlier than the last one, and so spares the sorting. */
  void addAscending(long low, long high) {
    if (count > 0 && low <= highs[count - 1]) {
      highs[count - 1] = Math.max(high, highs[count - 1]);
    } else {
      add(low, high);
    }
  }

  public IntSet build() {
    if (count == 0) {
      return IntSet.EMPTY;
    }
    sort();
    long[] ends = new long[2 * count];
    int length = 0;
    for (int i = 0; i < count; i++) {
      if (length > 0 && (lows[i] <= ends[length - 1] || lows[i] - 1 == ends[length - 1])) {
        ends[length - 1] = highs[i];
      } else {
        ends[length++] = lows[i];
        ends[length++] = highs[i];
      }
    }
    return length == 2
        ? IntSet.range(ends[0], ends[1])
        : new IntSet(length == ends.length ? ends : Arrays.copyOf(ends, length));
  }

  IntSet addedTwice() {
    sort();
    IntSetBuilder twice = new IntSetBuilder();
    for (int i = 1; i < count; i++) {
      if (lows[i] <= highs[i - 1]) {
        twice.addAscending(lows[i], highs[i - 1]);
      }
    }
    return twice.build();
  }

  /** Sorting the ends apart from each other keeps the number of ranges over each integer. */
  private void sort() {
    if (!ascending) {
      Arrays.sort(lows, 0, count);
      Arrays.sort(highs, 0, count);
    }
  }
}
