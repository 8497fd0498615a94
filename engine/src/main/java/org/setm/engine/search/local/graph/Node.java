package org.setm.engine.search.local.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;

/**
 * One number of the graph: a decision, a function of a weighted sum of its inputs, or a formula on
 * other nodes. A change then adds a difference to each sum that it is in.
 *
 * @param allowed the set that a test, a distance or a clamp is about
 */
record Node(
    Kind kind, long constant, List<Input> inputs, IntSet allowed, @Nullable Formula formula) {
  enum Kind {
    DECISION,
    SUM,
    /** 1 if the sum is allowed, else 0. */
    TEST,
    /** From the sum to the nearest value that is allowed. */
    DISTANCE,
    CLAMP,
    ABS,
    /** A formula that does not fall when an input rises. */
    MONOTONE,
    FORMULA
  }

  /**
   * {@code weight} times one of these: the node {@code source}; whether the decision {@code source}
   * is at {@code row}; or the table's cell for the decisions {@code source} and {@code other}.
   *
   * @param row -1 unless it tests a decision
   * @param other -1 unless the table has two decisions
   */
  record Input(long weight, int source, int row, Tables.@Nullable Table table, int other) {
    static Input ofNode(long weight, int node) {
      return new Input(weight, node, -1, null, -1);
    }
  }

  static final Node DECISION = new Node(Kind.DECISION, 0, List.of(), IntSet.ALL, null);
}
