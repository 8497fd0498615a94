package org.setm.engine.search;

import org.setm.engine.base.Budget;

/** Drives a search that works in turns, which grow geometrically. */
public final class Turns {
  // In conflicts of the SAT solver. Sat4j prunes its learned clauses only in a call of some
  // thousands.
  private static final long FIRST = 1000;
  private static final long LONGEST = 30_000;

  /** Encoding so many clauses takes about as long as one conflict. */
  public static final int CLAUSES_PER_CONFLICT = 20;

  private static final long WORK_PER_CONFLICT = 100;

  private Turns() {}

  /** Works about as long as that many conflicts take. Returns whether it wants another turn. */
  @FunctionalInterface
  public interface Turn {
    boolean take(long effort);
  }

  /** For a search that reports its own work to the budget. */
  public static void repeat(Budget budget, Turn turn) {
    for (long effort = FIRST; turn.take(effort); effort = Math.min(LONGEST, effort * 3 / 2)) {
      budget.check();
    }
  }

  /** For a search that runs on an {@link Budget#unmetered} budget. Each turn is charged in full. */
  public static void charge(Budget budget, Turn turn) {
    repeat(
        budget,
        effort -> {
          boolean wantsMore = turn.take(effort);
          budget.check();
          budget.spend(effort * WORK_PER_CONFLICT);
          return wantsMore;
        });
  }
}
