package org.setm.engine.repair;

import java.util.function.Predicate;
import org.setm.engine.base.Budget;

/** Shares a budget between two searches, in turns that grow, so that neither starves the other. */
final class Rounds {
  private static final double FIRST_SECONDS = 5;
  private static final double GROWTH = 4;

  private Rounds() {}

  /** Each search returns whether it is finished. The other then has all the time that is left. */
  static void alternate(Predicate<Budget> first, Predicate<Budget> second, Budget budget) {
    for (double turn = FIRST_SECONDS; !budget.hasEnded(); turn *= GROWTH) {
      double seconds = Math.min(turn, budget.secondsLeft() / 2);
      if (first.test(budget.atMost(seconds))) {
        finish(second, budget);
        return;
      } else if (second.test(budget.atMost(seconds))) {
        finish(first, budget);
        return;
      }
    }
  }

  @SuppressWarnings("ReturnValueIgnored") // Finished or not, it has had all the time.
  private static void finish(Predicate<Budget> search, Budget budget) {
    search.test(budget);
  }
}
