package org.setm.server.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;

/**
 * The models that the editor has open. Grounds and reduces each new text, off every request's
 * thread.
 */
public final class OpenModels {
  /** Receives the problems of a text, but only while it is the current one. */
  @FunctionalInterface
  public interface Publisher {
    void publish(Revision revision, List<Problem> problems, @Nullable Span dataStatement);
  }

  /** Reduction usually ends within this, so an underline that is still due does not flicker. */
  private static final long PATIENCE_MILLIS = 250;

  private final Map<String, Revision> current = new HashMap<>();
  private final Executor workers = Executors.newCachedThreadPool(Language.threads("setm-analysis"));
  private final Executor later =
      CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, workers);
  private final Publisher publisher;

  public OpenModels(Publisher publisher) {
    this.publisher = publisher;
  }

  /** Threads for work on an analysis. */
  public Executor workers() {
    return workers;
  }

  public synchronized Optional<Revision> get(String uri) {
    return Optional.ofNullable(current.get(uri));
  }

  public synchronized List<Revision> all() {
    return List.copyOf(current.values());
  }

  public synchronized void replace(Revision revision) {
    Optional.ofNullable(current.put(revision.uri(), revision)).ifPresent(Revision::retire);
  }

  public synchronized void close(String uri) {
    Revision last = current.remove(uri);
    if (last != null) {
      last.retire();
      publisher.publish(last, List.of(), null);
    }
  }

  /** Takes a revision on from its checked program, which is asked for on another thread. */
  public void analyse(Revision revision, Supplier<Program> checked) {
    workers.execute(
        () -> {
          try {
            Program program = checked.get();
            revision.program().complete(Optional.of(program));
            Runnable early = () -> publish(revision, program.problems(), program.dataStatement());
            (Problem.anyBadInput(program.problems()) ? (Executor) Runnable::run : later)
                .execute(early);
            Analysis analysis = Analysis.reduced(program, revision.budget());
            finish(revision, analysis.problems(), program.dataStatement(), analysis);
          } catch (RuntimeException | VirtualMachineError fault) {
            revision.program().complete(Optional.empty());
            finish(revision, List.of(Faults.describe(fault, revision.source())), null, null);
          }
        });
  }

  private synchronized void finish(
      Revision revision,
      List<Problem> problems,
      @Nullable Span dataStatement,
      @Nullable Analysis analysis) {
    publish(revision, problems, dataStatement);
    revision.analysis().complete(Optional.ofNullable(analysis));
  }

  /**
   * A revision that was replaced or fully analysed has its future done, and nothing more to say.
   */
  private synchronized void publish(
      Revision revision, List<Problem> problems, @Nullable Span dataStatement) {
    if (!revision.analysis().isDone()) {
      revision.published(problems);
      publisher.publish(revision, problems, dataStatement);
    }
  }
}
