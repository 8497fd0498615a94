package org.setm.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Origin;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;

/**
 * How a search ended.
 *
 * @param count the number of solutions found
 * @param complete whether there are no others, or, if only the best was wanted, whether it is
 *     proved
 * @param variables the number of SAT variables
 * @param refutation the reduction, if it alone showed that there is no solution
 * @param standing null unless the search had an objective
 * @param nonlinear the statement whose product of reals kept the search from an answer
 * @param method the one that ended the search, or else the one that found the last solution
 * @param warnings of engines that failed, or that another one contradicted
 * @param stopped whether the budget had ended by then
 */
public record Outcome(
    long count,
    boolean complete,
    int variables,
    long clauses,
    @Nullable Reduction refutation,
    @Nullable ObjectiveBounds standing,
    @Nullable Origin nonlinear,
    @Nullable Method method,
    List<String> warnings,
    boolean stopped) {
  /** For work that was stopped before the search began. */
  public static final Outcome NOT_STARTED =
      new Outcome(0, false, 0, 0, null, null, null, null, List.of(), true);

  static Outcome refutedBy(@Nullable Reduction reduction) {
    return new Outcome(0, true, 0, 0, reduction, null, null, Method.REDUCTION, List.of(), false);
  }

  public enum Status {
    SATISFIABLE,
    OPTIMAL,
    UNATTAINED,
    UNBOUNDED,
    UNSATISFIABLE,
    UNKNOWN
  }

  public Status status() {
    if (count == 0) {
      return complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
    }
    return standing == null || standing.ending() == ObjectiveBounds.Ending.OPEN
        ? Status.SATISFIABLE
        : Status.valueOf(standing.ending().name());
  }
}
