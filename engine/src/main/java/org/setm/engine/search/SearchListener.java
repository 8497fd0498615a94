package org.setm.engine.search;

import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Assignment;

/** Follows a search. Calls may come from any of its threads, one at a time. */
@FunctionalInterface
public interface SearchListener {
  enum Phase {
    REDUCING,
    ENCODING,
    SEARCHING
  }

  /** A solution that has passed the evaluator. None comes twice. */
  void found(Assignment solution);

  default void entered(Phase phase) {}

  /** Roughly what share of the search is done, from 0 to 1, if the method can tell. */
  default void covered(double share) {}

  /**
   * The best value or its bound has moved. {@code better} is the checked solution, if there is a
   * new one.
   */
  default void progressed(ObjectiveBounds standing, @Nullable Assignment better) {}
}
