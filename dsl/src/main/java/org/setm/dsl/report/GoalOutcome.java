package org.setm.dsl.report;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundGoal;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.evaluate.Evaluation;

/**
 * What became of one goal in a solution.
 *
 * @param value an objective's own, whatever its sense; for a wish, the weight of the broken cases
 * @param cases how many a wish has
 * @param broken in the order of the generators
 */
public record GoalOutcome(
    @Nullable String name,
    Span span,
    Program.Goal.Kind kind,
    long priority,
    BigFraction value,
    boolean isRational,
    int cases,
    List<Broken> broken) {

  public record Broken(Place.OfConstraint place, BigFraction weight) {
    /** "n = Ann, d = 3", or nothing for a wish with no generator. */
    public String text() {
      return ValueText.bindings(place.bindings());
    }
  }

  static GoalOutcome of(GroundGoal goal, BigFraction objective, Evaluation values) {
    List<Broken> broken =
        goal.cases().stream()
            .filter(one -> values.of(one.broken()))
            .map(one -> new Broken(one.place(), one.weight()))
            .toList();
    Program.Goal written = goal.written();
    return new GoalOutcome(
        written.statement().label(),
        written.statement().span(),
        written.kind(),
        goal.priority(),
        broken.stream().map(Broken::weight).reduce(objective, BigFraction::add),
        written.isRational(),
        goal.cases().size(),
        broken);
  }

  /** Its name, or else its line. */
  public String title() {
    return name == null ? span.where() : Names.write(name);
  }

  /** "47" for an objective; for a wish, such as "costs 4: 2 of 120 not met" or "all 120 met". */
  public String summary() {
    String amount = ValueText.decimal(value);
    if (kind != Program.Goal.Kind.PREFER) {
      return amount;
    } else if (broken.isEmpty()) {
      return cases == 0 ? "no cases" : cases == 1 ? "met" : "all " + Words.number(cases) + " met";
    }
    return "costs "
        + amount
        + ": "
        + (cases == 1 ? "" : Words.number(broken.size()) + " of " + Words.number(cases) + " ")
        + "not met";
  }
}
