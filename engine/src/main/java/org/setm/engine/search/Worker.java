package org.setm.engine.search;

import org.setm.engine.base.Budget;

/** An engine at work on one problem. */
@FunctionalInterface
public interface Worker {
  /**
   * Runs until the budget ends, or it has nothing more to try. The planner may pause it in {@link
   * Budget#spend}.
   *
   * @throws EngineException if it cannot go on, though other engines may
   */
  void run(SharedState state, Budget budget);
}
