package org.setm.engine.relax;

/**
 * Climbs the Lagrangian dual with Barahona and Anbil's volume algorithm: each step goes from the
 * best multipliers so far, along a running average of the subgradients. The same average of the
 * columns' values tends to a solution of the linear relaxation.
 */
final class Ascent {
  // Tuned on Beasley's covering problems.
  private static final double NEWEST_SHARE = 0.05;
  private static final double FIRST_PACE = 0.5;
  private static final double FASTER = 1.2;
  private static final double SLOWER = 0.66;
  private static final int PATIENCE = 4;

  private final BinaryProgram part;
  private final double[] byId;
  private final double[] reduced;
  private final long[] unmet;

  Ascent(BinaryProgram part, double[] multipliers) {
    this.part = part;
    byId = multipliers;
    reduced = new double[part.costs.length];
    unmet = new long[part.rows.length];
  }

  double[] run(long upperBound, int rounds) {
    int count = part.rows.length;
    double[] best = start();
    double[] trial = new double[count];
    double[] direction = new double[count];
    double[] taken = new double[reduced.length];
    double bound = evaluate(best);
    blend(1, direction, taken);
    double goal = (double) (upperBound - part.constant);
    double pace = FIRST_PACE;
    int failures = 0;
    for (int round = 1; round < rounds && bound <= goal + 1e-4 && pace > 1e-4; round++) {
      double norm = 0;
      for (int i = 0; i < count; i++) {
        norm += best[i] > 0 || direction[i] > 0 ? direction[i] * direction[i] : 0;
      }
      if (norm < 1e-9) {
        break;
      }
      double step = pace * Math.min(goal + 1 - bound, 0.1 * Math.abs(bound) + 1) / norm;
      for (int i = 0; i < count; i++) {
        double moved = best[i] + step * direction[i];
        trial[i] = moved > 0 ? moved : 0;
      }
      double value = evaluate(trial);
      double agreement = blend(Math.max(NEWEST_SHARE, 1.0 / (round + 1)), direction, taken);
      if (value > bound) {
        bound = value;
        System.arraycopy(trial, 0, best, 0, count);
        pace = agreement >= 0 ? Math.min(2, pace * FASTER) : pace;
        failures = 0;
      } else if (++failures >= PATIENCE + round / 30) {
        pace *= SLOWER;
        failures = 0;
      }
    }
    for (int i = 0; i < count; i++) {
      byId[part.rows[i].id] = best[i];
    }
    return taken;
  }

  /**
   * With no multipliers yet, each row gets the least that one of its columns costs for each row
   * that it is in.
   */
  private double[] start() {
    double[] start = new double[part.rows.length];
    boolean given = false;
    for (int i = 0; i < start.length; i++) {
      start[i] = byId[part.rows[i].id];
      given |= start[i] > 0;
    }
    for (int i = 0; i < start.length && !given; i++) {
      BinaryProgram.Row row = part.rows[i];
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < row.columns.length; k++) {
        int j = row.columns[k];
        double dualValue =
            (double) part.costs[j]
                / ((double) row.weights[k] * row.unit * (part.starts[j + 1] - part.starts[j]));
        least = dualValue >= 0 ? Math.min(least, dualValue) : least;
      }
      start[i] = Double.isFinite(least) ? least : 0;
    }
    return start;
  }

  /**
   * The bound that the multipliers give. Leaves the subgradient: each row's violation when each
   * column has its cheaper value.
   */
  private double evaluate(double[] multipliers) {
    double total = 0;
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] = (double) part.costs[j];
    }
    for (int i = 0; i < multipliers.length; i++) {
      BinaryProgram.Row row = part.rows[i];
      unmet[i] = row.need;
      double dualValue = multipliers[i] * row.unit;
      total += dualValue * (double) row.need;
      if (dualValue > 0 && row.covers) {
        for (int column : row.columns) {
          reduced[column] -= dualValue;
        }
      } else if (dualValue > 0) {
        for (int k = 0; k < row.columns.length; k++) {
          reduced[row.columns[k]] -= dualValue * (double) row.weights[k];
        }
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      if (reduced[j] < 0) {
        total += reduced[j];
        for (int at = part.starts[j]; at < part.starts[j + 1]; at++) {
          unmet[part.inRow[at]] -= part.weightIn[at];
        }
      }
    }
    return total;
  }

  /**
   * Mixes the last evaluation into the averages. Returns how far its subgradient agrees with
   * theirs.
   */
  private double blend(double share, double[] direction, double[] taken) {
    double agreement = 0;
    for (int i = 0; i < direction.length; i++) {
      double slope = (double) unmet[i] * part.rows[i].unit;
      agreement += slope * direction[i];
      direction[i] += share * (slope - direction[i]);
    }
    for (int j = 0; j < taken.length; j++) {
      taken[j] += share * ((reduced[j] < 0 ? 1 : 0) - taken[j]);
    }
    return agreement;
  }
}
