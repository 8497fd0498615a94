package org.setm.engine.model;

import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;

/** The operators on two integers that are not linear. */
public enum IntOperator {
  TIMES,
  /** Rounds toward zero. A zero divisor gives zero. */
  DIV,
  /** Takes the sign of its left side. A zero divisor gives zero. */
  MOD;

  /** Throws {@link ArithmeticException} on overflow. */
  public long apply(long left, long right) {
    return switch (this) {
      case TIMES -> Math.multiplyExact(left, right);
      case DIV -> right == -1 ? Math.negateExact(left) : right == 0 ? 0 : left / right;
      case MOD -> right == 0 ? 0 : left % right;
    };
  }

  /** A range that includes every result. Throws {@link ArithmeticException} on overflow. */
  public IntSet hull(IntSet left, IntSet right) {
    if (this == MOD) {
      long reach = Math.max(0, Math.max(belowMagnitude(right.min()), belowMagnitude(right.max())));
      return IntSet.range(
          Math.min(0, Math.max(left.min(), -reach)), Math.max(0, Math.min(left.max(), reach)));
    }
    // Both operators are monotone while the right side keeps its sign, so the corners decide.
    IntSetBuilder corners = new IntSetBuilder();
    for (IntSet sign : List.of(IntSet.atMost(-1), IntSet.of(0), IntSet.atLeast(1))) {
      IntSet part = right.inter(sign);
      if (!part.isEmpty()) {
        for (long corner : new long[] {part.min(), part.max()}) {
          corners.add(apply(left.min(), corner));
          corners.add(apply(left.max(), corner));
        }
      }
    }
    return corners.build().hull();
  }

  private static long belowMagnitude(long value) {
    return value < 0 ? -(value + 1) : value - 1;
  }
}
