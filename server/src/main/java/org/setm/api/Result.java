package org.setm.api;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.ValueText;
import org.setm.engine.plan.Outcome;
import org.setm.engine.search.ObjectiveBounds;

/**
 * How a search ended, as {@code setm solve --json} tells it.
 *
 * @param complete whether the count is exact, or the optimum is proved
 * @param objective the best value found, as an integer or a fraction such as {@code 5/2}
 * @param bound no solution is better than this
 */
public record Result(
    Status status,
    boolean complete,
    long count,
    Optional<String> objective,
    Optional<String> bound,
    List<Diagnostic> diagnostics) {
  public enum Status {
    SATISFIABLE,
    OPTIMAL,
    UNATTAINED,
    UNBOUNDED,
    UNSATISFIABLE,
    UNKNOWN
  }

  static Result of(Solving solving) {
    Outcome outcome = solving.outcome();
    Optional<ObjectiveBounds> standing = Optional.ofNullable(outcome.standing());
    return new Result(
        Status.valueOf(outcome.status().name()),
        outcome.complete(),
        outcome.count(),
        standing.map(ObjectiveBounds::objective).map(ValueText::fraction),
        standing.map(ObjectiveBounds::bound).map(ValueText::fraction),
        Diagnostic.allOf(solving.problems()));
  }
}
