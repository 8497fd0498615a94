package org.setm.engine.automorphism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hash-consed graph with labels on its nodes and edges, in which children come before their
 * parents. Its <i>points</i> are the leaves that may be permuted. The last node is the root.
 */
final class Dag {
  private static final class Node {
    final int label;

    /** Ascending. Each has its label in the upper half, and its child in the lower. */
    final long[] edges;

    Node(int label, long[] edges) {
      this.label = label;
      this.edges = edges;
      Arrays.sort(edges);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node node && label == node.label && Arrays.equals(edges, node.edges);
    }

    @Override
    public int hashCode() {
      long hash = label;
      for (long edge : edges) {
        hash = mix(hash, edge);
      }
      return (int) hash;
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Object, Integer> labels = new HashMap<>();
  private long size;

  /** A leaf that differs from every other. Only points with equal labels may be exchanged. */
  int point(Object label) {
    return add(new Node(number(label), new long[0]));
  }

  /** The order of the edges plays no part. */
  int node(Object label, long... edges) {
    return numbers.computeIfAbsent(new Node(number(label), edges), this::add);
  }

  long edge(Object label, int child) {
    return (long) number(label) << Integer.SIZE | child;
  }

  int nodeCount() {
    return nodes.size();
  }

  /** In nodes and edges. */
  long size() {
    return size;
  }

  /** Whether exchanging each node for its image maps the root onto itself. This is exact. */
  boolean isKeptBy(Map<Integer, Integer> ofPoints) {
    int[] images = IntStream.range(0, nodes.size()).toArray();
    for (Map.Entry<Integer, Integer> move : ofPoints.entrySet()) {
      if (nodes.get(move.getKey()).label != nodes.get(move.getValue()).label) {
        return false;
      }
      images[move.getKey()] = move.getValue();
    }
    for (int n = 0; n < images.length; n++) {
      Node node = nodes.get(n);
      long[] moved = null;
      for (int i = 0; i < node.edges.length; i++) {
        int child = (int) node.edges[i];
        if (images[child] != child) {
          moved = moved == null ? node.edges.clone() : moved;
          moved[i] += images[child] - child;
        }
      }
      if (moved != null) {
        Integer image = numbers.get(new Node(node.label, moved));
        if (image == null) {
          return false;
        }
        images[n] = image;
      }
    }
    return images[images.length - 1] == images.length - 1;
  }

  /**
   * One round of colour refinement, up to the root and down again. Colours are hashes, so equal
   * ones only suggest a symmetry.
   */
  void refine(long[] colours) {
    for (int n = 0; n < colours.length; n++) {
      long below = 0;
      for (long edge : nodes.get(n).edges) {
        below += mix(edge >> Integer.SIZE, colours[(int) edge]);
      }
      colours[n] = mix(mix(colours[n], nodes.get(n).label), below);
    }
    long[] above = new long[colours.length];
    for (int n = colours.length - 1; n >= 0; n--) {
      colours[n] = mix(colours[n], above[n]);
      for (long edge : nodes.get(n).edges) {
        above[(int) edge] += mix(edge >> Integer.SIZE, colours[n]);
      }
    }
  }

  /** SplitMix64's finaliser, on two numbers. */
  static long mix(long first, long second) {
    long bits = (first + 1) * 0x9E3779B97F4A7C15L + second;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  private int number(Object label) {
    return labels.computeIfAbsent(label, key -> labels.size());
  }

  private int add(Node node) {
    nodes.add(node);
    size += 1 + node.edges.length;
    return nodes.size() - 1;
  }
}
