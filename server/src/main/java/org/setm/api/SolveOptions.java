package org.setm.api;

import com.google.common.base.Preconditions;
import java.time.Duration;
import org.setm.engine.base.Budget;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;

/** How to solve. Each method returns a changed copy. */
public final class SolveOptions {
  /** One solution, and the best one if the model has an objective. */
  public static final SolveOptions FIRST =
      new SolveOptions(1, true, Double.POSITIVE_INFINITY, 0, 0);

  /** Every solution, whatever the objective. */
  public static final SolveOptions ALL =
      new SolveOptions(Long.MAX_VALUE, false, Double.POSITIVE_INFINITY, 0, 0);

  /** Every best solution. */
  public static final SolveOptions ALL_OPTIMAL = FIRST.limit(Long.MAX_VALUE);

  private final long limit;
  private final boolean optimise;
  private final double seconds;
  private final int threads;
  private final long seed;

  private SolveOptions(long limit, boolean optimise, double seconds, int threads, long seed) {
    this.limit = limit;
    this.optimise = optimise;
    this.seconds = seconds;
    this.threads = threads;
    this.seed = seed;
  }

  /** Stops after that many solutions. */
  public SolveOptions limit(long solutions) {
    Preconditions.checkArgument(solutions > 0, "the limit must be at least 1");
    return new SolveOptions(solutions, optimise, seconds, threads, seed);
  }

  /**
   * Counted from the call of {@link SetmModel#solve}, with the time that the caller spends between
   * solutions.
   */
  public SolveOptions timeLimit(Duration time) {
    Preconditions.checkArgument(!time.isNegative(), "the time limit must not be negative");
    return new SolveOptions(
        limit, optimise, time.toSeconds() + time.toNanosPart() / 1e9, threads, seed);
  }

  /** With one thread, a seed repeats exactly. By default, every core is used. */
  public SolveOptions threads(int count) {
    Preconditions.checkArgument(count > 0, "there must be at least one thread");
    return new SolveOptions(limit, optimise, seconds, count, seed);
  }

  public SolveOptions seed(long value) {
    return new SolveOptions(limit, optimise, seconds, threads, value);
  }

  Budget newBudget() {
    return Budget.ofSeconds(seconds);
  }

  SearchOptions search() {
    return new SearchOptions(limit, true, optimise, threads, seed, CoverBound.LAGRANGIAN);
  }
}
