package org.setm.engine.search.local.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of the cost that is a sum of one amount for each decision, such as an assignment's. */
public final class Prices {
  private static final int CANDIDATES = 12;
  private static final int DEEPEST = 3;

  private final Decisions decisions;

  /** By decision and row. */
  private final double[] @Nullable [] amounts;

  private final long[][] cheapest;

  Prices(List<Node> nodes, int cost, Decisions decisions) {
    this.decisions = decisions;
    amounts = new double[decisions.count()][];
    if (cost >= 0) {
      gather(nodes, cost, 1, DEEPEST);
    }
    cheapest =
        IntStream.range(0, amounts.length).mapToObj(this::findCheapest).toArray(long[][]::new);
  }

  /** For a value of the decision's domain. */
  public double of(int decision, long value) {
    double[] own = amounts[decision];
    return own == null ? 0 : own[(int) (value - decisions.offset(decision))];
  }

  /** A few of its values, cheapest first. None if it has no price, or only two values. */
  public long[] cheapest(int decision) {
    return cheapest[decision];
  }

  private long[] findCheapest(int decision) {
    return amounts[decision] == null || decisions.domain(decision).size() <= 2
        ? new long[0]
        : Arrays.stream(decisions.domain(decision).toArray())
            .boxed()
            .sorted(Comparator.comparingDouble(value -> of(decision, value)))
            .limit(CANDIDATES)
            .mapToLong(Long::longValue)
            .toArray();
  }

  private void gather(List<Node> nodes, int node, double factor, int depth) {
    for (Node.Input input : nodes.get(node).inputs()) {
      double weight = factor * (double) input.weight();
      Tables.Table table = input.table();
      if (input.row() >= 0) {
        rowsOf(input.source())[input.row()] += weight;
      } else if (table != null && input.other() < 0) {
        double[] own = rowsOf(input.source());
        Arrays.setAll(own, row -> own[row] + weight * (double) table.cells[row]);
      } else if (depth > 0 && nodes.get(input.source()).kind() == Node.Kind.SUM) {
        gather(nodes, input.source(), weight, depth - 1);
      }
    }
  }

  private double[] rowsOf(int decision) {
    double[] own = amounts[decision];
    if (own == null) {
      own = new double[decisions.span(decision)];
      amounts[decision] = own;
    }
    return own;
  }
}
