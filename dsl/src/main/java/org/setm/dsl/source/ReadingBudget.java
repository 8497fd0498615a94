package org.setm.dsl.source;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;

/**
 * The budget for parsing and checking a model and its data. It belongs to the thread, because Xtext
 * calls the parser and the checker, and passes them nothing of ours.
 */
public final class ReadingBudget {
  private static final ThreadLocal<Budget> CURRENT = ThreadLocal.withInitial(Budget::unlimited);

  private ReadingBudget() {}

  /** Throws {@link StoppedException} if the budget ends while the work is reading. */
  public static <T extends @Nullable Object> T within(Budget budget, Supplier<T> work) {
    Budget outer = CURRENT.get();
    CURRENT.set(budget);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** For each loop whose length follows that of a text. */
  public static void tick() {
    CURRENT.get().tick();
  }
}
