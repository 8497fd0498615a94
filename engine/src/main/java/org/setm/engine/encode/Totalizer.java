package org.setm.engine.encode;

import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.base.Saturating;

/**
 * The sum of two integers in the order encoding. A tree of these is a totalizer, and as only the
 * outputs in use are written, it is cut off at the bound.
 */
final class Totalizer extends IntCode {
  private static final int MOST_RANGE_PAIRS = 4096;

  private final IntCode narrow;
  private final IntCode wide;

  private Totalizer(IntCode narrow, IntCode wide) {
    super(narrow.circuit, sums(narrow.values, wide.values));
    this.narrow = narrow;
    this.wide = wide;
  }

  /**
   * The sum of one or more integers that are not negative, and whose total is far from overflow.
   */
  static IntCode of(List<IntCode> addends) {
    if (addends.size() == 1) {
      return addends.get(0);
    }
    IntCode left = of(addends.subList(0, addends.size() / 2));
    IntCode right = of(addends.subList(addends.size() / 2, addends.size()));
    return left.values.size() <= right.values.size()
        ? new Totalizer(left, right)
        : new Totalizer(right, left);
  }

  /** About how many clauses a tree needs if {@code outputs} of each inner node's are in use. */
  static long cost(IntCode node, long outputs, boolean isRoot) {
    if (!(node instanceof Totalizer sum)) {
      return node.isListable()
          ? 0
          : Saturating.multiply(Long.SIZE, isRoot ? 1 : Math.min(outputs, node.values.size()));
    }
    long used = isRoot ? 1 : Math.min(outputs, sum.values.size());
    long own = Saturating.multiply(used, Math.min(outputs, sum.narrow.values.size()));
    return Saturating.add(
        own, Saturating.add(cost(sum.narrow, outputs, false), cost(sum.wide, outputs, false)));
  }

  @Override
  int defineAtLeast(long bound) {
    // Outside this range, the narrow side decides the comparison alone.
    long first = Math.max(narrow.values.min(), bound - wide.values.max());
    long last = Math.min(narrow.values.max(), bound - wide.values.min() - 1);
    return circuit.gate(
        (value, clauses) -> {
          clauses.add(value ? narrow.atLeast(first) : narrow.atMost(last));
          for (long part : narrow.values.inter(IntSet.range(first, last)).toArray()) {
            if (value) {
              clauses.add(-narrow.atMost(part), wide.atLeast(bound - part));
            } else {
              clauses.add(-narrow.atLeast(part), -wide.atLeast(bound - part));
            }
          }
        });
  }

  private static IntSet sums(IntSet left, IntSet right) {
    if ((long) left.rangeCount() * right.rangeCount() > MOST_RANGE_PAIRS) {
      return IntSet.range(left.min() + right.min(), left.max() + right.max());
    }
    IntSetBuilder sums = new IntSetBuilder();
    for (int i = 0; i < left.rangeCount(); i++) {
      for (int j = 0; j < right.rangeCount(); j++) {
        sums.add(left.low(i) + right.low(j), left.high(i) + right.high(j));
      }
    }
    return sums.build();
  }
}
