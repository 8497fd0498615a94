package org.setm.engine.search.local;

import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.search.local.graph.Decisions;
import org.setm.engine.search.local.graph.State;

/** The changes of a move, gathered first so that one outside its domain rejects them all. */
final class Proposed {
  private final State state;
  private final IntSet[] domains;
  private final int[] decisions;
  private final long[] values;
  private final boolean[] isListed;
  private int size;
  private boolean isSound = true;

  Proposed(State state, Decisions all) {
    this.state = state;
    domains = IntStream.range(0, all.count()).mapToObj(all::domain).toArray(IntSet[]::new);
    decisions = new int[all.count()];
    values = new long[all.count()];
    isListed = new boolean[all.count()];
  }

  IntSet domain(int decision) {
    return domains[decision];
  }

  int size() {
    return size;
  }

  int decision(int place) {
    return decisions[place];
  }

  boolean has(int decision) {
    return isListed[decision];
  }

  void set(int decision, long value) {
    if (isListed[decision] || !domains[decision].contains(value)) {
      isSound = false;
    } else {
      isListed[decision] = true;
      decisions[size] = decision;
      values[size++] = value;
    }
  }

  void swap(int first, int second) {
    set(first, state.value(second));
    set(second, state.value(first));
  }

  void reject() {
    isSound = false;
  }

  /** Assigns and settles them, unless they are rejected. Returns whether anything has changed. */
  boolean apply() {
    boolean changes = false;
    for (int i = 0; i < size; i++) {
      isListed[decisions[i]] = false;
      if (isSound && state.value(decisions[i]) != values[i]) {
        state.assign(decisions[i], values[i]);
        changes = true;
      }
    }
    size = 0;
    isSound = true;
    state.settle();
    return changes;
  }
}
