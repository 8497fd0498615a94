package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Schedule;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.engine.model.End;
import org.setm.engine.plan.Outcome;
import org.setm.engine.search.ObjectiveBounds;

/** The replies of one search that an editor draws: one for each solution, and one for its end. */
public final class SolveView {
  private SolvePlaces places;
  private final SolveStatistics statistics = new SolveStatistics(System::nanoTime);
  private @Nullable SolveValues values;
  private List<Problem> warnings = List.of();
  private @Nullable Score score;
  private long count;

  public SolveView(String uri, Source model) {
    places = new SolvePlaces(uri, model, null);
  }

  public SolveStatistics statistics() {
    return statistics;
  }

  public Program read(Program program) {
    places = new SolvePlaces(places.uri(), places.model(), program.dataStatement());
    return program;
  }

  public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
    this.warnings = List.copyOf(warnings);
    values = new SolveValues(program, ground, places);
    statistics.grounded(ground.model());
  }

  public void progressed(Score latest) {
    score = latest;
  }

  /** The latest score, with the time that the search has taken. */
  public Map<String, @Nullable Object> standing() {
    Score latest = requireNonNull(score);
    Map<String, @Nullable Object> standing =
        Json.object(
            "uri",
            places.uri(),
            "seconds",
            statistics.pause().get("seconds"),
            "sense",
            latest.priority().best() == End.LEAST ? "minimize" : "maximize");
    standing.putAll(JsonShapes.score(latest, true));
    return standing;
  }

  /** {@code paused} says whether the search can go on from here. */
  public String found(Solution solution, boolean paused) {
    Map<String, Object> drawing = drawing(solution, requireNonNull(values));
    StringWriter text = new StringWriter();
    count++;
    Json reply =
        open(
            text,
            score == null || score.standing().ending() == ObjectiveBounds.Ending.OPEN
                ? "satisfiable"
                : score.standing().ending().name().toLowerCase(Locale.ROOT),
            false,
            paused,
            warnings);
    drawing.forEach(reply::field);
    reply.end();
    return text.toString();
  }

  /** The fields of a reply that hold a solution. */
  static Map<String, Object> drawing(Solution solution, SolveValues values) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("values", values.of(solution.entries()));
    List<?> schedules = solution.schedules().stream().map(SolveView::shape).toList();
    if (!schedules.isEmpty()) {
      fields.put("schedules", schedules);
    }
    List<?> tilings = solution.tilings().stream().map(TilingView::of).toList();
    if (!tilings.isEmpty()) {
      fields.put("tilings", tilings);
    }
    return fields;
  }

  public String ended(Solving solving) {
    Outcome outcome = solving.outcome();
    if (outcome.method() != null) {
      statistics.answered(outcome.method());
    }
    if (outcome.variables() > 0) {
      statistics.encoded(outcome.variables(), outcome.clauses());
    }
    String status =
        solving.hasBadInput() ? "invalid" : outcome.status().name().toLowerCase(Locale.ROOT);
    StringWriter text = new StringWriter();
    open(text, status, outcome.complete(), false, solving.problems()).end();
    return text.toString();
  }

  private Json open(
      StringWriter text, String status, boolean complete, boolean paused, List<Problem> problems) {
    Json reply = new Json(text);
    return (score == null ? reply : reply.field("standing", standing()))
        .field("status", status)
        .field("complete", complete)
        .field("count", count)
        .field("paused", paused)
        .field("stats", statistics.pause())
        .field("problems", places.problems(problems));
  }

  private static Map<String, @Nullable Object> shape(Schedule schedule) {
    return Json.object(
        "name",
        schedule.name(),
        "capacity",
        Long.toString(schedule.capacity()),
        "tasks",
        schedule.tasks().stream()
            .map(
                task ->
                    Json.object(
                        "name",
                        task.name(),
                        "group",
                        task.group(),
                        "start",
                        Long.toString(task.start()),
                        "duration",
                        Long.toString(task.duration()),
                        "demand",
                        Long.toString(task.demand())))
            .toList());
  }
}
