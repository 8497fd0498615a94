package org.setm.engine.search.local;

import org.setm.engine.base.Budget;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.State;
import org.setm.engine.search.local.graph.Structure;

/** Moves on successors that keep them one cycle: 2-opt and Or-opt. */
final class TourMoves {
  private static final int LONGEST_MOVED = 3;

  private final State state;
  private final Proposed proposed;
  private final Dice dice;
  private final int[] decisions;
  private final long[] fixed;
  private final long first;

  TourMoves(Structure.Tour tour, State state, Proposed proposed, Dice dice) {
    this.state = state;
    this.proposed = proposed;
    this.dice = dice;
    decisions = tour.decisions().stream().mapToInt(Integer::intValue).toArray();
    fixed = tour.fixed().stream().mapToLong(Long::longValue).toArray();
    first = tour.first();
  }

  void reverse() {
    int before = dice.below(decisions.length);
    int start = next(before);
    int last = start;
    int after = next(start);
    for (int left = 1 + dice.below(1 + dice.below(decisions.length - 1));
        left > 0 && after != before;
        left--) {
      link(after, last);
      last = after;
      after = next(after);
    }
    link(before, last);
    link(start, after);
  }

  void relocate() {
    int before = dice.below(decisions.length);
    int last = next(before);
    for (int left = dice.below(dice.oneIn(4) ? decisions.length : LONGEST_MOVED);
        left > 0;
        left--) {
      last = next(last);
    }
    int host = dice.below(decisions.length);
    link(before, next(last));
    link(last, next(host));
    link(host, next(before));
  }

  /** Nearest neighbour: from each stop, the cheapest of those that are left. */
  void construct(Budget budget) {
    boolean[] taken = new boolean[decisions.length];
    taken[0] = true;
    for (int place = 0; place < decisions.length; place++) {
      taken[next(place)] |= decisions[place] < 0;
    }
    for (int at = 0, step = 0; step < decisions.length; step++, at = next(at)) {
      budget.check();
      int best = 0;
      long least = Long.MAX_VALUE;
      for (int stop = 0; stop < decisions.length && decisions[at] >= 0; stop++) {
        if (!taken[stop] && proposed.domain(decisions[at]).contains(first + stop)) {
          link(at, stop);
          proposed.apply();
          best = state.cost() < least ? stop : best;
          least = Math.min(least, state.cost());
          state.undo();
        }
      }
      link(at, best);
      proposed.apply();
      state.commit();
      taken[best] = true;
    }
  }

  /** A successor that is no index counts as the nearest one. */
  private int next(int place) {
    long value = decisions[place] < 0 ? fixed[place] : state.value(decisions[place]);
    return (int) (Math.max(first, Math.min(first + decisions.length - 1, value)) - first);
  }

  private void link(int from, int to) {
    if (decisions[from] >= 0) {
      proposed.set(decisions[from], first + to);
    } else if (fixed[from] != first + to) {
      proposed.reject();
    }
  }
}
