package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.Cases;
import org.setm.dsl.report.RepairPlan;
import org.setm.dsl.report.Score;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Fractions;

/** What {@code repair} says. */
public final class RepairOutput {
  private static final int MOST_LINES = 40;

  /**
   * What a plan misses of one statement.
   *
   * @param cases such as "by 2 with p = Ann" and "by 1 each with d in 1..4", the largest first
   */
  public record Bend(Span span, @Nullable String name, String total, List<String> cases) {}

  private RepairOutput() {}

  /** Adds the fields, and leaves the object open. */
  public static Json json(Repairing repairing, Source model, Json out) {
    RepairPlan plan = repairing.plan();
    out.field("status", repairing.status().name().toLowerCase(Locale.ROOT))
        .field("total", plan == null ? null : amount(plan.total()))
        .field("least", repairing.least())
        .field("bound", repairing.conflict() != null ? null : amount(repairing.bound()));
    if (repairing.unattained()) {
      out.field("unattained", true);
    }
    Score score = plan == null ? null : plan.score();
    if (score != null) {
      out.field("objective", JsonShapes.score(score, false).get("objective"))
          .field("objectiveProved", score.standing().proved());
    }
    out.field(
            "solution", plan == null ? null : JsonShapes.solution(plan.solution().entries(), model))
        .field(
            "relaxed",
            plan == null ? List.of() : plan.relaxed().stream().map(RepairOutput::json).toList());
    AnswerParts.labelsAndGoals(plan == null ? null : plan.solution(), out);
    return AnswerParts.finish(repairing.conflict(), repairing.problems(), out);
  }

  public static String text(Repairing repairing) {
    RepairPlan plan = repairing.plan();
    StringBuilder text = new StringBuilder();
    if (plan != null) {
      text.append(AnswerParts.solution(plan.solution()));
      for (Bend bend : bends(plan)) {
        text.append(ConflictOutput.statement(bend.span));
        bend.cases.stream()
            .limit(MOST_LINES)
            .forEach(line -> text.append("    missed ").append(Names.printable(line)).append('\n'));
        if (bend.cases.size() > MOST_LINES) {
          text.append(
              "    and in other cases, by " + bend.total + " in all, which `--json` lists\n");
        }
      }
      text.append(plan.relaxed().isEmpty() ? "" : "\n");
    }
    text.append(summary(repairing)).append(".\n");
    Score score = plan == null ? null : plan.score();
    if (score != null) {
      text.append(objective(score, repairing.status() == Repairing.Status.SOLVABLE));
    }
    return text + AnswerParts.conflict(repairing.conflict());
  }

  /** In a sentence, without its full stop. */
  public static String summary(Repairing repairing) {
    String cut = AnswerParts.cut(repairing.problems(), repairing.wasCancelled());
    return switch (repairing.status()) {
      case SOLVABLE -> "The model has a solution, so it needs no repair";
      case UNSATISFIABLE -> "No repair helps: what must be kept has no solution";
      case UNKNOWN -> "No plan was found" + cut;
      case REPAIRED -> {
        String bound = ValueText.decimal(repairing.bound());
        yield "Repaired: the constraints are missed by "
            + ValueText.decimal(requireNonNull(repairing.plan()).total())
            + " in all"
            + (repairing.least()
                ? ", which is the least"
                : repairing.unattained()
                    ? "; repairs come as near to " + bound + " as you like, but none reaches it"
                    : ". That was not proved the least"
                        + cut
                        + (repairing.bound().signum() == 0 ? "" : "; no repair is below " + bound));
      }
    };
  }

  /** "total 8, bound 6", and then the model's own objective. */
  public static String progress(Repairing repairing) {
    RepairPlan plan = repairing.plan();
    Score score = plan == null || !repairing.least() ? null : plan.score();
    return (plan == null ? "no plan yet" : "total " + ValueText.decimal(plan.total()))
        + (score == null
            ? ", bound " + ValueText.decimal(repairing.bound())
            : ", the least; objective: " + score.text());
  }

  public static List<Bend> bends(RepairPlan plan) {
    Map<Span, List<RepairPlan.Relaxed>> statements = new LinkedHashMap<>();
    for (RepairPlan.Relaxed one : plan.relaxed()) {
      statements.computeIfAbsent(one.place().span(), span -> new ArrayList<>()).add(one);
    }
    return statements.values().stream().map(RepairOutput::bend).toList();
  }

  private static Bend bend(List<RepairPlan.Relaxed> relaxed) {
    Map<BigFraction, List<Place.OfConstraint>> byAmount =
        new TreeMap<>((a, b) -> Fractions.compare(b, a));
    BigFraction total = BigFraction.ZERO;
    for (RepairPlan.Relaxed one : relaxed) {
      byAmount.computeIfAbsent(one.by(), by -> new ArrayList<>()).add(one.place());
      total = total.add(one.by());
    }
    List<String> lines = new ArrayList<>();
    byAmount.forEach(
        (by, cases) -> {
          String amount = "by " + ValueText.decimal(by) + (cases.size() > 1 ? " each" : "");
          String remark = by.signum() == 0 ? ", as it is strict" : "";
          List<String> blocks = Cases.blocks(cases);
          if (blocks.isEmpty()) {
            lines.add(amount + (cases.size() > 1 ? " in " + cases.size() + " cases" : "") + remark);
          }
          blocks.forEach(block -> lines.add(amount + " with " + block + remark));
        });
    Place.OfConstraint first = relaxed.get(0).place();
    return new Bend(first.span(), first.statement().label(), ValueText.decimal(total), lines);
  }

  private static String objective(Score score, boolean isSolvable) {
    return "The objective is "
        + score.valueText()
        + (score.standing().proved() ? ", the best" : ", not proved the best")
        + (isSolvable ? ".\n" : " among such repairs.\n");
  }

  private static Map<String, @Nullable Object> json(RepairPlan.Relaxed relaxed) {
    Place.OfConstraint place = relaxed.place();
    return Json.object(
        "file", place.span().source().name(),
        "line", place.span().line(),
        "name", place.statement().label(),
        "bindings", JsonShapes.bindings(place.bindings()),
        "by", amount(relaxed.by()));
  }

  /** A number if it is whole, and else a string such as "1/2". */
  private static Object amount(BigFraction value) {
    return Fractions.bottom(value).equals(BigInteger.ONE)
        ? Fractions.top(value)
        : ValueText.fraction(value);
  }
}
