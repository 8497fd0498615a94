package org.setm.engine.base;

import java.util.stream.IntStream;

/** Union-find on the numbers from zero, with path halving. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int count) {
    parents = IntStream.range(0, count).toArray();
  }

  /** The least member of this one's class. */
  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public void union(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
