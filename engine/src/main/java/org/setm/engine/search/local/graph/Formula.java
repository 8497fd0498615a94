package org.setm.engine.search.local.graph;

import java.util.Arrays;

/** A function of several numbers. It allocates nothing. */
@FunctionalInterface
interface Formula {
  /** For n operands, a node gives it room for this many times n values. */
  int ROOM = 3;

  /** The operands come first in the array. The rest is scratch space. */
  long of(long[] values);

  /** Its value is that of one operand, which the last one picks. So a move reads just those two. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the arrays never change.
  record Element(long[] starts, int[] cases, int count) implements Formula {
    int pick(long index) {
      int found = Arrays.binarySearch(starts, index);
      return cases[found >= 0 ? found : -found - 2];
    }

    @Override
    public long of(long[] values) {
      return values[pick(values[count])];
    }
  }
}
