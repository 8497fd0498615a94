package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.plan.Changes;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.engine.model.End;
import org.setm.engine.plan.Outcome;
import org.setm.engine.search.ObjectiveBounds;

/** The replies of one search that an editor draws: one for each solution, and one for its end. */
public final class SolveView {
  private SolvePlaces places;
  private final SolveStatistics statistics = new SolveStatistics(System::nanoTime);
  private @Nullable SolutionView solutions;
  private List<Problem> warnings = List.of();
  private @Nullable Score score;
  private long count;

  public SolveView(SolvePlaces places) {
    this.places = places;
  }

  public SolveStatistics statistics() {
    return statistics;
  }

  public Program read(Program program) {
    places = places.in(program);
    return program;
  }

  /** Each solution is compared with {@code before}, if there is one. */
  public void grounded(
      Program program, GroundModel ground, List<Problem> warnings, @Nullable Plan before) {
    this.warnings = List.copyOf(warnings);
    solutions = new SolutionView(program, ground, places, before);
    statistics.grounded(ground.model());
  }

  public void progressed(Score latest) {
    score = latest;
  }

  public @Nullable Score score() {
    return score;
  }

  /** The latest score, with the time that the search has taken. */
  public Map<String, @Nullable Object> standing() {
    Score latest = requireNonNull(score);
    Score level = latest.current();
    Map<String, @Nullable Object> standing =
        Json.object(
            "uri",
            places.uri(),
            "seconds",
            statistics.seconds(),
            "sense",
            level.priority().best() == End.LEAST ? "minimize" : "maximize");
    standing.putAll(JsonShapes.score(level, true));
    if (latest.isRanked()) {
      standing.put("priority", level.priority().number());
      standing.put("levels", latest.values().stream().map(ValueText::fraction).toList());
    }
    return standing;
  }

  /** A best plan so far. Unlike the replies, it may be asked for while the search runs. */
  public String soFar(Solution solution, String name) {
    StringWriter text = new StringWriter();
    Json news = new Json(text).field("uri", places.uri());
    requireNonNull(solutions).of(solution, name).forEach(news::field);
    news.end();
    return text.toString();
  }

  /** {@code paused} says whether the search can go on from here. */
  public String found(Solution solution, String name, boolean paused) {
    return found(requireNonNull(solutions).of(solution, name), paused, warnings);
  }

  /** The only reply of a search near a plan. */
  public String neared(Solution solution, String name, Solving solving) {
    Map<String, Object> drawing = requireNonNull(solutions).of(solution, name);
    Changes changes = solving.changes();
    drawing.put("nearest", changes != null && changes.nearest());
    score = solving.score();
    return found(drawing, false, solving.problems());
  }

  private String found(Map<String, Object> drawing, boolean paused, List<Problem> problems) {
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
            problems);
    drawing.forEach(reply::field);
    reply.end();
    return text.toString();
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
}
