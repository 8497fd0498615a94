package org.setm.engine.search.local;

import java.util.stream.DoubleStream;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.local.graph.State;

/**
 * What random moves do to the cost and the constraints, which sets temperatures and weights.
 *
 * @param typicalRise the median change of the cost, among the moves that change it
 * @param leastRise a small one
 * @param isFlat whether few moves change the cost at all
 */
record Landscape(double typicalRise, double leastRise, boolean isFlat, Penalties penalties) {
  private static final int MOVES = 3000;
  private static final double FLAT_SHARE = 0.15;

  static Landscape sample(Graph graph, State state, Moves moves, Runnable pace) {
    double[] steps = new double[graph.nodeCount()];
    int[] stepCounts = new int[steps.length];
    DoubleStream.Builder rises = DoubleStream.builder();
    int made = 0;
    for (int i = 0; i < MOVES; i++) {
      pace.run();
      long cost = state.cost();
      made += moves.make(i % 2 == 0 ? Moves.Kind.CHANGE : Moves.Kind.SWAP_ANY) ? 1 : 0;
      if (state.cost() != cost) {
        rises.add(Math.abs((double) state.cost() - (double) cost));
      }
      for (int place = 0; place < state.touchedCount(); place++) {
        if (state.violationChange(place) != 0) {
          int node = state.touched(place);
          steps[node] +=
              (Math.abs((double) state.violationChange(place)) - steps[node]) / ++stepCounts[node];
        }
      }
      state.undo();
    }
    double[] sorted = rises.build().sorted().toArray();
    return new Landscape(
        sorted.length == 0 ? 1 : sorted[sorted.length / 2],
        sorted.length == 0 ? 1 : sorted[sorted.length / 100],
        sorted.length < FLAT_SHARE * made,
        new Penalties(state, steps));
  }
}
