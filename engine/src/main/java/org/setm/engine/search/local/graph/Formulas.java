package org.setm.engine.search.local.graph;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;

/** The operations that are no function of one sum, and the graded violations of the globals. */
final class Formulas {
  /** Keeps a violation, and a sum of some, clear of overflow. */
  static final long MOST_VIOLATION = 1L << 48;

  private Formulas() {}

  static Formula binary(IntOperator operator) {
    // Between two solutions, operands may be values that no solution has, so nothing may throw.
    return switch (operator) {
      case TIMES -> values -> values[0] * values[1];
      case DIV -> values -> values[1] == 0 ? 0 : values[0] / values[1];
      case MOD -> values -> values[1] == 0 ? 0 : values[0] % values[1];
    };
  }

  static Formula extreme(End end, int count) {
    return values -> {
      long extreme = values[0];
      for (int i = 1; i < count; i++) {
        extreme = end.of(extreme, values[i]);
      }
      return extreme;
    };
  }

  /** The operands are the values of the cases, and then the index. */
  static Formula select(Choice<IntTerm> choice) {
    int count = choice.cases().size();
    SortedMap<Long, Integer> caseFrom = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      IntSet when = choice.cases().get(i).when();
      for (int range = 0; range < when.rangeCount(); range++) {
        caseFrom.put(when.low(range), i);
      }
    }
    long[] starts = caseFrom.keySet().stream().mapToLong(Long::longValue).toArray();
    int[] cases = caseFrom.values().stream().mapToInt(Integer::intValue).toArray();
    return new Formula.Element(starts, cases, count);
  }

  /** How many operands repeat an earlier one. */
  static Formula repeats(int count) {
    return values -> {
      sort(values, 0, count, 1);
      long repeats = 0;
      for (int i = 1; i < count; i++) {
        repeats += values[i] == values[i - 1] ? 1 : 0;
      }
      return repeats;
    };
  }

  /** The Hamming distance to the nearest row. */
  static Formula mismatches(BoolOp.Table table) {
    int width = table.operands().size();
    long[] cells = table.rows().stream().flatMap(List::stream).mapToLong(Long::longValue).toArray();
    return values -> {
      int least = width;
      for (int row = 0; row < cells.length && least > 0; row += width) {
        int differing = 0;
        for (int i = 0; i < width && differing < least; i++) {
          differing += values[i] == cells[row + i] ? 0 : 1;
        }
        least = differing;
      }
      return least;
    };
  }

  /** The number of separate walks beyond one, and one more for each that does not close. */
  static Formula subtours(BoolOp.Circuit circuit) {
    int count = circuit.operands().size();
    IntSet indices = circuit.indices();
    return values -> {
      Arrays.fill(values, count, 2 * count, 0);
      long violation = -1;
      for (int start = 0; start < count; start++) {
        if (values[count + start] == 0) {
          int at = start;
          while (at >= 0 && values[count + at] == 0) {
            values[count + at] = 1;
            at =
                values[at] < indices.min() || values[at] > indices.max()
                    ? -1
                    : (int) (values[at] - indices.min());
          }
          violation += at == start ? 1 : 2;
        }
      }
      return violation;
    };
  }

  /** The area above the capacity, and the number of negative amounts. */
  static Formula overload(BoolOp.Cumulative cumulative) {
    int tasks = cumulative.tasks().size();
    int events = 1 + 4 * tasks;
    return values -> {
      long capacity = values[0];
      double violation = capacity < 0 ? 1 : 0;
      for (int task = 0; task < tasks; task++) {
        int own = 1 + 4 * task;
        boolean isSound = values[own + 1] >= 0 && values[own + 3] >= 0;
        violation += isSound ? 0 : 1;
        values[events + 4 * task] = values[own];
        values[events + 4 * task + 1] = isSound ? values[own + 3] : 0;
        values[events + 4 * task + 2] = values[own + 2];
        values[events + 4 * task + 3] = isSound ? -values[own + 3] : 0;
      }
      sort(values, events, 2 * tasks, 2);
      long load = 0;
      for (int event = events; event < events + 4 * tasks - 2; event += 2) {
        load += values[event + 1];
        if (load > capacity && values[event + 2] > values[event]) {
          violation +=
              Math.max(
                  1,
                  ((double) load - (double) capacity)
                      * ((double) values[event + 2] - (double) values[event]));
        }
      }
      return (long) Math.min(violation, (double) MOST_VIOLATION);
    };
  }

  /** Shell sort, in place, of records of one or two numbers by their first. */
  private static void sort(long[] values, int from, int count, int width) {
    for (int gap = Math.max(1, count / 3); gap > 0; gap = gap == 2 ? 1 : gap / 3) {
      int stride = gap * width;
      for (int i = from + stride; i < from + count * width; i += width) {
        long key = values[i];
        long rest = values[i + width - 1];
        int j = i;
        for (; j - stride >= from && values[j - stride] > key; j -= stride) {
          values[j] = values[j - stride];
          values[j + width - 1] = values[j - stride + width - 1];
        }
        values[j] = key;
        values[j + width - 1] = rest;
      }
    }
  }
}
