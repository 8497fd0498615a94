package org.setm.engine.search.local.graph;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each node and each row of a decision, the sums that it is in: flat arrays, in row order. */
final class Edges {
  /** The numbers of a table edge, in {@link #tableEdges}. */
  static final int TABLE_WIDTH = 5;

  /** A node's level is above those of its inputs. */
  final int[] levels;

  /** For a formula, the nodes that it reads. */
  final int[] @Nullable [] operands;

  final int[] nodeStart;
  final int[] nodeTargets;
  final long[] nodeWeights;

  /** By decision, where its rows begin in {@link #rowStart}. */
  final int[] firstRow;

  final int[] rowStart;
  final int[] rowTargets;
  final long[] rowWeights;

  final int[] tableStart;

  /**
   * The target; the table's place in {@link #cells}; this stride; the other decision; its stride.
   */
  final int[] tableEdges;

  final long[] tableWeights;
  final long[] cells;

  Edges(List<Node> nodes, Decisions decisions) {
    int count = decisions.count();
    levels = new int[nodes.size()];
    operands =
        nodes.stream()
            .map(
                node ->
                    node.formula() == null
                        ? null
                        : node.inputs().stream().mapToInt(Node.Input::source).toArray())
            .toArray(int[][]::new);
    firstRow = new int[count + 1];
    for (int decision = 0; decision < count; decision++) {
      firstRow[decision + 1] = Math.addExact(firstRow[decision], decisions.span(decision));
    }
    nodeStart = new int[nodes.size() + 1];
    rowStart = new int[firstRow[count] + 1];
    tableStart = new int[count + 1];
    Map<Tables.Table, Integer> places = new LinkedHashMap<>();
    int cellCount = 0;
    for (int target = 0; target < nodes.size(); target++) {
      levels[target] = nodes.get(target) == Node.DECISION ? 0 : 1;
      for (Node.Input input : nodes.get(target).inputs()) {
        Tables.Table table = input.table();
        levels[target] = Math.max(levels[target], levels[input.source()] + 1);
        if (table != null) {
          tableStart[input.source()]++;
          if (input.other() >= 0) {
            tableStart[input.other()]++;
          }
          cellCount =
              Math.addExact(
                  cellCount, places.putIfAbsent(table, cellCount) == null ? table.cells.length : 0);
        } else if (input.row() >= 0) {
          rowStart[firstRow[input.source()] + input.row()]++;
        } else {
          nodeStart[input.source()]++;
        }
      }
    }
    // Each start is first the end of its list, and moves down as the list is filled.
    nodeTargets = new int[accumulate(nodeStart)];
    nodeWeights = new long[nodeTargets.length];
    rowTargets = new int[accumulate(rowStart)];
    rowWeights = new long[rowTargets.length];
    tableWeights = new long[accumulate(tableStart)];
    tableEdges = new int[TABLE_WIDTH * tableWeights.length];
    cells = new long[cellCount];
    places.forEach(
        (table, place) -> System.arraycopy(table.cells, 0, cells, place, table.cells.length));
    for (int target = 0; target < nodes.size(); target++) {
      for (Node.Input input : nodes.get(target).inputs()) {
        if (input.table() != null) {
          int place = requireNonNull(places.get(input.table()));
          if (input.other() < 0) {
            addTableEdge(input.source(), input.weight(), target, place, 1, input.source(), 0);
          } else {
            int columns = decisions.span(input.other());
            addTableEdge(input.source(), input.weight(), target, place, columns, input.other(), 1);
            addTableEdge(input.other(), input.weight(), target, place, 1, input.source(), columns);
          }
        } else if (input.row() >= 0) {
          int edge = --rowStart[firstRow[input.source()] + input.row()];
          rowTargets[edge] = target;
          rowWeights[edge] = input.weight();
        } else {
          int edge = --nodeStart[input.source()];
          nodeTargets[edge] = target;
          nodeWeights[edge] = input.weight();
        }
      }
    }
  }

  /** About how many edges a change of the decision follows. */
  int fanOut(int decision) {
    int rows = firstRow[decision + 1] - firstRow[decision];
    int rowEdges = rowStart[firstRow[decision + 1]] - rowStart[firstRow[decision]];
    return nodeStart[decision + 1]
        - nodeStart[decision]
        + tableStart[decision + 1]
        - tableStart[decision]
        + 2 * rowEdges / Math.max(1, rows);
  }

  private void addTableEdge(int decision, long weight, int... numbers) {
    int edge = --tableStart[decision];
    tableWeights[edge] = weight;
    System.arraycopy(numbers, 0, tableEdges, TABLE_WIDTH * edge, TABLE_WIDTH);
  }

  private static int accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
    return counts[counts.length - 1];
  }
}
