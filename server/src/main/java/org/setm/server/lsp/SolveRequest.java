package org.setm.server.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;
import org.setm.server.editor.ForegroundSearch;
import org.setm.server.output.Json;
import org.setm.server.output.ProblemText;
import org.setm.server.output.SolveJson;
import org.setm.server.output.SolveText;

/** One {@code setm.solve}: a search on a copy of the text, which later edits do not disturb. */
final class SolveRequest implements Solving.Listener {
  private final Source source;
  private final boolean withText;
  private final SearchOptions search;
  private final Budget budget;
  private final Progress progress;
  private final ForegroundSearch editor;
  private final StringWriter json = new StringWriter();
  private final SolveJson answer;
  private final StringBuilder text = new StringBuilder();
  private final CompletableFuture<Object> result = new CompletableFuture<>();

  /** {@code options} may hold {@code "text"}, {@code "threads"} and a {@code "timeLimit"}. */
  SolveRequest(Source source, JsonObject options, ForegroundSearch editor, Progress progress) {
    this.editor = editor;
    this.source = source;
    this.progress = progress;
    withText = options.get("text") instanceof JsonPrimitive flag && flag.getAsBoolean();
    search = searchOf(options);
    budget =
        options.get("timeLimit") instanceof JsonPrimitive limit && limit.isNumber()
            ? Budget.ofSeconds(limit.getAsDouble())
            : Budget.unlimited();
    answer = new SolveJson(json, source);
  }

  static SearchOptions searchOf(JsonObject options) {
    return new SearchOptions(1, true, true, threadsOf(options), 0, CoverBound.LAGRANGIAN);
  }

  /** Zero, which leaves the choice to the search, unless a number from 1 is given. */
  static int threadsOf(JsonObject options) {
    return options.get("threads") instanceof JsonPrimitive count && count.isNumber()
        ? Math.max(0, (int) count.getAsDouble())
        : 0;
  }

  /** Starts the search on a thread of its own. Cancelling the result stops it. */
  CompletableFuture<Object> start(Supplier<Program> checked) {
    CompletableFuture<?> unused = result.whenComplete((value, failure) -> budget.cancel());
    progress.begin("Solving", "Reading the model");
    Language.threads("setm-solve").newThread(() -> run(checked)).start();
    return result;
  }

  @Override
  public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
    editor.grounded(program, ground, warnings);
  }

  @Override
  public void found(Solution solution) {
    editor.found(solution);
    answer.add(solution);
    text.append(withText ? SolveText.solution(solution.entries()) : "");
  }

  @Override
  public void entered(SearchListener.Phase phase) {
    progress.report(phase);
  }

  @Override
  public void progressed(Score score, @Nullable Solution better) {
    editor.improved(better);
    progress.report(score, better != null);
  }

  private void run(Supplier<Program> checked) {
    Solving solving;
    try {
      solving = Solving.run(() -> editor.read(checked.get()), search, budget, this);
      solving = editor.explained(solving, budget, () -> progress.report(Progress.EXPLAINING));
    } catch (RuntimeException | VirtualMachineError fault) {
      solving = Solving.failed(Faults.describe(fault, source), budget.secondsSpent());
    }
    Json object = answer.finish(solving);
    (withText ? object.field("text", readable(solving)) : object).end();

    result.complete(new RawJson(json.toString()));
  }

  private String readable(Solving solving) {
    String problems =
        solving.problems().stream().map(ProblemText::of).collect(Collectors.joining());
    if (solving.hasBadInput()) {
      return problems;
    }
    return text
        + "// "
        + SolveText.summary(solving, 1)
        + "\n"
        + problems.lines().map(line -> "// " + line + "\n").collect(Collectors.joining());
  }
}
