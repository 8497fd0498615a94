package org.setm.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimise {@code constant + Σ cost[j] x[j]} over {@code x} in {0, 1}, where each row has {@code Σ
 * weight x ≥ need}.
 *
 * <p>What is known of the columns is an array by column id: {@link #YES}, {@link #NO} or zero. Ids
 * survive {@link #restrict}.
 */
public final class BinaryProgram {
  public static final byte YES = 1;
  public static final byte NO = -1;

  /** The sizes of all costs add up to less, and so do those of the numbers in a row. */
  static final long MOST_TOTAL = 1L << 60;

  /** {@code Σ weights[k] x[columns[k]] ≥ need}. No column comes twice, and no weight is zero. */
  public static final class Row {
    final int id;
    final int[] columns;
    final long[] weights;
    final long need;

    /**
     * One over the largest weight that the row had at first, so that multipliers are of one size.
     */
    final double unit;

    /** Whether it says "at least one of these". */
    final boolean covers;

    public Row(int id, int[] columns, long[] weights, long need) {
      this(id, columns, weights, need, 1.0 / Arrays.stream(weights).map(Math::abs).max().orElse(1));
    }

    private Row(int id, int[] columns, long[] weights, long need, double unit) {
      this.id = id;
      this.columns = columns;
      this.weights = weights;
      this.need = need;
      this.unit = unit;
      boolean ones = need == 1 && unit == 1;
      for (int k = 0; ones && k < weights.length; k++) {
        ones = weights[k] == 1;
      }
      covers = ones;
    }

    /** Whether it says "at least one of these is as its sign asks". */
    boolean isClause() {
      return Arrays.stream(weights).allMatch(weight -> Math.abs(weight) == 1)
          && need == 1 - Arrays.stream(weights).filter(weight -> weight < 0).count();
    }
  }

  final long constant;
  final long[] costs;
  final int[] ids;
  final Row[] rows;
  final long entries;

  // Column by column, from starts[j] up to starts[j + 1]: the rows that it is in, and its weight
  // there.
  final int[] starts;
  final int[] inRow;
  final long[] weightIn;

  /** The columns and the rows have the ids 0, 1, 2 and so on. */
  public BinaryProgram(long[] costs, List<Row> rows) {
    this(0, costs, IntStream.range(0, costs.length).toArray(), rows);
  }

  private BinaryProgram(long constant, long[] costs, int[] ids, List<Row> rowList) {
    this.constant = constant;
    this.costs = costs;
    this.ids = ids;
    rows = rowList.toArray(new Row[0]);
    starts = new int[costs.length + 1];
    for (Row row : rows) {
      for (int column : row.columns) {
        starts[column + 1]++;
      }
    }
    for (int j = 0; j < costs.length; j++) {
      starts[j + 1] += starts[j];
    }
    inRow = new int[starts[costs.length]];
    weightIn = new long[inRow.length];
    entries = (long) inRow.length + costs.length + rows.length;
    int[] next = starts.clone();
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rows[i].columns.length; k++) {
        int at = next[rows[i].columns[k]]++;
        inRow[at] = i;
        weightIn[at] = rows[i].weights[k];
      }
    }
  }

  public int columnCount() {
    return costs.length;
  }

  /** The entries, columns and rows together: a measure of the work of one pass. */
  public long size() {
    return entries;
  }

  /** The cost, if every column that has one is decided. */
  public long cost(byte[] known) {
    long total = constant;
    for (int j = 0; j < costs.length; j++) {
      total += known[ids[j]] == YES ? costs[j] : 0;
    }
    return total;
  }

  /** The same values, with the columns that cost nothing left open. */
  public byte[] withCostOnly(byte[] values) {
    byte[] known = values.clone();
    for (int j = 0; j < costs.length; j++) {
      if (costs[j] == 0) {
        known[ids[j]] = 0;
      }
    }
    return known;
  }

  public int rowCount() {
    return rows.length;
  }

  public boolean hasOnlyClauses() {
    return Arrays.stream(rows).allMatch(Row::isClause);
  }

  /** The cost if each column has its cheaper value. */
  public long cheapest() {
    long total = constant;
    for (long cost : costs) {
      total += Math.min(0, cost);
    }
    return total;
  }

  public long dearest() {
    return constant + Arrays.stream(costs).filter(cost -> cost > 0).sum();
  }

  /** What is left to decide: the open columns, and the rows that can still fail. */
  public BinaryProgram restrict(byte[] known) {
    int[] places = new int[costs.length];
    int[] keptIds = new int[costs.length];
    long[] keptCosts = new long[costs.length];
    long paid = constant;
    int open = 0;
    for (int j = 0; j < costs.length; j++) {
      paid += known[ids[j]] == YES ? costs[j] : 0;
      if (known[ids[j]] == 0) {
        places[j] = open;
        keptIds[open] = ids[j];
        keptCosts[open++] = costs[j];
      }
    }
    List<Row> kept = new ArrayList<>();
    int[] columns = new int[open];
    long[] weights = new long[open];
    for (Row row : rows) {
      long need = row.need;
      long least = 0;
      int length = 0;
      for (int k = 0; k < row.columns.length && (need > 0 || !row.covers); k++) {
        byte state = known[ids[row.columns[k]]];
        if (state == 0) {
          least += Math.min(0, row.weights[k]);
          columns[length] = places[row.columns[k]];
          weights[length++] = row.weights[k];
        } else if (state == YES) {
          need -= row.weights[k];
        }
      }
      if (least < need) {
        kept.add(
            new Row(
                row.id,
                Arrays.copyOf(columns, length),
                Arrays.copyOf(weights, length),
                need,
                row.unit));
      }
    }
    return new BinaryProgram(
        paid, Arrays.copyOf(keptCosts, open), Arrays.copyOf(keptIds, open), kept);
  }

  /**
   * Propagates the rows: fixes each column that some row forces. Returns false if a row cannot be
   * met.
   */
  boolean propagate(byte[] known) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Row row : rows) {
        long slack = -row.need;
        for (int k = 0; k < row.columns.length && (slack < 1 || !row.covers); k++) {
          byte state = known[ids[row.columns[k]]];
          slack += state == YES || (state == 0 && row.weights[k] > 0) ? row.weights[k] : 0;
        }
        if (slack < 0) {
          return false;
        }
        for (int k = 0;
            k < row.columns.length && slack * row.unit <= 1 && (slack == 0 || !row.covers);
            k++) {
          int id = ids[row.columns[k]];
          if (known[id] == 0 && Math.abs(row.weights[k]) > slack) {
            known[id] = row.weights[k] > 0 ? YES : NO;
            changed = true;
          }
        }
      }
    }
    return true;
  }
}
