package org.setm.engine.search.local;

import java.util.Arrays;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.local.graph.Prices;
import org.setm.engine.search.local.graph.State;

/**
 * Passes values round a cycle of decisions, which keeps their counts and lowers their prices: the
 * neighbourhood of Thompson and Orlin. A label-correcting search follows only paths that have
 * gained so far, as each cycle that gains has a start from which it does.
 */
final class CyclicExchange {
  private static final int MOST_STEPS = 3000;
  private static final int MOST_MEMBERS = 5000;

  /** A power of two, and at least the range of a decision that has prices. */
  private static final int BUCKETS = 1024;

  private final State state;
  private final Prices prices;
  private final Proposed proposed;

  /** The group's decisions, in a list for each value. */
  private final int[] firstHolders = new int[BUCKETS];

  private final int[] nextHolders;

  /** For a decision on a path: who takes its value, and what the path costs up to there. */
  private final int[] takers;

  private final double[] distances;
  private final int[] queue = new int[MOST_STEPS + MOST_MEMBERS + 1];

  CyclicExchange(Graph graph, State state, Proposed proposed) {
    this.state = state;
    this.proposed = proposed;
    prices = graph.prices();
    nextHolders = new int[graph.decisions().count()];
    takers = new int[nextHolders.length];
    distances = new double[nextHolders.length];
    Arrays.fill(firstHolders, -1);
  }

  boolean suits(int decision) {
    return prices.cheapest(decision).length > 0;
  }

  /** Proposes a cycle through decisions of the group, if it finds one. */
  void propose(int start, int[] group) {
    if (group.length > MOST_MEMBERS || !suits(start)) {
      return;
    }
    for (int decision : group) {
      distances[decision] = 0;
      nextHolders[decision] = firstHolders[bucket(state.value(decision))];
      firstHolders[bucket(state.value(decision))] = decision;
    }
    takers[start] = -1;
    state.charge(group.length + search(start));
    for (int decision : group) {
      firstHolders[bucket(state.value(decision))] = -1;
    }
  }

  /** Returns the steps that it took. */
  private int search(int start) {
    int steps = 0;
    int end = 0;
    queue[end++] = start;
    for (int next = 0; next < end; next++) {
      int decision = queue[next];
      double freed = distances[decision] - prices.of(decision, state.value(decision));
      long vacated = state.value(start);
      if (proposed.domain(decision).contains(vacated) && freed + prices.of(decision, vacated) < 0) {
        close(decision, start);
        return steps;
      }
      for (long value : prices.cheapest(decision)) {
        double distance = freed + prices.of(decision, value);
        if (distance >= 0 || ++steps > MOST_STEPS) {
          break;
        }
        for (int holder = firstHolders[bucket(value)];
            holder >= 0;
            holder = nextHolders[holder], steps++) {
          if (value != state.value(decision)
              && state.value(holder) == value
              && distance < distances[holder]) {
            if (leadsTo(holder, decision)) {
              close(decision, holder);
              return steps;
            }
            distances[holder] = distance;
            takers[holder] = decision;
            queue[end++] = holder;
          }
        }
      }
    }
    return steps;
  }

  private boolean leadsTo(int earlier, int later) {
    int at = later;
    while (at >= 0 && at != earlier) {
      at = takers[at];
    }
    return at >= 0;
  }

  private void close(int last, int first) {
    proposed.set(last, state.value(first));
    for (int at = last; at != first; at = takers[at]) {
      proposed.set(takers[at], state.value(at));
    }
  }

  private static int bucket(long value) {
    return (int) value & (BUCKETS - 1);
  }
}
