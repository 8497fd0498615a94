package org.setm.server.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Language;

/** Runs the latest of the tasks that it is given, one at a time, off the caller's thread. */
final class Throttle {
  /** A search that ends sooner needs no news. */
  private static final long FIRST_PAUSE_MILLIS = 300;

  private static final long LEAST_PAUSE_MILLIS = 1000;

  /** A pause is this many times as long as the task before it, so that tasks cannot fill a core. */
  private static final int PAUSE_FACTOR = 10;

  private static final Executor THREADS =
      task -> Language.threads("setm-news").newThread(task).start();

  private @Nullable Runnable waiting;
  private boolean isBusy;

  synchronized void offer(Runnable task) {
    waiting = task;
    if (!isBusy) {
      isBusy = true;
      runAfter(FIRST_PAUSE_MILLIS);
    }
  }

  private void runAfter(long millis) {
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, THREADS).execute(this::run);
  }

  private void run() {
    Runnable task = take();
    if (task != null) {
      long began = System.nanoTime();
      task.run();
      long spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
      runAfter(Math.max(LEAST_PAUSE_MILLIS, PAUSE_FACTOR * spent));
    }
  }

  private synchronized @Nullable Runnable take() {
    Runnable task = waiting;
    waiting = null;
    isBusy = task != null;
    return task;
  }
}
