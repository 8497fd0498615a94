package org.setm.server.output;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.plan.Spot;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Words;
import org.setm.dsl.verify.Verification;

/** What {@code verify} says. */
public final class VerifyOutput {
  private static final int MOST_CASES = 10;
  private static final int MOST_CELLS = 60;

  private VerifyOutput() {}

  /** {@code subject} is "model" or "formula". */
  public static String text(Verification result, String subject) {
    StringBuilder text = new StringBuilder();
    for (Verification.Breach breach : result.broken()) {
      Problem problem = breach.problem();
      String which = result.solutions() == 1 ? "" : "in solution " + breach.solution() + ", ";
      text.append(
          ProblemText.of(
              new Problem(
                  problem.code(), problem.span(), which + problem.message(), notes(breach))));
    }
    String lacking =
        "the " + Words.count(result.free(), "value", "values") + " that the plan lacks";
    if (!result.decided()) {
      text.append("No answer within the time limit: the search for " + lacking + " did not end.\n");
    } else if (result.broken().isEmpty()) {
      text.append(
              result.solutions() == 1
                  ? "The values satisfy"
                  : "All " + result.solutions() + " solutions satisfy")
          .append(
              " the "
                  + subject
                  + (result.free() == 0 ? "" : ", once a search has filled in " + lacking)
                  + ".\n");
    }
    Solution solution = result.solution();
    return text + (solution == null ? "" : goals(solution.goals()));
  }

  private static String goals(List<GoalOutcome> goals) {
    String text = GoalsOutput.text(goals, "");
    return text.isEmpty() && !goals.isEmpty()
        ? "The objective is " + goals.get(0).summary() + ".\n"
        : text;
  }

  /** Leaves the object open. */
  public static Json json(Verification result, Json json, Source model) {
    json.field(
            "valid",
            (result.broken().isEmpty() && !result.decided())
                ? null
                : Boolean.valueOf(result.broken().isEmpty()))
        .field("broken", result.broken().stream().map(VerifyOutput::shape).toList());
    Solution solution = result.solution();
    if (solution != null) {
      solution
          .score()
          .ifPresent(
              score ->
                  json.field("objective", JsonShapes.score(score, false).get("objective"))
                      .field("goals", GoalsOutput.json(solution.goals())));
    }
    if (result.free() > 0) {
      json.field("free", result.free());
      if (solution != null) {
        json.field("solution", JsonShapes.solution(solution.entries(), model));
      }
    }
    return json;
  }

  /** One for each case, but cases that come from the same cells share one. */
  private static List<Problem.Note> notes(Verification.Breach breach) {
    Set<List<Spot>> seen = new HashSet<>();
    List<Verification.Case> cases =
        breach.cases().stream()
            .filter(one -> !one.cells().isEmpty() && seen.add(one.cells()))
            .toList();
    return cases.stream()
        .limit(MOST_CASES)
        .map(one -> new Problem.Note(one.cells().get(0).span(), cells(one)))
        .toList();
  }

  private static String cells(Verification.Case broken) {
    List<Spot> cells = broken.cells();
    return (cells.size() == 1 ? "see cell " : "see cells ")
        + cells.stream().limit(MOST_CELLS).map(Spot::name).collect(Collectors.joining(", "))
        + (cells.size() > MOST_CELLS
            ? " and " + Words.number(cells.size() - MOST_CELLS) + " more"
            : "")
        + ValueText.when(bindings(broken.place()));
  }

  private static @Nullable Environment bindings(Place place) {
    return place instanceof Place.OfConstraint constraint ? constraint.bindings() : null;
  }

  private static Map<String, @Nullable Object> shape(Verification.Breach breach) {
    Place place = breach.place();
    String name =
        place instanceof Place.OfConstraint constraint
            ? constraint.statement().label()
            : place instanceof Place.OfVariable variable ? TermText.key(variable) : null;
    Map<String, @Nullable Object> shape =
        Json.object(
            "solution", breach.solution(),
            "file", place.span().source().name(),
            "line", place.span().line(),
            "name", name,
            "bindings", JsonShapes.bindings(bindings(place)),
            "message", breach.problem().message());
    List<Spot> cells = breach.cells();
    if (!cells.isEmpty()) {
      shape.put("cells", cells.stream().map(Spot::name).toList());
    }
    return shape;
  }
}
