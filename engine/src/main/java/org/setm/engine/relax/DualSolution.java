package org.setm.engine.relax;

/**
 * The Lagrangian bound and the reduced costs that a dual value for each row gives. For any
 * multipliers {@code u ≥ 0}, every solution costs at least
 *
 * <pre>
 * constant + Σ u[i] need[i] + Σ min(0, reduced[j]),  where reduced[j] = cost[j] - Σ u[i] weight[i][j]
 * </pre>
 *
 * and {@code |reduced[j]|} more if column j does not take its cheaper value. Each way of bounding
 * only proposes multipliers. All that prunes is worked out here, less a margin that exceeds every
 * rounding error.
 */
public final class DualSolution {
  /** Twice the relative error of one operation on doubles. */
  private static final double ROUNDING = 0x1p-52;

  final BinaryProgram program;
  final double[] reduced;

  /** Without the program's constant, which a double might not hold. */
  final double value;

  /** The multipliers are by row id. */
  public DualSolution(BinaryProgram program, double[] multipliers) {
    this.program = program;
    reduced = new double[program.costs.length];
    double total = 0;
    double magnitude = 0;
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] = (double) program.costs[j];
      magnitude += Math.abs(reduced[j]);
    }
    for (BinaryProgram.Row row : program.rows) {
      double dualValue = multipliers[row.id] * row.unit;
      if (dualValue > 0) {
        total += dualValue * (double) row.need;
        magnitude += dualValue * Math.abs((double) row.need);
        for (int k = 0; k < row.columns.length; k++) {
          double share = dualValue * (double) row.weights[k];
          reduced[row.columns[k]] -= share;
          magnitude += Math.abs(share);
        }
      }
    }
    for (double one : reduced) {
      total += Math.min(0, one);
    }
    // No number here has been through more additions than there are rows and columns.
    double safe = total - 4 * ROUNDING * magnitude * (program.rows.length + reduced.length + 4);
    value = Double.isFinite(safe) ? safe : Double.NEGATIVE_INFINITY;
  }

  /** No solution costs less. */
  public long lowerBound() {
    return Math.max(program.cheapest(), rounded(value));
  }

  /**
   * Reduced-cost fixing: decides each open column whose dearer value would take the cost past the
   * upper bound. Returns how many.
   */
  public int fixByReducedCost(long upperBound, byte[] known) {
    int count = 0;
    for (int j = 0; j < reduced.length; j++) {
      if (known[program.ids[j]] == 0 && rounded(value + Math.abs(reduced[j])) > upperBound) {
        known[program.ids[j]] = reduced[j] < 0 ? BinaryProgram.YES : BinaryProgram.NO;
        count++;
      }
    }
    return count;
  }

  private long rounded(double open) {
    return program.constant
        + (long)
            Math.max(-0x1p62, Math.min(0x1p62, Math.ceil(Double.isNaN(open) ? -0x1p62 : open)));
  }
}
