package org.setm.server.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.setm.engine.search.Method;
import org.setm.engine.search.SearchOptions;
import org.setm.server.editor.ForegroundSearch;
import org.setm.server.output.SolveView;

/** A search that hands over one solution for each request, and sleeps on its thread in between. */
final class PausingSearch implements Solving.Listener, KeptSearch {
  /** One request. {@code timedOut} is decided once, by the clock or by the answer. */
  private record Step(
      Progress progress, CompletableFuture<Object> reply, CompletableFuture<Boolean> timedOut) {}

  private final Source source;
  private final double secondsPerStep;
  private final int threads;
  private final Consumer<Map<String, @Nullable Object>> standings;
  private final SolveView view;
  private final ForegroundSearch editor;
  private final Budget budget = Budget.unlimited();

  /** Null while the search is paused, and after its end. */
  private @Nullable Step step;

  private boolean ended;

  PausingSearch(
      String uri,
      Source source,
      double secondsPerStep,
      int threads,
      ForegroundSearch editor,
      Consumer<Map<String, @Nullable Object>> standings) {
    this.standings = standings;
    this.source = source;
    this.secondsPerStep = secondsPerStep;
    this.threads = threads;
    this.editor = editor;
    view = new SolveView(uri, source);
  }

  /** Looks for the first solution. Cancelling any reply ends the search. */
  CompletableFuture<Object> start(Supplier<Program> checked, Progress progress) {
    CompletableFuture<Object> reply = begin(progress, "Reading the model");
    Language.threads("setm-solve").newThread(() -> run(checked)).start();
    return reply;
  }

  synchronized boolean isPaused() {
    return step == null && !ended;
  }

  /** Goes on to the next solution. The search must be paused. */
  CompletableFuture<Object> next(Progress progress) {
    return begin(progress, "Searching");
  }

  @Override
  public synchronized void end() {
    ended = true;
    budget.cancel();
    if (step != null) {
      step.reply().cancel(true);
    }
    notifyAll();
  }

  @Override
  public void grounded(Program program, GroundModel ground, List<Problem> warnings) {
    view.grounded(program, ground, warnings);
    editor.grounded(program, ground, warnings);
  }

  @Override
  public void entered(SearchListener.Phase phase) {
    view.statistics().enter(phase);
    current().ifPresent(asked -> asked.progress().report(phase));
  }

  @Override
  public void answered(Method engine) {
    view.statistics().answered(engine);
  }

  @Override
  public void found(Solution solution) {
    // An ended search may pass a few more solutions before it looks at its budget.
    Optional<Step> asked = current().filter(one -> !one.reply().isDone());
    if (asked.isPresent()) {
      boolean inTime = asked.get().timedOut().complete(false) && !budget.hasEnded();
      editor.found(solution);
      answer(view.found(solution, inTime), inTime);
      awaitRequest();
      view.statistics().resume();
    }
  }

  @Override
  public void progressed(Score score, @Nullable Solution better) {
    editor.improved(better);
    report(score, better);
  }

  /** An ended search keeps quiet, as its standings would be taken for those of the next. */
  private synchronized void report(Score score, @Nullable Solution better) {
    view.progressed(score);
    current()
        .filter(asked -> !ended && asked.progress().report(score, better != null))
        .ifPresent(asked -> standings.accept(view.standing()));
  }

  @Override
  public void stop() {
    budget.cancel();
  }

  private void run(Supplier<Program> checked) {
    Solving solving;
    try {
      solving =
          Solving.run(
              () -> view.read(editor.read(checked.get())),
              SearchOptions.stepwise(threads),
              budget,
              this);
      solving = editor.explained(solving, budget, this::beginExplaining);
    } catch (RuntimeException | VirtualMachineError fault) {
      solving = Solving.failed(Faults.describe(fault, source), 0);
    }
    answer(view.ended(solving), false);
  }

  private void beginExplaining() {
    view.statistics().enter("explaining");
    current().ifPresent(asked -> asked.progress().report(Progress.EXPLAINING));
  }

  private synchronized CompletableFuture<Object> begin(Progress progress, String message) {
    Step asked = new Step(progress, new CompletableFuture<>(), new CompletableFuture<>());
    step = asked;
    progress.begin("Solving", message);
    CompletableFuture<?> unusedClock =
        asked
            .timedOut()
            .completeOnTimeout(true, (long) (secondsPerStep * 1e3), TimeUnit.MILLISECONDS)
            .thenAccept(
                late -> {
                  if (late) {
                    budget.cancel();
                  }
                });
    CompletableFuture<?> unusedCancel =
        asked
            .reply()
            .whenComplete(
                (value, cancelled) -> {
                  if (cancelled != null) {
                    end();
                  }
                });
    notifyAll();
    return asked.reply();
  }

  private void answer(String json, boolean canGoOn) {
    Step asked;
    synchronized (this) {
      asked = step;
      step = null;
      if (!canGoOn) {
        end();
      }
    }
    if (asked != null) {
      asked.timedOut().complete(false);
      asked.progress().end();
      asked.reply().complete(new RawJson(json));
    }
  }

  private synchronized Optional<Step> current() {
    return Optional.ofNullable(step);
  }

  private synchronized void awaitRequest() {
    try {
      while (isPaused()) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      end();
    }
  }
}
