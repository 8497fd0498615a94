package org.setm.engine.search;

import org.jspecify.annotations.Nullable;
import org.setm.engine.reduce.Reduction;

/**
 * How a search ended.
 *
 * @param count the number of solutions found
 * @param complete whether there are no others
 * @param variables the number of SAT variables
 * @param refutation the reduction, if it alone showed that there is no solution
 */
public record Outcome(
    long count, boolean complete, int variables, long clauses, @Nullable Reduction refutation) {
  /** For work that was stopped before the search began. */
  public static final Outcome NOT_STARTED = new Outcome(0, false, 0, 0, null);

  public enum Status {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  public Status status() {
    return count > 0 ? Status.SATISFIABLE : complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }
}
