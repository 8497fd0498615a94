package org.setm.server.output;

import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.io.formula.Valuation;
import org.setm.dsl.io.plan.PlanLabels;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Source;
import org.setm.engine.plan.Outcome;

/** The {@code solve} object. Solutions are written as they come, so that none has to be kept. */
public final class SolveJson {
  private final Writer out;
  private final Source model;
  private @Nullable Json started;
  private @Nullable GroundModel labelled;
  private List<GoalOutcome> goals = List.of();

  public SolveJson(Writer out, Source model) {
    this.out = out;
    this.model = model;
  }

  /** What became of the goals in the first solution. */
  public void goals(List<GoalOutcome> outcomes) {
    goals = outcomes;
  }

  public void add(Valuation valuation) {
    solutions().item(valuation.byName());
  }

  /** With the labels of its arrays. */
  public void add(Solution solution) {
    add(solution.entries());
    labelled = solution.names().ground();
  }

  public void add(List<Solutions.Entry> solution) {
    Object shape = JsonShapes.solution(solution, model);
    solutions().item(shape);
  }

  /**
   * Writes the rest, and leaves the object open. After an error, it is the {@code check} object.
   */
  public Json finish(Solving solving) {
    if (solving.hasBadInput()) {
      if (started != null) {
        started.endList();
      }
      return (started == null ? new Json(out) : started)
          .field("diagnostics", JsonShapes.diagnostics(solving.problems()));
    }
    Outcome outcome = solving.outcome();
    Json json = solutions();
    json.endList();
    if (labelled != null) {
      json.field("labels", PlanLabels.of(labelled));
    }
    json.field("status", outcome.status().name().toLowerCase(Locale.ROOT))
        .field("complete", outcome.complete())
        .field("count", outcome.count());
    if (solving.score() != null) {
      JsonShapes.score(solving.score(), false).forEach(json::field);
    }
    if (solving.changes() != null) {
      ChangesOutput.json(solving.changes()).forEach(json::field);
    }
    if (!goals.isEmpty()) {
      json.field("goals", GoalsOutput.json(goals));
    }
    Map<String, @Nullable Object> stats =
        Json.object(
            "variables",
            outcome.variables(),
            "clauses",
            outcome.clauses(),
            "seconds",
            Math.round(solving.seconds() * 1000) / 1000.0);
    if (outcome.method() != null) {
      stats.put("method", outcome.method().label());
    }
    json.field("stats", stats);
    return solving.problems().isEmpty()
        ? json
        : json.field("diagnostics", JsonShapes.diagnostics(solving.problems()));
  }

  private Json solutions() {
    if (started == null) {
      started = new Json(out);
      started.beginList("solutions");
    }
    return started;
  }
}
