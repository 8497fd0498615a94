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
 * @param objective the best value found, as an integer or a fraction such as {@code 5/2}; with
 *     several priorities, that of the greatest
 * @param bound no solution is better than this
 * @param levels the value and the bound of each priority, the greatest first
 * @param plan the first solution, which is the best if the search had goals
 * @param changes of that solution, if the search was to stay near a plan
 */
public record Result(
    Status status,
    boolean complete,
    long count,
    Optional<String> objective,
    Optional<String> bound,
    List<Diagnostic> diagnostics,
    List<Level> levels,
    Optional<Plan> plan,
    Optional<Changes> changes) {
  public Result(
      Status status,
      boolean complete,
      long count,
      Optional<String> objective,
      Optional<String> bound,
      List<Diagnostic> diagnostics) {
    this(
        status,
        complete,
        count,
        objective,
        bound,
        diagnostics,
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  public enum Status {
    SATISFIABLE,
    OPTIMAL,
    UNATTAINED,
    UNBOUNDED,
    UNSATISFIABLE,
    UNKNOWN
  }

  static Result of(Solving solving, Optional<Plan> plan) {
    Outcome outcome = solving.outcome();
    Optional<ObjectiveBounds> standing = Optional.ofNullable(outcome.standing());
    return new Result(
        Status.valueOf(outcome.status().name()),
        outcome.complete(),
        outcome.count(),
        standing.map(ObjectiveBounds::objective).map(ValueText::fraction),
        standing.map(ObjectiveBounds::bound).map(ValueText::fraction),
        Diagnostic.allOf(solving.problems()),
        Level.allOf(solving.score()),
        plan,
        Optional.ofNullable(solving.changes()).map(Changes::of));
  }
}
