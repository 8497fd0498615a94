package org.setm.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Fact;

/**
 * The best solution so far, and the bound, as several threads improve them. Costs are ranks: the
 * lower, the better. With no cost, the first solution ends the search.
 */
final class Incumbent {
  /** Hears of each change. {@code better} is null if only the floor has risen. */
  @FunctionalInterface
  interface Observer {
    void changed(Incumbent incumbent, @Nullable Assignment better);
  }

  private final Model model;
  private final @Nullable Objective objective;
  private final List<Term> objectiveTerms;
  private final Budget search;
  private final Observer observer;

  private @Nullable Assignment best;
  private long cost;
  private volatile long floor = Long.MIN_VALUE;
  private volatile long ceiling = Long.MAX_VALUE;
  private volatile boolean closed;
  private volatile @Nullable Thread closer;

  /**
   * The numerator of the model's objective is the cost. {@code search} is cancelled once nothing
   * better is left.
   */
  Incumbent(Model model, Bounds bounds, Budget search, Observer observer) {
    this.model = model;
    this.search = search;
    this.observer = observer;
    objective = model.objective().orElse(null);
    objectiveTerms = Term.closure(model.objectiveTerms());
    if (objective != null) {
      End end = objective.best();
      floor = floorWithin(bounds);
      ceiling = end.rank(end.opposite().of(bounds.domain(objective.numerator())));
    }
  }

  synchronized Optional<Assignment> best() {
    return Optional.ofNullable(best);
  }

  /** For the best solution. */
  synchronized long cost() {
    return cost;
  }

  /** No solution costs less. */
  long floor() {
    return floor;
  }

  /** Only solutions that cost this or less are still wanted. */
  long ceiling() {
    return ceiling;
  }

  /** Whether there is no better solution, or none at all. */
  boolean isClosed() {
    return closed;
  }

  boolean wasClosedByThisThread() {
    return closer == Thread.currentThread();
  }

  /** That the cost is at most the target, for a model with an objective. */
  Fact reaching(long target) {
    End end = requireNonNull(objective).best();
    return Fact.limit(objective.numerator(), end.opposite(), end.rank(target));
  }

  /** The model, with only the solutions that are still wanted. It has the objective. */
  Model bettering(Model own) {
    Objective goal = requireNonNull(objective);
    IntSet wanted = goal.best().from(goal.best().rank(ceiling));
    return own.with(
        new Constraint(
            Terms.beside(own).comparisons().within(goal.numerator(), wanted), goal.origin()));
  }

  /** No solution within the bounds costs less. */
  long floorWithin(Bounds bounds) {
    End end = requireNonNull(objective).best();
    return end.rank(end.of(bounds.domain(objective.numerator())));
  }

  /**
   * Takes a solver's solution, once the evaluator has passed it. Returns whether it is the best so
   * far.
   */
  boolean offer(Assignment values) {
    Verdict.on(model, values).confirm();
    long own =
        objective == null
            ? Long.MIN_VALUE
            : objective
                .best()
                .rank(new Evaluation(objectiveTerms, values).of(objective.numerator()));
    synchronized (this) {
      if (own < floor) {
        throw new IllegalStateException("a solution beats the bound that was proved");
      }
      if (closed || (best != null && own >= cost)) {
        return false;
      }
      best = values;
      cost = own;
      if (own == floor) {
        close();
      } else {
        ceiling = own - 1;
      }
      observer.changed(this, values);
      return true;
    }
  }

  /** No solution costs less than the bound, unless it is no better than the best so far. */
  synchronized void raise(long bound) {
    if (bound > ceiling) {
      exhaust();
    } else if (!closed && bound > floor) {
      floor = bound;
      observer.changed(this, null);
    }
  }

  /** No solution is better than the best so far. */
  synchronized void exhaust() {
    if (!closed) {
      floor = best == null ? floor : cost;
      close();
      observer.changed(this, null);
    }
  }

  private void close() {
    closer = Thread.currentThread();
    closed = true;
    search.cancel();
  }
}
