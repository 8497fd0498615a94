package org.setm.engine.count;

import java.util.Arrays;

/** {@code constant + Σ weight * atom}. Overflow is an {@link ArithmeticException}. */
final class Sum {
  private int[] atoms = new int[8];
  private long[] weights = new long[8];
  private int size;
  private long constant;
  private boolean isAscending = true;

  void add(int atom, long weight) {
    if (size == atoms.length) {
      atoms = Arrays.copyOf(atoms, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    isAscending &= size == 0 || atoms[size - 1] < atom;
    atoms[size] = atom;
    weights[size++] = weight;
  }

  void shift(long weight, long amount) {
    constant = Math.addExact(constant, Math.multiplyExact(weight, amount));
  }

  /** That {@code sign} times this sum is at least {@code sign} times the limit. */
  Row atLeast(long sign, long limit, Row.Source source) {
    long[] order = new long[size];
    Arrays.setAll(order, place -> (long) atoms[place] << Integer.SIZE | place);
    if (!isAscending) {
      Arrays.sort(order);
    }
    int[] distinct = new int[size];
    long[] totals = new long[size];
    int count = 0;
    for (long entry : order) {
      int atom = atoms[(int) entry];
      long weight = Math.multiplyExact(sign, weights[(int) entry]);
      if (count > 0 && distinct[count - 1] == atom) {
        weight = Math.addExact(totals[--count], weight);
      }
      if (weight != 0) {
        distinct[count] = atom;
        totals[count++] = weight;
      }
    }
    return new Row(
        Arrays.copyOf(distinct, count),
        Arrays.copyOf(totals, count),
        Math.multiplyExact(sign, Math.subtractExact(limit, constant)),
        source);
  }
}
