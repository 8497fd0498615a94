package org.setm.server.lsp;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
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
  private static final long PAUSE_NANOS = 100_000_000;

  private long lastScore = System.nanoTime() - PAUSE_NANOS;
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
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(
        switch (phase) {
          case REDUCING -> "Reducing";
          case ENCODING -> "Encoding";
          case SEARCHING -> "Searching";
        });
    send(report);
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
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage("Searching: " + score.text());
    send(report);
    return true;
  }

  void end() {
    send(new WorkDoneProgressEnd());
  }

  private synchronized void send(WorkDoneProgressNotification notification) {
    sent =
        sent.thenRun(
            () -> client.notifyProgress(new ProgressParams(token, Either.forLeft(notification))));
  }
}
