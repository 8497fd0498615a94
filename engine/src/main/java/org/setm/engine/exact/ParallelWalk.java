package org.setm.engine.exact;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;

/**
 * Walks from many starts on several threads, and hands over the results in the order of the starts,
 * so that a run always gives the same list. Each start has a short queue and only so many run
 * ahead, which keeps the memory constant.
 */
public final class ParallelWalk<T> {
  private static final int FEWEST_STARTS = 2000;
  private static final int MOST_AHEAD = 256;
  private static final int MOST_QUEUED = 256;
  private static final long STEPS = 1 << 16;
  private static final long PATIENCE_MILLIS = 20;

  private final ExactCover cover;
  private final Function<int[], Optional<T>> judge;
  private final boolean firstOnly;
  private final Budget budget;

  /**
   * {@code judge} turns a cover into a result, or rejects it, on any thread. With {@code
   * firstOnly}, a start gives at most one.
   */
  public ParallelWalk(
      ExactCover cover, Function<int[], Optional<T>> judge, boolean firstOnly, Budget budget) {
    this.cover = cover;
    this.judge = judge;
    this.firstOnly = firstOnly;
    this.budget = budget;
  }

  /** Starts that together hold every cover once, and are enough to keep the threads evenly busy. */
  public static List<int[]> starts(ExactCover cover) {
    Walk walk = new Walk(cover);
    List<int[]> starts = List.of(new int[0]);
    for (int depth = 0; depth < cover.itemCount && starts.size() < FEWEST_STARTS; depth++) {
      starts = starts.stream().flatMap(start -> walk.branches(start).stream()).toList();
    }
    return starts;
  }

  /**
   * Returns whether it got to the end, and not to a sink that wanted no more.
   *
   * @param done hears what share of the starts is done
   */
  public boolean run(List<int[]> starts, int threads, Predicate<T> sink, DoubleConsumer done) {
    Budget own = budget.part();
    ThreadLocal<Walk> walks = ThreadLocal.withInitial(() -> new Walk(cover));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "setm-cover");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Queue<Job<T>> jobs = new ArrayDeque<>();
      for (int finished = 0, submitted = 0; finished < starts.size(); ) {
        for (; submitted < starts.size() && jobs.size() < MOST_AHEAD; submitted++) {
          int[] start = starts.get(submitted);
          BlockingQueue<Optional<T>> results = new LinkedBlockingQueue<>(MOST_QUEUED);
          jobs.add(
              new Job<>(
                  results,
                  CompletableFuture.runAsync(() -> walk(walks.get(), start, results, own), pool)));
        }
        Job<T> job = jobs.remove();
        for (Optional<T> next = take(job); next.isPresent(); next = take(job)) {
          if (!sink.test(next.get())) {
            return false;
          }
        }
        done.accept((double) ++finished / starts.size());
      }
      return true;
    } finally {
      own.cancel();
      pool.shutdownNow();
    }
  }

  /** The results end with an empty one. */
  private record Job<T>(BlockingQueue<Optional<T>> results, CompletableFuture<Void> work) {}

  private void walk(Walk walk, int[] start, BlockingQueue<Optional<T>> results, Budget own) {
    try {
      walk.start(start);
      for (Walk.Step step = Walk.Step.PAUSE; step != Walk.Step.END; step = walk.next(STEPS)) {
        own.check();
        Optional<T> result =
            step == Walk.Step.COVER ? judge.apply(walk.options()) : Optional.empty();
        if (result.isPresent()) {
          results.put(result);
          if (firstOnly) {
            break;
          }
        }
      }
      results.put(Optional.empty());
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<T> take(Job<T> job) {
    try {
      while (true) {
        budget.check();
        Optional<T> next = job.results.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          return next;
        }
        if (job.work.isCompletedExceptionally()) {
          budget.check();
          job.work.join();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new StoppedException();
    }
  }
}
