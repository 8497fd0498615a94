package org.setm.server.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Notices the death of a client whose end of the connection some other process still holds. */
final class ClientProcess {
  /** {@link ProcessHandle#onExit} comes to ask only every five seconds. */
  private static final long POLL_MILLIS = 500;

  private ClientProcess() {}

  /** A process that cannot be seen from the start is outside our container, and is not watched. */
  static void whenGone(long id, Runnable action) {
    ProcessHandle.of(id).ifPresent(process -> poll(process, action));
  }

  private static void poll(ProcessHandle process, Runnable action) {
    if (process.isAlive()) {
      CompletableFuture.delayedExecutor(POLL_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> poll(process, action));
    } else {
      action.run();
    }
  }
}
