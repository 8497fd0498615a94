package org.setm.server.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Plan;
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
import org.setm.server.output.ChangesOutput;
import org.setm.server.output.SolvePlaces;
import org.setm.server.output.SolveView;

/** A search that hands over one solution for each request, and sleeps on its thread in between. */
final class PausingSearch implements Solving.Listener, KeptSearch {
  /** One request. {@code timedOut} is decided once, by the clock or by the answer. */
  private record Step(
      Progress progress, CompletableFuture<Object> reply, CompletableFuture<Boolean> timedOut) {}

  private final Source source;
  private final double secondsPerStep;
  private final int threads;
  private final Basis basis;
  private final SetmClient client;
  private final Throttle news = new Throttle();
  private final SolveView view;
  private final ForegroundSearch editor;
  private final Budget budget = Budget.unlimited();

  /** Null while the search is paused, and after its end. */
  private @Nullable Step step;

  private boolean ended;

  private @Nullable Program program;
  private @Nullable Plan before;

  /** Whether a search near a plan has proved its answer is known only at its end. */
  private @Nullable Solution nearest;

  PausingSearch(
      SolvePlaces places,
      double secondsPerStep,
      int threads,
      Basis basis,
      ForegroundSearch editor,
      SetmClient client) {
    this.basis = basis;
    this.client = client;
    this.source = places.model();
    this.secondsPerStep = secondsPerStep;
    this.threads = threads;
    this.editor = editor;
    view = new SolveView(places);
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
    this.program = program;
    view.grounded(program, ground, warnings, before);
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
    if (asked.isPresent() && basis.isNear()) {
      editor.found(solution);
      nearest = solution;
    } else if (asked.isPresent()) {
      boolean inTime = asked.get().timedOut().complete(false) && !budget.hasEnded();
      editor.found(solution);
      answer(
          view.found(solution, basis.shelf().keep(soFar(solution, view.score())), inTime), inTime);
      awaitRequest();
      view.statistics().resume();
    }
  }

  @Override
  public void progressed(Score score, @Nullable Solution better) {
    editor.improved(better);
    report(score, better);
    if (better != null) {
      showSoon(soFar(better, score));
    }
  }

  @Override
  public void neared(long distance, long bound, Solution nearestSoFar) {
    editor.improved(nearestSoFar);
    current()
        .ifPresent(asked -> asked.progress().reportSoon(ChangesOutput.progress(distance, bound)));
    showSoon(soFar(nearestSoFar, null));
  }

  /** Drawing a plan takes time, which the search does not wait for. */
  private void showSoon(KeptPlan best) {
    current().ifPresent(asked -> news.offer(() -> show(best, asked)));
  }

  private void show(KeptPlan best, Step asked) {
    if (asked.reply().isDone()) {
      return;
    }
    String plan = view.soFar(best.solution(), basis.shelf().keepForNow(best));
    synchronized (this) {
      if (!ended && asked.equals(step)) {
        client.plan(new RawJson(plan));
      }
    }
  }

  private KeptPlan soFar(Solution solution, @Nullable Score score) {
    return kept(solution, Solving.soFar(score, view.statistics().seconds(), false));
  }

  private KeptPlan kept(Solution solution, Solving solving) {
    return new KeptPlan(requireNonNull(program), solution, solving, basis.isNear() ? before : null);
  }

  /** An ended search keeps quiet, as its standings would be taken for those of the next. */
  private synchronized void report(Score score, @Nullable Solution better) {
    view.progressed(score);
    current()
        .filter(asked -> !ended && asked.progress().report(score, better != null))
        .ifPresent(asked -> client.standing(view.standing()));
  }

  @Override
  public void stop() {
    budget.cancel();
  }

  private void run(Supplier<Program> checked) {
    Solving solving;
    try {
      before = basis.before();
      SearchOptions stepwise = SearchOptions.stepwise(threads);
      solving =
          Solving.run(
              () -> view.read(editor.read(checked.get())),
              basis.isNear() ? stepwise.forTheBest() : stepwise,
              basis.start(before),
              budget,
              this);
      solving = editor.explained(solving, budget, this::beginExplaining);
    } catch (RuntimeException | VirtualMachineError fault) {
      solving = Solving.failed(Faults.describe(fault, source), 0);
    }
    Solution only = solving.hasBadInput() ? null : nearest;
    answer(
        only == null
            ? view.ended(solving)
            : view.neared(only, basis.shelf().keep(kept(only, solving)), solving),
        false);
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
