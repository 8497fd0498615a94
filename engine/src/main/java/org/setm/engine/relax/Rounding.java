package org.setm.engine.relax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A primal heuristic, by greedy repair of a relaxed solution: flips columns until every row is met,
 * then flips back those that it can spare.
 */
final class Rounding {
  private final BinaryProgram part;
  private final boolean[] chosen;
  private final long[] unmet;

  private Rounding(BinaryProgram part) {
    this.part = part;
    chosen = new boolean[part.costs.length];
    unmet = Arrays.stream(part.rows).mapToLong(row -> row.need).toArray();
  }

  /** A value for every column, by id, if it finds a solution within the upper bound. */
  static byte @Nullable [] of(
      BinaryProgram part, byte[] known, double[] multipliers, double[] taken, long upperBound) {
    Rounding rounding = new Rounding(part);
    for (int j = 0; j < taken.length; j++) {
      if (part.costs[j] < 0) {
        rounding.flip(j);
      }
    }
    for (int j = 0; j < taken.length; j++) {
      if (Math.abs(taken[j] - (rounding.chosen[j] ? 1 : 0)) > 0.6 && !rounding.breaksARow(j)) {
        rounding.flip(j);
      }
    }
    if (!rounding.repair(multipliers)) {
      return null;
    }
    rounding.trim();
    long cost = part.constant;
    byte[] values = known.clone();
    for (int j = 0; j < taken.length; j++) {
      cost += rounding.chosen[j] ? part.costs[j] : 0;
      values[part.ids[j]] = rounding.chosen[j] ? BinaryProgram.YES : BinaryProgram.NO;
    }
    return cost <= upperBound ? values : null;
  }

  /**
   * Repairs the rows with the highest dual values first, each by the flip with the least Lagrangian
   * cost.
   */
  private boolean repair(double[] multipliers) {
    boolean[] flipped = new boolean[chosen.length];
    while (true) {
      int worst = -1;
      for (int i = 0; i < unmet.length; i++) {
        if (unmet[i] > 0
            && (worst < 0 || multipliers[part.rows[i].id] > multipliers[part.rows[worst].id])) {
          worst = i;
        }
      }
      if (worst < 0) {
        return true;
      }
      BinaryProgram.Row row = part.rows[worst];
      int best = -1;
      double bestScore = Double.POSITIVE_INFINITY;
      for (int k = 0; k < row.columns.length; k++) {
        int j = row.columns[k];
        double score =
            flipped[j] || chosen[j] == (row.weights[k] > 0)
                ? Double.POSITIVE_INFINITY
                : score(j, multipliers);
        if (score < bestScore) {
          bestScore = score;
          best = j;
        }
      }
      if (best < 0) {
        return false;
      }
      flipped[best] = true;
      flip(best);
    }
  }

  private double score(int j, double[] multipliers) {
    double net = (double) (chosen[j] ? -part.costs[j] : part.costs[j]);
    double gained = 1e-9;
    for (int at = part.starts[j]; at < part.starts[j + 1]; at++) {
      int i = part.inRow[at];
      double gain =
          (double) (Math.max(0, unmet[i]) - Math.max(0, unmet[i] - change(j, at)))
              * part.rows[i].unit;
      net -= gain * multipliers[part.rows[i].id];
      gained += gain;
    }
    gained = Math.max(gained, 1e-3);
    return net > 0 ? net / gained : net * gained;
  }

  private void trim() {
    IntStream.range(0, chosen.length)
        .filter(j -> chosen[j] ? part.costs[j] > 0 : part.costs[j] < 0)
        .boxed()
        .sorted(Comparator.comparingLong(j -> -Math.abs(part.costs[j])))
        .forEachOrdered(
            j -> {
              if (!breaksARow(j)) {
                flip(j);
              }
            });
  }

  private boolean breaksARow(int j) {
    for (int at = part.starts[j]; at < part.starts[j + 1]; at++) {
      if (change(j, at) < 0 && unmet[part.inRow[at]] > change(j, at)) {
        return true;
      }
    }
    return false;
  }

  private void flip(int j) {
    for (int at = part.starts[j]; at < part.starts[j + 1]; at++) {
      unmet[part.inRow[at]] -= change(j, at);
    }
    chosen[j] = !chosen[j];
  }

  /** What flipping the column adds to one of its rows. */
  private long change(int j, int at) {
    return chosen[j] ? -part.weightIn[at] : part.weightIn[at];
  }
}
