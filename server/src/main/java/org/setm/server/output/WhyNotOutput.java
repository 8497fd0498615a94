package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.WhyNot;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.plan.Changes;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Words;
import org.setm.engine.repair.ConditionCost;
import org.setm.engine.search.ObjectiveBounds;

/** What {@code why-not} says. */
public final class WhyNotOutput {
  private WhyNotOutput() {}

  /** Adds the fields, and leaves the object open. */
  public static Json json(WhyNot answer, Source model, Json out) {
    out.field("status", answer.status().name().toLowerCase(Locale.ROOT));
    json("best", answer.best(), out);
    json("objective", answer.objective(), out);
    Solution solution = answer.solution();
    out.field("proved", answer.proved())
        .field(
            "solution", solution == null ? null : JsonShapes.solution(solution.entries(), model));
    AnswerParts.labelsAndGoals(solution, out);
    if (answer.changes() != null) {
      ChangesOutput.json(answer.changes()).forEach(out::field);
    }
    return AnswerParts.finish(answer.conflict(), answer.problems(), out);
  }

  public static String text(WhyNot answer) {
    Changes changes = answer.changes();
    Solution solution = answer.solution();
    return (solution == null ? "" : AnswerParts.solution(solution))
        + (changes == null ? "" : ChangesOutput.text(changes, "") + "\n")
        + summary(answer)
        + ".\n"
        + AnswerParts.conflict(answer.conflict());
  }

  /** In a sentence or two, without the last full stop. */
  public static String summary(WhyNot answer) {
    String cut = AnswerParts.cut(answer.problems(), answer.wasCancelled());
    Score with = answer.objective();
    Score without = answer.best();
    if (answer.status() == WhyNot.Status.UNKNOWN) {
      return "Whether it is possible was not decided" + cut;
    } else if (answer.status() == WhyNot.Status.IMPOSSIBLE) {
      return answer.modelHasNoSolution()
          ? "It is impossible, but the model has no solution without it either"
          : "It is impossible";
    } else if (with == null || without == null) {
      return with == null
          ? "Nothing stands against it: this solution meets it"
          : "This solution meets it, but the value of the plan was not found" + cut;
    }
    boolean isNear = answer.changes() != null;
    String verb = answer.proved() ? "It costs " : "So far it costs ";
    String values =
        (isNear ? ": the nearest solution has " : ": the best is ")
            + with.each(WhyNotOutput::value)
            + (isNear ? ", and the plan " : " with it, and ")
            + without.each(level -> isNear ? ownValue(level) : value(level))
            + (isNear ? "" : " without");
    return verb
        + (answer.status() == WhyNot.Status.FREE ? "nothing" : cost(with, without))
        + values
        + (answer.proved() ? "" : ". That was not proved" + cut);
  }

  /** "with it: best 52, bound 50; without: best 47". */
  public static String progress(WhyNot answer) {
    Score with = answer.objective();
    Score without = answer.best();
    if (answer.changes() != null) {
      return Words.count(answer.changes().distance(), "change", "changes")
          + (with == null ? "" : ", " + with.text());
    }
    return with == null || without == null
        ? answer.solution() == null ? "no solution yet" : "a solution meets it"
        : "with it: " + with.text() + "; without: " + without.text();
  }

  private static void json(String name, @Nullable Score score, Json out) {
    ObjectiveBounds.Ending ending =
        score == null ? ObjectiveBounds.Ending.OPEN : score.standing().ending();
    boolean isLimit =
        ending == ObjectiveBounds.Ending.UNATTAINED || ending == ObjectiveBounds.Ending.UNBOUNDED;
    out.field(name, score == null ? null : JsonShapes.byLevel(score, false, ConditionCost::reach))
        .field(name + "Proved", ending != ObjectiveBounds.Ending.OPEN);
    if (isLimit) {
      out.field(name + "Limit", ending.name().toLowerCase(Locale.ROOT));
    }
  }

  private static String cost(Score with, Score without) {
    int level = ConditionCost.dearestLevel(with.standing(), without.standing()).orElseThrow();
    return amount(with.levels().get(level), without.levels().get(level))
        + (with.isRanked() ? " in priority " + with.priorities().get(level).number() : "");
  }

  private static String amount(Score with, Score without) {
    BigFraction worse = ConditionCost.reach(with.standing());
    BigFraction better = ConditionCost.reach(without.standing());
    if (worse == null || better == null) {
      return "without limit";
    }
    BigFraction cost = worse.subtract(better).abs();
    return cost.signum() == 0 ? "as little as you like" : ValueText.decimal(cost);
  }

  private static String ownValue(ObjectiveBounds standing) {
    return ValueText.decimal(requireNonNull(standing.objective()));
  }

  private static String value(ObjectiveBounds standing) {
    BigFraction reach = ConditionCost.reach(standing);
    BigFraction bound = standing.bound();
    return reach == null
        ? "unbounded"
        : ValueText.decimal(reach)
            + switch (standing.ending()) {
              case OPTIMAL, UNBOUNDED -> "";
              case UNATTAINED -> " (never quite reached)";
              case OPEN ->
                  bound == null
                      ? " (not proved)"
                      : " (not proved; bound " + ValueText.decimal(bound) + ")";
            };
  }
}
