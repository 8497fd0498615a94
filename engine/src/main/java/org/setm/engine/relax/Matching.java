package org.setm.engine.relax;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A heaviest matching in a bipartite graph whose weights change, by the Hungarian method. It keeps
 * a dual for each vertex such that
 *
 * <pre>
 * dual[a] + dual[b] ≥ weight on every edge, with equality on a matched one
 * dual ≥ 0, with equality at an unmatched vertex
 * </pre>
 */
final class Matching {
  private record Reached(long distance, int vertex) {}

  private final int[] firstEnds;
  private final int[] secondEnds;
  private final int[][] edgesOf;
  private final long[] duals;
  private final int[] matched;
  private long[] weights;

  Matching(int vertexCount, int[] firstEnds, int[] secondEnds) {
    this.firstEnds = firstEnds;
    this.secondEnds = secondEnds;
    weights = new long[firstEnds.length];
    duals = new long[vertexCount];
    matched = new int[vertexCount];
    Arrays.fill(matched, -1);
    List<IntStream.Builder> lists = Stream.generate(IntStream::builder).limit(vertexCount).toList();
    for (int e = 0; e < firstEnds.length; e++) {
      if (firstEnds[e] != secondEnds[e]) {
        lists.get(firstEnds[e]).add(e);
        lists.get(secondEnds[e]).add(e);
      }
    }
    edgesOf = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /** The matched edge at a vertex, or -1. */
  int edgeAt(int vertex) {
    return matched[vertex];
  }

  long dual(int vertex) {
    return duals[vertex];
  }

  /** The weights are not negative, and zero on a loop. */
  void reweigh(long[] fresh) {
    weights = fresh;
    for (int e = 0; e < weights.length; e++) {
      int a = firstEnds[e];
      long slack = slack(e);
      if (slack < 0 || (slack > 0 && matched[a] == e)) {
        unmatch(a);
        duals[a] -= Math.min(0, slack);
      }
    }
    for (int vertex = 0; vertex < duals.length; vertex++) {
      if (matched[vertex] < 0 && duals[vertex] > 0) {
        grow(vertex);
      }
    }
  }

  /**
   * Lowers the duals on the root's side of an alternating tree, and raises those on the other,
   * until the tree reaches an unmatched vertex or a dual reaches zero.
   */
  private void grow(int root) {
    Map<Integer, Long> distances = new HashMap<>();
    Map<Integer, Long> far = new HashMap<>();
    Map<Integer, Integer> through = new HashMap<>();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Reached::distance).thenComparingInt(Reached::vertex));
    long shift = Long.MAX_VALUE;
    int end = root;
    for (Reached own = new Reached(0, root); own != null; ) {
      distances.put(own.vertex, own.distance);
      if (own.distance + duals[own.vertex] < shift) {
        shift = own.distance + duals[own.vertex];
        end = own.vertex;
      }
      for (int e : edgesOf[own.vertex]) {
        int other = across(e, own.vertex);
        long distance = own.distance + slack(e);
        if (weights[e] > 0 && distance < Math.min(shift, far.getOrDefault(other, Long.MAX_VALUE))) {
          far.put(other, distance);
          through.put(other, e);
          queue.add(new Reached(distance, other));
        }
      }
      own = null;
      while (own == null && !queue.isEmpty() && queue.element().distance < shift) {
        Reached next = queue.remove();
        if (matched[next.vertex] < 0) {
          shift = next.distance;
          end = next.vertex;
        } else if (!distances.containsKey(across(matched[next.vertex], next.vertex))) {
          own = new Reached(next.distance, across(matched[next.vertex], next.vertex));
        }
      }
    }
    long total = shift;
    distances.forEach((vertex, distance) -> duals[vertex] -= Math.max(0, total - distance));
    far.forEach((vertex, distance) -> duals[vertex] += Math.max(0, total - distance));
    flip(distances.containsKey(end) ? unmatch(end) : end, through);
  }

  /** Swaps the matched and unmatched edges on the way from an unmatched vertex back to the root. */
  private void flip(int start, Map<Integer, Integer> through) {
    for (int vertex = start; vertex >= 0; ) {
      int e = requireNonNull(through.get(vertex));
      int partner = across(e, vertex);
      int freed = unmatch(partner);
      matched[vertex] = e;
      matched[partner] = e;
      vertex = freed;
    }
  }

  /** Returns the vertex's former partner, or -1. */
  private int unmatch(int vertex) {
    int partner = matched[vertex] < 0 ? -1 : across(matched[vertex], vertex);
    if (partner >= 0) {
      matched[vertex] = -1;
      matched[partner] = -1;
    }
    return partner;
  }

  private long slack(int edge) {
    return duals[firstEnds[edge]] + duals[secondEnds[edge]] - weights[edge];
  }

  private int across(int edge, int vertex) {
    return firstEnds[edge] ^ secondEnds[edge] ^ vertex;
  }
}
