package org.setm.engine.search.local;

import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.search.local.graph.Decisions;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.State;

/** A first assignment, by greedy choice. */
final class Construction {
  private static final int MOST_VALUES = 600;
  private static final int SAMPLED_VALUES = 32;

  private Construction() {}

  /** Sets start empty, and other decisions anywhere. */
  static long[] start(Decisions decisions, Dice dice) {
    return IntStream.range(0, decisions.count())
        .mapToObj(decisions::domain)
        .mapToLong(
            domain ->
                domain.size() <= 2 || domain.size() > MOST_VALUES
                    ? domain.min()
                    : dice.memberOf(domain))
        .toArray();
  }

  /** Each decision in turn takes the value that violates least, and of those the cheapest. */
  static void sweep(State state, Moves moves, Dice dice, Runnable pace) {
    int[] order = moves.open().clone();
    for (int i = 0; i < order.length; i++) {
      pace.run();
      int place = i + dice.below(order.length - i);
      int decision = order[place];
      order[place] = order[i];
      IntSet domain = moves.proposed().domain(decision);
      boolean all = domain.size() <= MOST_VALUES;
      for (int tried = 0; tried < (all ? domain.size() : SAMPLED_VALUES); tried++) {
        long cost = state.cost();
        state.assign(decision, all ? domain.nth(tried) : dice.memberOf(domain));
        state.settle();
        if (state.penaltyChange() < 0 || (state.penaltyChange() == 0 && state.cost() < cost)) {
          state.commit();
        } else {
          state.undo();
        }
      }
    }
  }
}
