package org.setm.server.editor;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.reduce.Reduction;

/**
 * The models that the editor has open. Grounds, reduces and searches each new text, off every
 * request's thread.
 */
public final class OpenModels {
  /** Hears of a text only while it is the current one. */
  public interface Publisher {
    void publish(Revision revision, List<Problem> problems);

    void publish(Revision revision, StatusLine status);

    /** Search has found something that changes the inlay hints. */
    void hintsChanged();
  }

  /** How long grounding and reduction may take while the user types. */
  private static final double REDUCTION_SECONDS = 20;

  /** Reduction usually ends within this, so an underline that is still due does not flicker. */
  private static final long PATIENCE_MILLIS = 250;

  /** Search waits for a pause in the typing, so that it does not slow the next keystroke. */
  private static final long PAUSE_MILLIS = 200;

  private final Map<String, Revision> current = new HashMap<>();
  private final Executor workers = Executors.newCachedThreadPool(Language.threads("setm-analysis"));
  private final Publisher publisher;
  private volatile double searchSeconds = Investigation.USUAL_SECONDS;

  private volatile Inputs inputs = Inputs.NONE;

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

  /** The texts of the files that the editor has open. */
  public Inputs inputs() {
    return inputs;
  }

  public void unsaved(Map<Path, String> texts) {
    inputs = new Inputs(List.of(), List.of(), Map.copyOf(texts));
  }

  public synchronized Optional<Revision> get(String uri) {
    return Optional.ofNullable(current.get(uri));
  }

  public synchronized List<Revision> all() {
    return List.copyOf(current.values());
  }

  public synchronized void replace(Revision revision) {
    Optional.ofNullable(current.put(revision.uri(), revision)).ifPresent(Revision::retire);
    publisher.publish(revision, StatusLine.ANALYSING);
  }

  public synchronized void close(String uri) {
    Revision last = current.remove(uri);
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
          revision.program().complete(Optional.of(program));
          if (Problem.anyBadInput(program.problems())) {
            publishEarly(revision, program.problems());
          } else {
            after(PATIENCE_MILLIS, revision, () -> publishEarly(revision, program.problems()));
          }
          Budget budget = revision.budget(REDUCTION_SECONDS);
          Analysis grounded = Analysis.toExplain(program, budget);
          Analysis quick = grounded.reduced(Reduction.Effort.QUICK, budget);
          double seconds = searchSeconds;
          publish(revision, seconds > 0 ? Findings.of(quick) : Findings.of(quick).withoutSearch());
          after(PAUSE_MILLIS, revision, () -> deepen(revision, grounded, quick, seconds));
        });
  }

  /** The costly part of the reduction, and then the search. */
  private void deepen(Revision revision, Analysis grounded, Analysis quick, double seconds) {
    Analysis analysis = quick;
    if (quick.reduction() != null
        && quick.reduction().complete()
        && quick.reduction().shortage().isEmpty()) {
      analysis = grounded.reduced(Reduction.Effort.FULL, revision.budget(REDUCTION_SECONDS));
      publish(
          revision, seconds > 0 ? Findings.of(analysis) : Findings.of(analysis).withoutSearch());
    }
    if (seconds > 0) {
      search(revision, analysis, seconds);
    }
  }

  private void search(Revision revision, Analysis analysis, double seconds) {
    publish(
        revision,
        Investigation.run(
            analysis,
            EnumSet.allOf(Investigation.Goal.class),
            revision.budget(seconds),
            found -> publish(revision, found)));
  }

  private void after(long millis, Revision revision, Runnable work) {
    (millis == 0
            ? workers
            : CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, workers))
        .execute(
            () -> {
              try {
                if (!revision.isRetired()) {
                  work.run();
                }
              } catch (RuntimeException | VirtualMachineError fault) {
                fail(revision, Faults.describe(fault, revision.source()));
              }
            });
  }

  private synchronized void publishEarly(Revision revision, List<Problem> problems) {
    if (!revision.reduced().isDone()) {
      send(revision, problems);
    }
  }

  private synchronized void publish(Revision revision, Findings findings) {
    if (revision.isRetired()) {
      return;
    }
    Findings earlier = revision.findings().orElse(null);
    revision.findings(findings);
    if (earlier == null || !findings.problems().equals(earlier.problems())) {
      send(revision, findings.problems());
    }
    publisher.publish(revision, StatusLine.of(findings));
    if (earlier != null && InlayHints.differ(earlier, findings)) {
      publisher.hintsChanged();
    }
    revision.reduced().complete(null);
  }

  private synchronized void fail(Revision revision, Problem fault) {
    if (!revision.isRetired()) {
      send(revision, Stream.concat(revision.published().stream(), Stream.of(fault)).toList());
      publisher.publish(revision, StatusLine.failed(fault));
      revision.program().complete(Optional.empty());
      revision.reduced().complete(null);
    }
  }

  private void send(Revision revision, List<Problem> problems) {
    revision.published(problems);
    publisher.publish(revision, problems);
  }
}
