package org.setm.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The 2SC bound. The elements are dealt to two sides, and each set is cut into pairs, one element
 * from each side, which share its cost. The cheapest cover by those edges costs
 *
 * <pre>
 * Σ cheapest[v] - (the heaviest matching, where an edge weighs cheapest[a] + cheapest[b] - cost)
 * </pre>
 *
 * The matching is kept from call to call, and repaired only where the part differs.
 */
final class EdgeCover implements CoverBound.Proposer {
  /** Costs are scaled to about this, so that they can be shared out in whole numbers. */
  private static final double SCALED = 0x1p40;

  /** Both ends are the same if an element found no partner. */
  private record Edge(int a, int b, int column, long cost) {}

  private final List<Edge> edges = new ArrayList<>();
  private final int[] edgeCounts;
  private final int rowCount;
  private final double scale;
  private final Matching matching;

  EdgeCover(BinaryProgram whole) {
    rowCount = whole.rows.length;
    edgeCounts = new int[whole.costs.length];
    scale = SCALED / Math.max(1, Arrays.stream(whole.costs).max().orElse(1));
    boolean[] left = sides(whole);
    for (int j = 0; j < whole.costs.length; j++) {
      int[] elements =
          Arrays.stream(whole.inRow, whole.starts[j], whole.starts[j + 1])
              .filter(i -> whole.rows[i].covers)
              .toArray();
      int[] a = Arrays.stream(elements).filter(i -> left[i]).toArray();
      int[] b = Arrays.stream(elements).filter(i -> !left[i]).toArray();
      edgeCounts[j] = Math.max(a.length, b.length);
      for (int k = 0; k < edgeCounts[j]; k++) {
        // A share for each element is fairer than one for each edge, and gives a higher bound.
        long share = (long) (scale * (double) Math.max(0, whole.costs[j]) / elements.length);
        long cost = k < Math.min(a.length, b.length) ? 2 * share : share;
        edges.add(new Edge(k < a.length ? a[k] : b[k], k < b.length ? b[k] : a[k], j, cost));
      }
    }
    matching =
        new Matching(
            rowCount,
            edges.stream().mapToInt(Edge::a).toArray(),
            edges.stream().mapToInt(Edge::b).toArray());
  }

  @Override
  public double[] propose(BinaryProgram part, double[] multipliers, long upperBound, int rounds) {
    int[] places = new int[edgeCounts.length];
    Arrays.fill(places, -1);
    for (int j = 0; j < part.ids.length; j++) {
      places[part.ids[j]] = j;
    }
    // An element that is covered already costs nothing.
    long[] cheapest = new long[rowCount];
    int[] cheapestEdge = new int[rowCount];
    Arrays.fill(cheapestEdge, -1);
    for (BinaryProgram.Row row : part.rows) {
      cheapest[row.id] = Long.MAX_VALUE;
    }
    for (int e = 0; e < edges.size(); e++) {
      Edge edge = edges.get(e);
      for (int end = 0; end < 2 && places[edge.column] >= 0; end++) {
        int v = end == 0 ? edge.a : edge.b;
        if (edge.cost < cheapest[v]) {
          cheapest[v] = edge.cost;
          cheapestEdge[v] = e;
        }
      }
    }
    long[] weights = new long[edges.size()];
    for (int e = 0; e < weights.length; e++) {
      Edge edge = edges.get(e);
      weights[e] =
          places[edge.column] < 0 || edge.a == edge.b
              ? 0
              : Math.max(0, cheapest[edge.a] + cheapest[edge.b] - edge.cost);
    }
    matching.reweigh(weights);
    double[] taken = new double[part.costs.length];
    for (BinaryProgram.Row row : part.rows) {
      int e = matching.edgeAt(row.id) >= 0 ? matching.edgeAt(row.id) : cheapestEdge[row.id];
      multipliers[row.id] = e < 0 ? 0 : (double) (cheapest[row.id] - matching.dual(row.id)) / scale;
      if (e >= 0) {
        taken[places[edges.get(e).column]] += 0.5 / edgeCounts[edges.get(e).column];
      }
    }
    return taken;
  }

  /** Each element goes to the side that its sets have fewer elements on so far. */
  private static boolean[] sides(BinaryProgram whole) {
    boolean[] left = new boolean[whole.rows.length];
    int[] excess = new int[whole.costs.length];
    for (BinaryProgram.Row row : whole.rows) {
      left[row.id] = Arrays.stream(row.columns).map(column -> excess[column]).sum() <= 0;
      for (int column : row.columns) {
        excess[column] += !row.covers ? 0 : left[row.id] ? 1 : -1;
      }
    }
    return left;
  }
}
