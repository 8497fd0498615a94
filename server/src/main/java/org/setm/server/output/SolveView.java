package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.engine.search.Outcome;

/** The replies of one search that an editor draws: one for each solution, and one for its end. */
public final class SolveView {
  private final SolvePlaces places;
  private final SolveStatistics statistics = new SolveStatistics(System::nanoTime);
  private @Nullable SolveValues values;
  private List<Problem> warnings = List.of();
  private long count;

  public SolveView(String uri, Source model) {
    places = new SolvePlaces(uri, model);
  }

  public SolveStatistics statistics() {
    return statistics;
  }

  public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
    this.warnings = List.copyOf(warnings);
    values = new SolveValues(program, ground, places);
    statistics.grounded(ground.model());
  }

  /** {@code paused} says whether the search can go on from here. */
  public String found(List<Solutions.Entry> solution, boolean paused) {
    List<?> drawn = requireNonNull(values).of(solution);
    StringWriter text = new StringWriter();
    count++;
    open(text, "satisfiable", false, paused, warnings).field("values", drawn).end();
    return text.toString();
  }

  public String ended(Solving solving) {
    Outcome outcome = solving.outcome();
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
    return new Json(text)
        .field("status", status)
        .field("complete", complete)
        .field("count", count)
        .field("paused", paused)
        .field("stats", statistics.pause())
        .field("problems", places.problems(problems));
  }
}
