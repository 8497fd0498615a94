package org.setm.api;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.program.Program;

/**
 * What a condition would break, or cost, as {@code setm why-not} tells it.
 *
 * @param best without the condition; near a plan, that plan's own value
 * @param objective with the condition
 * @param proved whether the status and both values are certain
 * @param plan the best that meets the condition
 */
public record WhyNot(
    Status status,
    List<Level> best,
    List<Level> objective,
    boolean proved,
    Optional<Plan> plan,
    Optional<Changes> changes,
    Optional<Conflict> conflict,
    List<Diagnostic> diagnostics) {
  public enum Status {
    IMPOSSIBLE,
    COSTS,
    FREE,
    UNKNOWN
  }

  static WhyNot of(org.setm.dsl.analysis.WhyNot answer, Program program) {
    return new WhyNot(
        Status.valueOf(answer.status().name()),
        Level.allOf(answer.best()),
        Level.allOf(answer.objective()),
        answer.proved(),
        Optional.ofNullable(answer.solution()).map(one -> new Plan(program, one)),
        Optional.ofNullable(answer.changes()).map(Changes::of),
        Optional.ofNullable(answer.conflict()).map(Conflict::of),
        Diagnostic.allOf(answer.problems()));
  }
}
