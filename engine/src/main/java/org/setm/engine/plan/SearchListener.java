package org.setm.engine.plan;

import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Assignment;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;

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

  /** Names the engine to thank for the solution that is {@link #found} next. */
  default void answered(Method engine) {}

  /** Names the engine to thank for what has {@link #progressed} next: a solution, or a bound. */
  default void credited(Method engine, boolean solution) {}

  /** Which engines run, and why the others do not. */
  default void noted(String sentence) {}

  /** Roughly what share of the search is done, from 0 to 1, if the method can tell. */
  default void covered(double share) {}

  /**
   * The best value or its bound has moved. {@code better} is the checked solution, if there is a
   * new one.
   */
  default void progressed(ObjectiveBounds standing, @Nullable Assignment better) {}
}
