package org.setm.engine.search.symmetry;

import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;

/** The search under one assumed group, in turns. */
interface Trial {
  /** {@code effort} is in conflicts of the SAT solver, or what takes as long. */
  record Turn(long effort, @Nullable Assignment solution, boolean goesOn) {}

  /** The lower, the sooner its next turn. */
  double due();

  Turn take(Budget budget);
}
