package org.setm.engine.encode;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/** An integer given by the conditions under which it takes each value. */
final class TableCode extends DirectCode {
  /** Collects conditions, of which exactly one always holds. */
  static final class Builder {
    private final NavigableMap<Long, Literals> conditions = new TreeMap<>();

    void add(long value, int condition) {
      if (condition != Circuit.FALSE) {
        conditions.computeIfAbsent(value, key -> new Literals()).add(condition);
      }
    }

    IntCode build(Circuit circuit) {
      if (conditions.isEmpty()) {
        // Only a circuit that is already contradictory has ruled out every condition.
        return constant(circuit, 0);
      }
      long[] listed = conditions.keySet().stream().mapToLong(Long::longValue).toArray();
      int[] literals =
          conditions.values().stream().mapToInt(any -> circuit.or(any.toArray())).toArray();
      return new TableCode(circuit, listed, literals);
    }
  }

  private final long[] listed;
  private final int[] literals;
  private int @Nullable [] below;
  private int @Nullable [] from;

  private TableCode(Circuit circuit, long[] listed, int[] literals) {
    super(circuit, IntSet.of(listed));
    this.listed = listed;
    this.literals = literals;
  }

  static IntCode constant(Circuit circuit, long value) {
    return new TableCode(circuit, new long[] {value}, new int[] {Circuit.TRUE});
  }

  /** 1 if the literal holds, else 0. */
  static IntCode indicator(Circuit circuit, int literal) {
    return Math.abs(literal) == Circuit.TRUE
        ? constant(circuit, literal == Circuit.TRUE ? 1 : 0)
        : new TableCode(circuit, new long[] {0, 1}, new int[] {-literal, literal});
  }

  @Override
  int defineEqualTo(long value) {
    return literals[Arrays.binarySearch(listed, value)];
  }

  /** Either way round, the order literal forbids the values on its other side. */
  @Override
  int defineAtLeast(long value) {
    if (listed.length == 2) {
      return literals[1];
    }
    int count = listed.length;
    if (below == null || from == null) {
      below = new int[count];
      from = new int[count + 1];
      below[0] = Circuit.FALSE;
      from[count] = Circuit.FALSE;
      for (int i = 1; i < count; i++) {
        below[i] = circuit.or(below[i - 1], literals[i - 1]);
        from[count - i] = circuit.or(from[count - i + 1], literals[count - i]);
      }
    }
    int position = Arrays.binarySearch(listed, value);
    int lower = below[position];
    int higher = from[position];
    return circuit.gate((truth, clauses) -> clauses.add(truth ? -lower : -higher));
  }
}
