package org.setm.server.lsp;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.report.Score;
import org.setm.engine.plan.SearchListener;

/** The progress of one request, under the client's token or one made for it. */
final class Progress {
  /** The message between a refutation and its explanation. */
  static final String EXPLAINING = "No solution; looking for the conflict";

  private static final long PAUSE_NANOS = 100_000_000;

  private long lastScore = System.nanoTime() - PAUSE_NANOS;
  private @Nullable String waiting;
  private boolean ended;
  private final LanguageClient client;
  private final Either<String, Integer> token;

  /**
   * Done when the notifications so far are sent. It never is, if the client cannot show progress.
   */
  private CompletableFuture<Void> sent;

  Progress(
      LanguageClient client, @Nullable Either<String, Integer> given, boolean clientCanCreate) {
    this.client = client;
    token = given != null ? given : Either.forLeft(UUID.randomUUID().toString());
    if (given != null) {
      sent = CompletableFuture.completedFuture(null);
    } else {
      sent =
          clientCanCreate
              ? client.createProgress(new WorkDoneProgressCreateParams(token))
              : new CompletableFuture<>();
    }
  }

  Either<String, Integer> token() {
    return token;
  }

  void begin(String title, String message) {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setMessage(message);
    begin.setCancellable(true);
    send(begin);
  }

  void report(SearchListener.Phase phase) {
    report(
        switch (phase) {
          case REDUCING -> "Reducing";
          case ENCODING -> "Encoding";
          case SEARCHING -> "Searching";
        });
  }

  void report(String message) {
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(message);
    send(report);
  }

  /** For news that may come in floods. Of what comes within one pause, the last is sent. */
  synchronized void reportSoon(String message) {
    if (waiting == null) {
      CompletableFuture.delayedExecutor(PAUSE_NANOS, TimeUnit.NANOSECONDS)
          .execute(this::reportWaiting);
    }
    waiting = message;
  }

  private synchronized void reportWaiting() {
    if (waiting != null) {
      report(waiting);
      waiting = null;
    }
  }

  /**
   * A bound can rise in very many small steps, so some are passed over. Returns whether this one
   * was sent.
   */
  boolean report(Score score, boolean isBetter) {
    long now = System.nanoTime();
    if (!isBetter && now - lastScore < PAUSE_NANOS) {
      return false;
    }
    lastScore = now;
    report("Searching: " + score.text());
    return true;
  }

  /** Nothing is sent after this, though a cancelled search may still report. */
  synchronized void end() {
    reportWaiting();
    send(new WorkDoneProgressEnd());
    ended = true;
  }

  private synchronized void send(WorkDoneProgressNotification notification) {
    if (ended) {
      return;
    }
    sent =
        sent.thenRun(
            () -> client.notifyProgress(new ProgressParams(token, Either.forLeft(notification))));
  }
}
