package org.setm.engine.search;

import java.util.List;
import java.util.function.Function;

/** An engine's answer to a problem. */
public sealed interface Proposal {
  /** How well an engine suits a problem, best first. */
  enum Fit {
    /** It needs no help, and spreads over the cores by itself. */
    ALONE,
    /** The whole problem is of its kind, so general engines get only the cores that are spare. */
    SPECIAL,
    /** It is likely to answer sooner than a general engine. */
    STRONG,
    GENERAL,
    /** The hard part of the problem is of its kind. It never rests, and general engines run too. */
    PARTIAL,
    /** It finds solutions and proves nothing, so it is worth its time beside any prover. */
    PRIMAL,
    /** It would only take time and memory from the external engine, so it runs if that cannot. */
    FALLBACK
  }

  /** The reason completes "it declines, as …". */
  record Declined(String reason) implements Proposal {}

  /** Workers that each use one core of this JVM, and report their work to their budgets. */
  record InProcess(Fit fit, List<Worker> workers) implements Proposal {
    public InProcess(Fit fit, Worker worker) {
      this(fit, List.of(worker));
    }
  }

  /** A general worker that is costly to start and cannot be paused, so it runs in stints. */
  record External(Function<Stint, Worker> stints) implements Proposal {}

  /**
   * One run of an external engine, from the best solution so far.
   *
   * @param work in units of {@link Budget#spend}, after which it ends; or {@link Long#MAX_VALUE}
   * @param yields whether it should run at a lower priority, so that a worker beside it has a whole
   *     core
   */
  record Stint(int cores, long work, boolean yields) {}
}
