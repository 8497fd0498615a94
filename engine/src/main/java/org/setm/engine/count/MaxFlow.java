package org.setm.engine.count;

import java.util.Arrays;
import org.setm.engine.base.Budget;

/** Dinic's maximum flow. Edge {@code e ^ 1} is the reverse of edge {@code e}. */
final class MaxFlow {
  static final int SOURCE = 0;
  static final int SINK = 1;

  private int[] heads = new int[64];
  private int[] nexts = new int[64];
  private long[] rooms = new long[64];
  private int[] firsts = {-1, -1};
  private int[] distances = {};
  private int nodes = 2;
  private int edges;

  int addNode() {
    if (nodes == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * nodes);
    }
    firsts[nodes] = -1;
    return nodes++;
  }

  int addEdge(int from, int to, long capacity) {
    if (edges == heads.length) {
      heads = Arrays.copyOf(heads, 2 * edges);
      nexts = Arrays.copyOf(nexts, 2 * edges);
      rooms = Arrays.copyOf(rooms, 2 * edges);
    }
    addArc(from, to, capacity);
    addArc(to, from, 0);
    return edges - 2;
  }

  void run(Budget budget) {
    for (measure(); reachesSink(SOURCE); measure()) {
      budget.check();
      block();
    }
  }

  /** After a run: whether the node is on the sink's side of the cut that is nearest the sink. */
  boolean reachesSink(int node) {
    return distances[node] >= 0;
  }

  boolean isCut(int edge) {
    return reachesSink(heads[edge]) && !reachesSink(heads[edge ^ 1]);
  }

  private void addArc(int from, int to, long room) {
    heads[edges] = to;
    rooms[edges] = room;
    nexts[edges] = firsts[from];
    firsts[from] = edges++;
  }

  private void measure() {
    distances = new int[nodes];
    Arrays.fill(distances, -1);
    distances[SINK] = 0;
    int[] queue = new int[nodes];
    queue[0] = SINK;
    for (int next = 0, end = 1; next < end; next++) {
      for (int edge = firsts[queue[next]]; edge >= 0; edge = nexts[edge]) {
        if (rooms[edge ^ 1] > 0 && distances[heads[edge]] < 0) {
          distances[heads[edge]] = distances[queue[next]] + 1;
          queue[end++] = heads[edge];
        }
      }
    }
  }

  /** Saturates an edge of every shortest path. */
  private void block() {
    int[] current = Arrays.copyOf(firsts, nodes);
    int[] path = new int[distances[SOURCE]];
    int length = 0;
    while (length > 0 || current[SOURCE] >= 0) {
      int at = length == 0 ? SOURCE : heads[path[length - 1]];
      int edge = current[at];
      if (at == SINK) {
        long amount = Long.MAX_VALUE;
        for (int step : path) {
          amount = Math.min(amount, rooms[step]);
        }
        for (int step : path) {
          rooms[step] -= amount;
          rooms[step ^ 1] += amount;
        }
        length = 0;
      } else if (edge < 0) {
        int back = heads[path[--length] ^ 1];
        current[back] = nexts[current[back]];
      } else if (rooms[edge] > 0 && distances[heads[edge]] == distances[at] - 1) {
        path[length++] = edge;
      } else {
        current[at] = nexts[edge];
      }
    }
  }
}
