package org.setm.engine.search;

import java.util.List;
import java.util.function.IntFunction;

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
    GENERAL
  }

  /** The reason completes "it declines, as …". */
  record Declined(String reason) implements Proposal {}

  /** Workers that each use one core of this JVM, and report their work to their budgets. */
  record InProcess(Fit fit, List<Worker> workers) implements Proposal {
    public InProcess(Fit fit, Worker worker) {
      this(fit, List.of(worker));
    }
  }

  /** A general worker that is costly to start, and keeps as many cores as it is made for. */
  record External(IntFunction<Worker> onCores) implements Proposal {}
}
