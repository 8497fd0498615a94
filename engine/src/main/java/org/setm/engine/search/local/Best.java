package org.setm.engine.search.local;

import java.util.Optional;
import org.setm.engine.model.Assignment;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.local.graph.State;

/** The best solution that one worker has met. It is copied and handed on only now and then. */
final class Best {
  /** Checking a solution costs about so much work for each term, and should take a small share. */
  private static final long WORK_PER_TERM = 400;

  private static final long LEAST_PAUSE = 2_000_000;

  private final Graph graph;
  private final State state;
  private final SharedState shared;
  private final long[] values;
  private final long pause;
  private long cost = Long.MAX_VALUE;
  private boolean exists;

  /** Whether the state is the best, and is not copied yet. */
  private boolean isLive;

  private boolean isNews;
  private long nextOffer;

  Best(Graph graph, State state, SharedState shared, int terms) {
    this.graph = graph;
    this.state = state;
    this.shared = shared;
    values = new long[graph.nodeCount()];
    pause = Math.max(LEAST_PAUSE, WORK_PER_TERM * terms);
  }

  boolean exists() {
    return exists;
  }

  long cost() {
    return cost;
  }

  /** Commits the open move. Returns whether it has led to a better solution. */
  boolean commit() {
    boolean isSolution = state.isFeasible();
    boolean isBetter = isSolution && (!exists || state.cost() < cost);
    if (isLive && !(isSolution && state.cost() <= cost)) {
      keep();
    }
    state.commit();
    if (isBetter) {
      cost = state.cost();
      exists = true;
      isLive = true;
      isNews = true;
    }
    return isBetter;
  }

  /** Copies the best, before the state is changed in any other way than by {@link #commit}. */
  void keep() {
    if (isLive) {
      state.copyCommitted(values);
      isLive = false;
    }
  }

  /** Between moves. */
  void offerIfDue() {
    if (state.work() >= nextOffer || cost <= shared.lowerBound()) {
      offer();
    }
  }

  void offer() {
    if (isNews && (!graph.hasCost() || cost <= shared.upperBound())) {
      keep();
      nextOffer = state.work() + pause;
      isNews = false;
      shared.offer(graph.solution(values));
    }
  }

  /** Puts the state at the best solution of any engine, or else at a new suggestion, if any. */
  void restore() {
    keep();
    Optional<Assignment> theirs =
        !exists || shared.upperBound() < cost - 1
            ? shared.best().or(shared::takeSuggestion)
            : Optional.empty();
    if (exists || theirs.isPresent()) {
      long[] decided = theirs.map(graph::decisionsIn).orElse(values);
      for (int decision = 0; decision < graph.decisions().count(); decision++) {
        // No constraint of the graph keeps a decision within its domain.
        if (graph.decisions().domain(decision).contains(decided[decision])) {
          state.assign(decision, decided[decision]);
        }
      }
      state.settle();
      state.alignPivots();
      commit();
    }
  }
}
