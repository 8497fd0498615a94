package org.setm.engine.search;

import org.setm.engine.model.Assignment;

/** Follows a search, on the thread that runs it. */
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
}
