package org.setm.api;

import com.google.common.collect.AbstractIterator;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.engine.base.Budget;
import org.setm.server.output.JsonShapes;

/**
 * A running search. It works on threads of its own, and stays at most one solution ahead of its
 * reader. Go through it once, from one thread, and close it.
 *
 * <p>A solution maps each variable and {@code show} name to its value, as in JSON: a {@code Long},
 * a {@code Boolean}, a {@code String} for an enum value or a rational, and a {@code List} for a set
 * or an array. A tuple is a {@code Map} if all its fields have names, and else a {@code List}. An
 * undefined {@code show} is null.
 */
public final class SetmSearch implements Iterable<Map<String, @Nullable Object>>, AutoCloseable {
  private final Budget budget;

  /** Nothing marks the end. */
  private final BlockingQueue<Optional<Map<String, @Nullable Object>>> found =
      new LinkedBlockingQueue<>();

  private final Semaphore room = new Semaphore(1);
  private final Future<Solving> ending;
  private final Follower follower;
  private volatile boolean closed;

  private final Iterator<Map<String, @Nullable Object>> solutions =
      new AbstractIterator<>() {
        @Override
        protected @Nullable Map<String, @Nullable Object> computeNext() {
          Optional<Map<String, @Nullable Object>> next = closed ? Optional.empty() : take();
          room.release();
          if (next.isEmpty()) {
            ended();
            return endOfData();
          }
          return next.get();
        }
      };

  SetmSearch(SetmModel model, SolveOptions options) {
    budget = options.newBudget();
    follower =
        new Follower(
            solution -> hand(JsonShapes.solution(solution.entries(), model.source)),
            options.progress(),
            budget);
    ending =
        model.start(
            null,
            program -> Solving.run(program, options.search(), options.start(), budget, follower),
            () -> found.add(Optional.empty()));
  }

  /** Each step waits for a solution. It throws a {@link SetmException} if the model is bad. */
  @Override
  public Iterator<Map<String, @Nullable Object>> iterator() {
    return solutions;
  }

  /** Passes over the solutions that are left, and says how the search ended. */
  public Result result() {
    solutions.forEachRemaining(skipped -> {});
    return ended();
  }

  /**
   * Ends the search soon. Any thread may call it. With an objective, the best solution so far still
   * comes.
   */
  public void cancel() {
    budget.cancel();
  }

  /** Cancels the search, and drops the solutions that were not read. */
  @Override
  public void close() {
    closed = true;
    cancel();
    room.release();
  }

  private void hand(Map<String, @Nullable Object> solution) {
    if (!closed) {
      room.acquireUninterruptibly();
      found.add(Optional.of(solution));
    }
  }

  /** An interrupt cancels the search, and is kept for the caller. */
  private Optional<Map<String, @Nullable Object>> take() {
    try {
      return found.take();
    } catch (InterruptedException interrupted) {
      cancel();
      Thread.currentThread().interrupt();
      return Uninterruptibles.takeUninterruptibly(found);
    }
  }

  private Result ended() {
    Solving solving = SetmModel.await(ending);
    if (solving.hasBadInput()) {
      throw new SetmException(solving.problems());
    }
    return Result.of(solving, follower.plan(solving));
  }
}
