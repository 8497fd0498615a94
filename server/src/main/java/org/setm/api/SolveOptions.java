package org.setm.api;

import com.google.common.base.Preconditions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Start;
import org.setm.engine.base.Budget;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;

/** How to search. Each method returns a changed copy. */
public final class SolveOptions {
  /** One solution, and the best one if the model has an objective. */
  public static final SolveOptions FIRST = new SolveOptions(new Values());

  /** Every solution, whatever the objective. */
  public static final SolveOptions ALL =
      FIRST.limit(Long.MAX_VALUE).changed(copy -> copy.optimise = false);

  /** Every best solution. */
  public static final SolveOptions ALL_OPTIMAL = FIRST.limit(Long.MAX_VALUE);

  /** Filled in before the options are made, and never after. */
  private static final class Values {
    long limit = 1;
    boolean optimise = true;
    double seconds = Double.POSITIVE_INFINITY;
    int threads;
    long seed;
    @Nullable Start start;
    Consumer<Progress> progress = better -> {};

    Values copy() {
      Values copy = new Values();
      copy.limit = limit;
      copy.optimise = optimise;
      copy.seconds = seconds;
      copy.threads = threads;
      copy.seed = seed;
      copy.start = start;
      copy.progress = progress;
      return copy;
    }
  }

  private final Values values;

  private SolveOptions(Values values) {
    this.values = values;
  }

  /** Stops after that many solutions. */
  public SolveOptions limit(long solutions) {
    Preconditions.checkArgument(solutions > 0, "the limit must be at least 1");
    return changed(copy -> copy.limit = solutions);
  }

  /**
   * Counted from the call that starts the search, with the time that the caller spends between
   * solutions.
   */
  public SolveOptions timeLimit(Duration time) {
    Preconditions.checkArgument(!time.isNegative(), "the time limit must not be negative");
    return changed(copy -> copy.seconds = time.toSeconds() + time.toNanosPart() / 1e9);
  }

  /** With one thread, a seed repeats exactly. By default, every core is used. */
  public SolveOptions threads(int count) {
    Preconditions.checkArgument(count > 0, "there must be at least one thread");
    return changed(copy -> copy.threads = count);
  }

  public SolveOptions seed(long value) {
    return changed(copy -> copy.seed = value);
  }

  /** Searches on from a plan. If it is still a solution, the answer is no worse. */
  public SolveOptions from(Plan plan) {
    return changed(copy -> copy.start = plan.start(false));
  }

  /** The same for a plan in a file, which is read when the search starts. */
  public SolveOptions from(Path plan) {
    return changed(copy -> copy.start = Start.ofFile(plan, false));
  }

  /** Changes a plan as little as possible, and then looks at the model's goals. */
  public SolveOptions near(Plan plan) {
    return changed(copy -> copy.start = plan.start(true));
  }

  /** The same for a plan in a file, which is read when the search starts. */
  public SolveOptions near(Path plan) {
    return changed(copy -> copy.start = Start.ofFile(plan, true));
  }

  /**
   * {@link SetmModel#solve} tells the listener of each better solution, from the search's threads,
   * one call at a time. The search waits for it, and ends if it throws.
   */
  public SolveOptions onProgress(Consumer<Progress> listener) {
    return changed(copy -> copy.progress = listener);
  }

  Budget newBudget() {
    return Budget.ofSeconds(values.seconds);
  }

  SearchOptions search() {
    return new SearchOptions(
        values.limit, true, values.optimise, values.threads, values.seed, CoverBound.LAGRANGIAN);
  }

  @Nullable Start start() {
    return values.start;
  }

  Consumer<Progress> progress() {
    return values.progress;
  }

  private SolveOptions changed(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new SolveOptions(copy);
  }
}
