package org.setm.engine.search.local;

import java.util.Arrays;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.State;

/**
 * Dynamic constraint weighting. A weight grows while its constraint is violated, and decays back to
 * its base, which makes a typical step of each constraint count about the same.
 */
final class Penalties {
  private static final int FEW_VIOLATED = 2;
  private static final int MOST_RAISED = 32;
  private static final double MOST_FACTOR = 1e9;

  private final State state;
  private final double[] bases;
  private final int[] raised;
  private int raisedCount;
  private int cursor;

  /** By node, the typical change of its violation in a move. */
  Penalties(State state, double[] steps) {
    this.state = state;
    bases = Arrays.stream(steps).map(step -> 1 / Math.max(1, step)).toArray();
    raised = new int[steps.length];
    for (int node = 0; node < bases.length; node++) {
      state.setWeight(node, bases[node]);
    }
  }

  /** Makes a constraint so heavy that no move breaks it. */
  void harden(int constraint) {
    bases[constraint] = MOST_FACTOR;
    state.setWeight(constraint, MOST_FACTOR);
  }

  /** Forgets what it has learnt. */
  void reset() {
    while (raisedCount > 0) {
      int constraint = raised[--raisedCount];
      state.setWeight(constraint, bases[constraint]);
    }
  }

  void update(double growth, double decay, Dice dice) {
    int violated = state.violatedCount();
    // With many violated, growth would outrun decay, and the weights would be noise.
    double pace = Math.min(1, (double) FEW_VIOLATED / violated);
    double factor = 1 + growth * pace * Math.max(1, (double) violated / MOST_RAISED);
    for (int i = 0; i < Math.min(violated, MOST_RAISED); i++) {
      int constraint = state.violated(violated <= MOST_RAISED ? i : dice.below(violated));
      double weight = state.weight(constraint);
      if (weight == bases[constraint]) {
        raised[raisedCount++] = constraint;
      }
      state.setWeight(constraint, Math.min(MOST_FACTOR * bases[constraint], weight * factor));
    }
    // Each update decays a part of the list, by as much more as that part is smaller.
    int part = Math.min(raisedCount, 2 * MOST_RAISED);
    double fading = part == 0 ? 1 : Math.exp(-decay * pace * raisedCount / part);
    for (int i = 0; i < part && raisedCount > 0; i++) {
      cursor = cursor + 1 >= raisedCount ? 0 : cursor + 1;
      int constraint = raised[cursor];
      double weight = Math.max(bases[constraint], state.weight(constraint) * fading);
      state.setWeight(constraint, weight);
      if (weight == bases[constraint]) {
        raised[cursor] = raised[--raisedCount];
      }
    }
  }
}
