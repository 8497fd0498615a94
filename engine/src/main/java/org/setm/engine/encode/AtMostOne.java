package org.setm.engine.encode;

import java.util.Arrays;

/** The most common count, in fewer clauses than a totalizer needs. */
final class AtMostOne {
  private static final int MOST_PAIRWISE = 7;

  private AtMostOne() {}

  /** A literal that holds when at most one of the literals does. */
  static int of(Circuit circuit, int[] literals) {
    if (literals.length <= 2) {
      return literals.length < 2 ? Circuit.TRUE : -circuit.and(literals);
    }
    return circuit.gate(
        (value, clauses) -> {
          if (value) {
            write(circuit, literals, clauses);
          } else {
            clauses.add(atLeastTwo(circuit, literals));
          }
        });
  }

  /** Chen's product encoding: laid out in a grid, the true literals share a row and a column. */
  static void write(Circuit circuit, int[] literals, Gate.Clauses clauses) {
    int count = literals.length;
    if (count <= MOST_PAIRWISE) {
      for (int i = 0; i < count; i++) {
        for (int j = i + 1; j < count; j++) {
          clauses.add(-literals[i], -literals[j]);
        }
      }
      return;
    }
    int[] columns = new int[(int) Math.ceil(Math.sqrt(count))];
    int[] rows = new int[(count + columns.length - 1) / columns.length];
    Arrays.setAll(columns, i -> circuit.input());
    Arrays.setAll(rows, i -> circuit.input());
    for (int i = 0; i < count; i++) {
      clauses.add(-literals[i], columns[i % columns.length]);
      clauses.add(-literals[i], rows[i / columns.length]);
    }
    write(circuit, columns, clauses);
    write(circuit, rows, clauses);
  }

  private static int atLeastTwo(Circuit circuit, int[] literals) {
    int earlier = Circuit.FALSE;
    int[] seconds = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      seconds[i] = circuit.and(earlier, literals[i]);
      earlier = circuit.or(earlier, literals[i]);
    }
    return circuit.or(seconds);
  }
}
