package org.setm.engine.relax;

import java.util.Arrays;
import java.util.Random;
import org.setm.engine.base.Budget;

/**
 * Local search for a program whose rows are all clauses, after Gao, Yao, Weise and Li's row
 * weighting. It stays within the upper bound, repairs one violated row at a time, and raises the
 * weights of the rows that stay violated.
 */
public final class Reweighting {
  private final BinaryProgram part;
  private final byte[] known;
  private final Random random;

  /** Whether a column has its dearer value. Those that do and cost something are also listed. */
  private final boolean[] dear;

  private final IndexSet paidFor;
  private final IndexSet broken;
  private final double[] thrift;

  /**
   * The weight of the rows that flipping a column would mend, less that of those it would break.
   */
  private final long[] gains;

  private final long[] flippedAt;

  /**
   * Configuration checking, against cycling: false from when a column is removed until one of its
   * rows changes.
   */
  private final boolean[] worthRetrying;

  private final long[] weights;
  private final int[] supportCounts;

  /**
   * The supporting columns of each row, combined by exclusive or: the column itself, if there is
   * one.
   */
  private final int[] supports;

  private long cost;
  private long step;
  private long work;

  public Reweighting(BinaryProgram whole, byte[] known, Random random) {
    part = whole.restrict(known);
    this.known = known;
    this.random = random;
    int columns = part.costs.length;
    dear = new boolean[columns];
    paidFor = new IndexSet(columns);
    broken = new IndexSet(part.rows.length);
    thrift =
        Arrays.stream(part.costs)
            .mapToDouble(one -> 1 / Math.max(1e-3, Math.abs((double) one)))
            .toArray();
    gains = new long[columns];
    flippedAt = new long[columns];
    worthRetrying = new boolean[columns];
    Arrays.fill(worthRetrying, true);
    weights = new long[part.rows.length];
    Arrays.fill(weights, 1);
    supportCounts = new int[part.rows.length];
    supports = new int[part.rows.length];
    cost = part.cheapest();
    for (int i = 0; i < part.rows.length; i++) {
      broken.add(i);
      addGain(i, 1);
    }
    for (int j = 0; j < columns; j++) {
      for (int at = part.starts[j]; at < part.starts[j + 1]; at++) {
        if (isChosen(j) == (part.weightIn[at] > 0)) {
          support(part.inRow[at], j);
        }
      }
    }
  }

  /**
   * Goes on for about this many steps on an entry. Returns false if the judge refused a solution,
   * or none can be cheaper.
   */
  public boolean walk(long effort, Judge judge, Budget budget) {
    for (long end = work + effort; work < end; work += 20) {
      budget.tick();
      long upperBound = judge.upperBound();
      int mended = -1;
      if (broken.size() > 0) {
        BinaryProgram.Row row = part.rows[broken.get(random.nextInt(broken.size()))];
        if (row.columns.length == 0) {
          return false;
        }
        mended = best(row.columns, row.columns.length, -1);
        flip(mended);
      } else if (cost <= upperBound && !judge.suggest(values())) {
        return false;
      }
      while (cost > upperBound) {
        if (paidFor.size() == 0) {
          return false;
        }
        flip(best(paidFor.members, paidFor.size(), mended));
      }
      for (int k = 0; k < broken.size(); k++) {
        weights[broken.get(k)]++;
        addGain(broken.get(k), 1);
      }
    }
    return true;
  }

  /** The best ratio of score to cost. Ties go to the least recently flipped column. */
  private int best(int[] columns, int count, int spared) {
    int best = columns[0];
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      int j = columns[k];
      double score = (double) gains[j] * thrift[j];
      if (j != spared
          && (dear[j] || worthRetrying[j])
          && (score > bestScore || (score == bestScore && flippedAt[j] < flippedAt[best]))) {
        bestScore = score;
        best = j;
      }
    }
    work += count;
    return best;
  }

  private void flip(int j) {
    dear[j] = !dear[j];
    cost += dear[j] ? Math.abs(part.costs[j]) : -Math.abs(part.costs[j]);
    if (dear[j] && part.costs[j] != 0) {
      paidFor.add(j);
    } else if (part.costs[j] != 0) {
      paidFor.remove(j);
    }
    for (int at = part.starts[j]; at < part.starts[j + 1]; at++) {
      if (isChosen(j) == (part.weightIn[at] > 0)) {
        support(part.inRow[at], j);
      } else {
        withdraw(part.inRow[at], j);
      }
    }
    work += 2L * (part.starts[j + 1] - part.starts[j]);
    flippedAt[j] = ++step;
    worthRetrying[j] = false;
  }

  private void support(int i, int j) {
    if (supportCounts[i] == 0) {
      broken.remove(i);
      addGain(i, -weights[i]);
      wake(i);
      gains[j] -= weights[i];
    } else if (supportCounts[i] == 1) {
      gains[supports[i]] += weights[i];
    }
    supportCounts[i]++;
    supports[i] ^= j;
  }

  private void withdraw(int i, int j) {
    supportCounts[i]--;
    supports[i] ^= j;
    if (supportCounts[i] == 0) {
      broken.add(i);
      addGain(i, weights[i]);
      wake(i);
      gains[j] += weights[i];
    } else if (supportCounts[i] == 1) {
      gains[supports[i]] -= weights[i];
    }
  }

  private void addGain(int i, long gain) {
    for (int j : part.rows[i].columns) {
      gains[j] += gain;
    }
    work += part.rows[i].columns.length;
  }

  private void wake(int i) {
    for (int j : part.rows[i].columns) {
      worthRetrying[j] = true;
    }
  }

  private boolean isChosen(int j) {
    return dear[j] == (part.costs[j] >= 0);
  }

  private byte[] values() {
    byte[] values = known.clone();
    for (int j = 0; j < dear.length; j++) {
      values[part.ids[j]] = isChosen(j) ? BinaryProgram.YES : BinaryProgram.NO;
    }
    return values;
  }

  /** A sparse set of small numbers, with every operation in constant time. */
  private static final class IndexSet {
    final int[] members;
    private final int[] places;
    private int size;

    IndexSet(int limit) {
      members = new int[limit];
      places = new int[limit];
    }

    int size() {
      return size;
    }

    int get(int place) {
      return members[place];
    }

    void add(int member) {
      places[member] = size;
      members[size++] = member;
    }

    void remove(int member) {
      int last = members[--size];
      members[places[member]] = last;
      places[last] = places[member];
    }
  }
}
