package org.setm.engine.encode;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * "These two elements meet in this row" as one literal. That is far smaller than a counter for each
 * pair of sets, and a SAT solver learns much more from it.
 */
final class Meetings {
  private Meetings() {}

  /** Each set of each row is given as the literal of each element. */
  static void atMostOnce(
      Circuit circuit, List<List<int[]>> rows, int first, int second, boolean atLeastOnce) {
    int[] meetings =
        rows.stream()
            .mapToInt(row -> meeting(circuit, row, first, second))
            .filter(one -> one != Circuit.FALSE)
            .toArray();
    circuit.require(AtMostOne.of(circuit, meetings));
    if (atLeastOnce) {
      // Where each pair meets is then a choice of its own, as telling as who is in which set.
      circuit.require(meetings);
      Arrays.stream(meetings).forEach(circuit::highlight);
    }
  }

  private static int meeting(Circuit circuit, List<int[]> row, int first, int second) {
    List<int[]> able =
        row.stream()
            .filter(set -> set[first] != Circuit.FALSE && set[second] != Circuit.FALSE)
            .toList();
    IntSupplier anyHasBoth =
        () ->
            circuit.or(
                able.stream().mapToInt(set -> circuit.and(set[first], set[second])).toArray());
    if (able.size() <= 1) {
      return anyHasBoth.getAsInt();
    }
    return circuit.gate(
        (value, clauses) -> {
          if (value) {
            clauses.add(anyHasBoth.getAsInt());
          } else {
            able.forEach(set -> clauses.add(-set[first], -set[second]));
          }
        });
  }
}
