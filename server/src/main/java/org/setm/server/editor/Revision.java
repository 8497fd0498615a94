package org.setm.server.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Scenario;
import org.setm.engine.base.Budget;

/** One text of an open model, and the work on it. The next text ends that work. */
public final class Revision {
  private final String uri;
  private final int version;
  private final Source source;
  private final Budget lifetime = Budget.unlimited();
  private final CompletableFuture<Optional<Program>> program = new CompletableFuture<>();
  private final CompletableFuture<Void> reduced = new CompletableFuture<>();
  private volatile @Nullable Findings findings;
  private volatile List<Problem> published = List.of();
  private volatile @Nullable StatusLine status;
  private volatile @Nullable Analysis grounded;
  private volatile @Nullable ShownPlan plan;
  private volatile boolean followsPlan;
  private volatile @Nullable Scenario scenario;
  private volatile Budget round = lifetime.part();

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

  /** The one that it is analysed with. For a part of another model, that is the other's. */
  public Optional<Scenario> scenario() {
    return Optional.ofNullable(scenario);
  }

  void scenario(@Nullable Scenario chosen) {
    scenario = chosen;
  }

  /** Completes when there are first {@link #findings}, or there never will be. */
  public CompletableFuture<Void> reduced() {
    return reduced;
  }

  /** The latest. Nothing before reduction has ended, or if it failed. */
  public Optional<Findings> findings() {
    return Optional.ofNullable(findings);
  }

  void findings(Findings latest) {
    findings = latest;
  }

  /** What Solve has found for this very text and its data. */
  public Optional<ShownPlan> plan() {
    return Optional.ofNullable(plan);
  }

  void plan(@Nullable ShownPlan found) {
    plan = found;
  }

  /** Whether the editor may still be showing the costs of a plan for an earlier text. */
  public boolean followsPlan() {
    return followsPlan;
  }

  void follow(Revision last) {
    ShownPlan shown = last.plan;
    followsPlan =
        (shown != null && !shown.goals().isEmpty()) || (last.followsPlan && last.findings == null);
  }

  /** The problems that the editor was last sent for this text. */
  public List<Problem> published() {
    return published;
  }

  void published(List<Problem> problems) {
    published = problems;
  }

  /** Returns whether that differs from the last that the editor was sent. */
  boolean status(StatusLine latest) {
    StatusLine last = status;
    status = latest;
    return !latest.equals(last);
  }

  /** The model before reduction, for as long as its full reduction is still to come. */
  Optional<Analysis> grounded() {
    return Optional.ofNullable(grounded);
  }

  void grounded(@Nullable Analysis unreduced) {
    grounded = unreduced;
  }

  /** Ends the work in the background, and gives the lifetime of the work that replaces it. */
  Budget newRound() {
    round.cancel();
    round = lifetime.part();
    return round;
  }

  /** A budget that also ends when the text changes. */
  Budget budget(double seconds) {
    return lifetime.atMost(seconds);
  }

  public boolean isRetired() {
    return lifetime.hasEnded();
  }

  void retire() {
    lifetime.cancel();
    program.complete(Optional.empty());
    reduced.complete(null);
  }
}
