package org.setm.server.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Answer;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.IncrementalAnalysis;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Texts;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.DataCache;
import org.setm.dsl.type.Inputs;
import org.setm.dsl.type.Scenario;
import org.setm.dsl.type.Scenarios;
import org.setm.engine.base.Budget;

/**
 * The models that the editor has open. Grounds, reduces and searches each new text, off every
 * request's thread.
 */
public final class OpenModels {
  /** Hears of a text only while it is the current one. */
  public interface Publisher {
    void publish(Revision revision, List<Problem> problems);

    void publish(Revision revision, StatusLine status);

    /** The inlay hints have changed, though the text has not. */
    void hintsChanged();
  }

  /** Reduction usually ends within this, so an underline that is still due does not flicker. */
  private static final long PATIENCE_MILLIS = 250;

  /** Search waits for a pause in the typing, so that it does not slow the next keystroke. */
  private static final long PAUSE_MILLIS = 200;

  private final Map<String, Revision> current = new HashMap<>();
  private final Map<String, Memory> memories = new HashMap<>();
  private final Executor workers = Executors.newCachedThreadPool(Language.threads("setm-analysis"));
  private final Publisher publisher;
  private volatile double searchSeconds = Investigation.USUAL_SECONDS;

  private Scenarios scenarios = Scenarios.NONE;
  private final DataCache data = new DataCache();
  private volatile Inputs inputs = Inputs.ofEditor(Map.of(), Scenarios.NONE).keepingDataIn(data);

  public OpenModels(Publisher publisher) {
    this.publisher = publisher;
  }

  /** Threads for work on an analysis. */
  public Executor workers() {
    return workers;
  }

  /** For the texts to come. Zero turns search off. Returns whether that is a change. */
  public boolean searchFor(double seconds) {
    double last = searchSeconds;
    searchSeconds = seconds;
    return last != seconds;
  }

  /** The texts of the files that the editor has open, and the scenarios. */
  public Inputs inputs() {
    return inputs;
  }

  public synchronized void unsaved(Map<Path, String> texts) {
    inputs = Inputs.ofEditor(Map.copyOf(texts), scenarios).keepingDataIn(data);
  }

  public synchronized Scenarios scenarios() {
    return scenarios;
  }

  /** For the texts to come. With no scenario, the model goes back to its own data. */
  public synchronized void choose(Source model, @Nullable Scenario scenario) {
    scenarios = scenarios.with(model, scenario);
    inputs = Inputs.ofEditor(inputs.unsaved(), scenarios).keepingDataIn(data);
  }

  public synchronized Optional<Revision> get(String uri) {
    return Optional.ofNullable(current.get(uri));
  }

  public synchronized List<Revision> all() {
    return List.copyOf(current.values());
  }

  public synchronized void replace(Revision revision) {
    Revision last = current.put(revision.uri(), revision);
    revision.scenario(scenarios.of(revision.source()).orElse(null));
    if (last != null) {
      revision.follow(last);
      last.retire();
    }
    send(revision, StatusLine.ANALYSING);
    // An editor asks for the hints anew after an edit, but not after a change of data.
    if (last != null && last.version() == revision.version()) {
      publisher.hintsChanged();
    }
  }

  public synchronized void close(String uri) {
    Revision last = current.remove(uri);
    memories.remove(uri);
    // A part of a model has had the data of all that include it.
    data.clear();
    if (last != null) {
      last.retire();
      publisher.publish(last, List.of());
    }
  }

  /** Takes a revision on from its checked program, which is asked for on another thread. */
  public void analyse(Revision revision, Supplier<Program> checked) {
    after(
        0,
        revision,
        () -> {
          Program program =
              ReadingBudget.within(revision.budget(Double.POSITIVE_INFINITY), checked);
          revision.scenario(scenarios().of(program.symbols().root()).orElse(null));
          revision.program().complete(Optional.of(program));
          if (Problem.anyBadInput(program.problems())) {
            publishEarly(revision, program.problems());
          } else {
            after(PATIENCE_MILLIS, revision, () -> publishEarly(revision, program.problems()));
          }
          Budget budget = revision.budget(Round.REDUCTION_SECONDS);
          IncrementalAnalysis analysis = memoryOf(revision.uri()).analysis();
          Analysis grounded = analysis.grounded(program, budget);
          Findings quick = Findings.of(analysis.reduced(grounded, budget));
          revision.grounded(grounded);
          revision.plan(memoryOf(revision.uri()).planFor(grounded).orElse(null));
          Round round = newRound(revision);
          Findings known = round.recall(quick);
          round.publish(known);
          Findings completed = round.complete(known);
          after(PAUSE_MILLIS, revision, () -> round.run(completed));
        });
  }

  /**
   * Takes in what a search in the foreground has settled. It counts for the current text if that is
   * what was searched, and its solution is tried on any other.
   */
  void learn(String uri, Answer answer) {
    takeIn(uri, memory -> memory.note(answer), this::reconsider);
  }

  /** Takes in a plan of Solve, which is shown for as long as the texts are these. */
  void show(String uri, Texts texts, Plan plan) {
    takeIn(uri, memory -> memory.noteSolved(texts, plan), this::showPlan);
  }

  private void takeIn(String uri, Consumer<Memory> news, Consumer<Revision> onceReduced) {
    Revision revision;
    synchronized (this) {
      revision = current.get(uri);
      if (revision == null) {
        return;
      }
      news.accept(memoryOf(uri));
    }
    // If it can be, the editor is told before it gets the search's own reply.
    CompletableFuture<?> unused =
        revision
            .reduced()
            .thenRunAsync(
                () -> guarded(revision, () -> onceReduced.accept(revision)),
                revision.reduced().isDone() ? Runnable::run : workers);
  }

  private void showPlan(Revision revision) {
    Memory memory = memoryOf(revision.uri());
    // Of two plans that come at once, the later must be the one that stays.
    synchronized (memory) {
      revision.plan(
          revision.findings().flatMap(known -> memory.planFor(known.analysis())).orElse(null));
    }
    publisher.hintsChanged();
  }

  /** Starts the background search anew, if the memory has something that it has not found yet. */
  private void reconsider(Revision revision) {
    while (!revision.isRetired() && revision.findings().isPresent()) {
      Findings known = revision.findings().orElseThrow();
      Findings more =
          memoryOf(revision.uri())
              .recall(known, searchSeconds > 0, revision.budget(Round.REDUCTION_SECONDS));
      if (more == known) {
        return;
      }
      synchronized (this) {
        if (revision.findings().orElseThrow() == known) {
          Round round = newRound(revision);
          round.publish(more);
          after(0, revision, () -> round.run(more));
          return;
        }
      }
    }
  }

  private synchronized Round newRound(Revision revision) {
    Budget lifetime = revision.newRound();
    return new Round(
        revision,
        memoryOf(revision.uri()),
        searchSeconds,
        lifetime,
        (findings, status) -> publish(revision, lifetime, findings, status));
  }

  /** A model that has been closed meanwhile gets one that nothing keeps. */
  private synchronized Memory memoryOf(String uri) {
    return current.containsKey(uri)
        ? memories.computeIfAbsent(uri, key -> new Memory())
        : new Memory();
  }

  private void after(long millis, Revision revision, Runnable work) {
    (millis == 0
            ? workers
            : CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, workers))
        .execute(() -> guarded(revision, work));
  }

  private void guarded(Revision revision, Runnable work) {
    try {
      if (!revision.isRetired()) {
        work.run();
      }
    } catch (RuntimeException | VirtualMachineError fault) {
      fail(revision, Faults.describe(fault, revision.source()));
    }
  }

  private synchronized void publishEarly(Revision revision, List<Problem> problems) {
    if (!revision.reduced().isDone()) {
      send(revision, problems);
    }
  }

  /** Sends only what has changed. */
  private synchronized void publish(
      Revision revision, Budget round, Findings findings, StatusLine status) {
    if (round.hasEnded()) {
      return;
    }
    Findings earlier = revision.findings().orElse(null);
    revision.findings(findings);
    if (earlier == null || !findings.problems().equals(revision.published())) {
      send(revision, findings.problems());
    }
    send(revision, status);
    if (earlier == null ? revision.followsPlan() : hintsDiffer(earlier, findings)) {
      publisher.hintsChanged();
    }
    revision.reduced().complete(null);
  }

  private static boolean hintsDiffer(Findings earlier, Findings later) {
    Source source = later.analysis().program().source();
    Span all = source.span(0, source.text().length());
    return earlier.analysis() == later.analysis()
        ? InlayHints.differ(earlier, later)
        : !InlayHints.in(earlier, all).equals(InlayHints.in(later, all));
  }

  private synchronized void fail(Revision revision, Problem fault) {
    if (!revision.isRetired()) {
      send(revision, Stream.concat(revision.published().stream(), Stream.of(fault)).toList());
      // A fault in a later step does not undo what has been settled.
      if (revision.findings().filter(one -> one.status() != Findings.Status.UNDECIDED).isEmpty()) {
        send(revision, StatusLine.failed(fault));
      }
      revision.program().complete(Optional.empty());
      revision.reduced().complete(null);
    }
  }

  private void send(Revision revision, StatusLine status) {
    if (revision.status(status)) {
      publisher.publish(revision, status);
    }
  }

  private void send(Revision revision, List<Problem> problems) {
    revision.published(problems);
    publisher.publish(revision, problems);
  }
}
