package org.setm.engine.relax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Rows that share no column each need a column of their own. Those with the fewest neighbours are
 * picked first.
 */
final class IndependentRows {
  private IndependentRows() {}

  static double[] propose(BinaryProgram part, double[] multipliers) {
    long[] degrees = new long[part.rows.length];
    for (int i = 0; i < degrees.length; i++) {
      multipliers[part.rows[i].id] = 0;
      for (int column : part.rows[i].columns) {
        degrees[i] += part.starts[column + 1] - part.starts[column] - 1;
      }
    }
    boolean[] blocked = new boolean[part.costs.length];
    double[] taken = new double[part.costs.length];
    for (int i :
        IntStream.range(0, degrees.length)
            .boxed()
            .sorted(Comparator.comparingLong(row -> degrees[row]))
            .toList()) {
      BinaryProgram.Row row = part.rows[i];
      if (row.covers
          && row.columns.length > 0
          && Arrays.stream(row.columns).noneMatch(column -> blocked[column])) {
        int cheapest = row.columns[0];
        for (int column : row.columns) {
          blocked[column] = true;
          cheapest = part.costs[column] < part.costs[cheapest] ? column : cheapest;
        }
        multipliers[row.id] = (double) Math.max(0, part.costs[cheapest]);
        taken[cheapest] = 0.5;
      }
    }
    return taken;
  }
}
