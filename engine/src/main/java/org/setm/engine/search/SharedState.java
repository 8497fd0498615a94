package org.setm.engine.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;

/**
 * One engine's door to what all the engines of a search share: the best checked solution, the best
 * bound, and the stop signal. It is the only way out of an engine, and the evaluator stands in it.
 *
 * <p>Costs are ranks: the lower, the better. Unless the best solution is wanted, there is no cost.
 */
public final class SharedState {
  /** Values that the evaluator has passed. */
  public static final class Checked {
    private final Assignment values;

    private Checked(Assignment values) {
      this.values = values;
    }
  }

  private final Incumbent incumbent;
  private final Method engine;

  SharedState(Incumbent incumbent, Method engine) {
    this.incumbent = incumbent;
    this.engine = engine;
  }

  public Optional<Assignment> best() {
    return incumbent.best();
  }

  /** No solution costs less. */
  public long lowerBound() {
    return incumbent.lowerBound();
  }

  /** Only solutions that cost this or less are still wanted. */
  public long upperBound() {
    return incumbent.upperBound();
  }

  /** Whether the question is answered. */
  public boolean isClosed() {
    return incumbent.isClosed();
  }

  /** Nothing, unless the values are a solution. Any thread may ask. */
  public Optional<Checked> check(Assignment values) {
    return Verdict.on(incumbent.model(), values).isSolution()
        ? Optional.of(new Checked(values))
        : Optional.empty();
  }

  /** Takes a solution. Returns whether more are wanted. */
  public boolean offer(Checked solution) {
    incumbent.take(engine, solution.values);
    return !isClosed();
  }

  /**
   * Takes values that the engine holds to be a solution. Returns whether more are wanted.
   *
   * @throws IllegalStateException if the evaluator rejects them, which is a fault in setm
   */
  public boolean offer(Assignment values) {
    Verdict.on(incumbent.model(), values).confirm();
    return offer(new Checked(values));
  }

  /** Values that are near a solution, for a local search to start from. */
  public void suggest(Assignment values) {
    incumbent.suggestion.set(values);
  }

  /** The last values that were suggested, unless an engine has taken them. */
  public Optional<Assignment> takeSuggestion() {
    return Optional.ofNullable(incumbent.suggestion.getAndSet(null));
  }

  /** For a goal that is a real, which has no rank: its bounds, and the solution if it is new. */
  public void offer(ObjectiveBounds bounds, @Nullable Assignment better) {
    if (better != null) {
      Verdict.on(incumbent.model(), better).confirm();
    }
    incumbent.takeReal(engine, bounds, better);
  }

  /** No solution costs less than the bound, unless it is no better than the best so far. */
  public void raise(long bound) {
    incumbent.raise(engine, bound, false);
  }

  /** No solution at all costs less than the bound. */
  public void raiseOutright(long bound) {
    incumbent.raise(engine, bound, true);
  }

  /** No solution is better than the best so far; or, in a listing, there is no other. */
  public void exhaust() {
    incumbent.exhaust(engine);
  }

  /** There is no solution at all. */
  public void refute() {
    incumbent.refute(engine);
  }

  /** The engine is set up, and its search begins. */
  public void searching() {
    incumbent.observer().searching();
  }

  /** The size of the engine's SAT encoding so far. */
  public void encoded(int variables, long clauses) {
    incumbent.observer().encoded(engine, variables, clauses);
  }

  /** Roughly what share of the search is done, from 0 to 1. */
  public void covered(double share) {
    incumbent.observer().covered(share);
  }
}
