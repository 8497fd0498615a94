package org.setm.engine.plan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;

/** Finds the best solution of a model. What it has found stands if it is stopped. */
interface BestSearch {
  /**
   * Returns whether it has shown that there is no better solution, or none at all. If {@code start}
   * is a solution, the best is no worse.
   */
  boolean run(Reduction reduction, @Nullable Assignment start);

  Optional<Assignment> best();

  ObjectiveBounds bounds();

  @Nullable Method winner();

  /** The model, with only the solutions that are as good as the proved best. */
  Model equallyGood();
}
