package org.setm.api;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.GoalOutcome;

/**
 * What a {@code prefer}, {@code minimize} or {@code maximize} comes to in a plan.
 *
 * @param value an integer, or a fraction such as {@code 5/2}
 * @param broken the wishes that are not met
 */
public record Goal(
    Optional<String> name,
    String file,
    int line,
    long priority,
    String value,
    List<Broken> broken) {
  public record Broken(Case wish, String weight) {}

  static Goal of(GoalOutcome outcome) {
    return new Goal(
        Optional.ofNullable(outcome.name()),
        outcome.span().source().name(),
        outcome.span().line(),
        outcome.priority(),
        ValueText.fraction(outcome.value()),
        outcome.broken().stream()
            .map(one -> new Broken(Case.of(one.place()), ValueText.fraction(one.weight())))
            .toList());
  }
}
