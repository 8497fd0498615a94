package org.setm.server.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;

/** One text of an open model, and the work on it. The next text ends that work. */
public final class Revision {
  /** How long grounding and reduction may take while the user types. */
  private static final double LIVE_SECONDS = 20;

  private final String uri;
  private final int version;
  private final Source source;
  private final Budget budget = Budget.ofSeconds(LIVE_SECONDS);
  private final CompletableFuture<Optional<Program>> program = new CompletableFuture<>();
  private final CompletableFuture<Optional<Analysis>> analysis = new CompletableFuture<>();
  private volatile List<Problem> published = List.of();

  public Revision(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.source = EditorUris.source(uri, text);
  }

  public String uri() {
    return uri;
  }

  public int version() {
    return version;
  }

  public Source source() {
    return source;
  }

  /** The checked text, which comes before any grounding. Nothing, if the text changed first. */
  public CompletableFuture<Optional<Program>> program() {
    return program;
  }

  /** The problems that the editor was last sent for this text. */
  public List<Problem> published() {
    return published;
  }

  void published(List<Problem> problems) {
    published = problems;
  }

  /** Completes with nothing if the analysis failed, or the text changed first. */
  public CompletableFuture<Optional<Analysis>> analysis() {
    return analysis;
  }

  Budget budget() {
    return budget;
  }

  void retire() {
    budget.cancel();
    program.complete(Optional.empty());
    analysis.complete(Optional.empty());
  }
}
