package org.setm.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;

/**
 * The best solution so far and the bound, behind each engine's {@link SharedState}. Engines check
 * each other here: a solution that contradicts a bound or a refutation stands, and the engine that
 * made that claim is no longer believed.
 */
public final class Incumbent {
  /** Follows a search. Calls come from any of its threads. */
  public interface Observer {
    /** A solution of a listing. Returns whether more are wanted. */
    default boolean listed(Assignment solution) {
      return true;
    }

    /** The best value or its bound has moved. {@code better} is the solution, if it is new. */
    default void progressed(Method engine, ObjectiveBounds bounds, @Nullable Assignment better) {}

    /** A checked solution has shown a claim of this engine to be false. */
    default void contradicted(Method engine) {}

    default void searching() {}

    default void encoded(Method engine, int variables, long clauses) {}

    default void covered(double share) {}
  }

  final AtomicReference<@Nullable Assignment> suggestion = new AtomicReference<>();

  private final Problem problem;
  private final @Nullable Objective objective;
  private final List<Term> objectiveTerms;
  private final Budget search;
  private final Observer observer;

  /** The lower bound that each engine has proved, and that of reduction. */
  private final Map<Method, Long> claims = new EnumMap<>(Method.class);

  private final Set<Method> distrusted = EnumSet.noneOf(Method.class);
  private @Nullable Assignment best;
  private long cost;
  private volatile long lowerBound = Long.MIN_VALUE;
  private volatile long upperBound = Long.MAX_VALUE;
  private volatile boolean closed;
  private boolean exhausted;
  private @Nullable Method winner;

  /** {@code search} is cancelled once the question is answered. */
  public Incumbent(Problem problem, Budget search, Observer observer) {
    this.problem = problem;
    this.search = search;
    this.observer = observer;
    objective = problem.question() == Question.BEST ? model().objective().orElse(null) : null;
    objectiveTerms = objective == null ? List.of() : Term.closure(objective.terms());
    if (objective != null) {
      End end = objective.best();
      IntSet values = problem.bounds().domain(objective.numerator());
      lowerBound = end.rank(end.of(values));
      upperBound = end.rank(end.opposite().of(values));
      claims.put(Method.REDUCTION, lowerBound);
      announce(Method.REDUCTION, null);
    }
  }

  public SharedState seenBy(Method engine) {
    return new SharedState(this, engine);
  }

  public synchronized Optional<Assignment> best() {
    return Optional.ofNullable(best);
  }

  public boolean isClosed() {
    return closed;
  }

  /** Whether it is proved that there is no better solution, no other to list, or none at all. */
  public synchronized boolean isExhausted() {
    return exhausted;
  }

  /** The engine that answered the question, or else the one that found the last solution. */
  public synchronized Optional<Method> winner() {
    return Optional.ofNullable(winner);
  }

  Model model() {
    return problem.withSymmetries().model();
  }

  Observer observer() {
    return observer;
  }

  long lowerBound() {
    return lowerBound;
  }

  long upperBound() {
    return upperBound;
  }

  void take(Method engine, Assignment solution) {
    if (problem.question() == Question.ALL) {
      list(engine, solution);
      return;
    }
    improve(
        engine,
        solution,
        objective == null
            ? Long.MIN_VALUE
            : objective
                .best()
                .rank(new Evaluation(objectiveTerms, solution).of(objective.numerator())));
  }

  private synchronized void list(Method engine, Assignment solution) {
    winner = engine;
    if (!closed && !observer.listed(solution)) {
      close(engine, false);
    }
  }

  private synchronized void improve(Method engine, Assignment solution, long own) {
    if (best != null && own >= cost) {
      return;
    }
    if (exhausted) {
      distrust(requireNonNull(winner));
    }
    for (Method claimant : List.copyOf(claims.keySet())) {
      if (requireNonNull(claims.get(claimant)) > own) {
        distrust(claimant);
      }
    }
    best = solution;
    cost = own;
    winner = engine;
    if (own == lowerBound) {
      close(engine, objective != null);
    } else {
      upperBound = own - 1;
    }
    announce(engine, solution);
  }

  synchronized void takeReal(Method engine, ObjectiveBounds bounds, @Nullable Assignment better) {
    best = better != null ? better : best;
    winner = engine;
    observer.progressed(engine, bounds, better);
  }

  synchronized void raise(Method engine, long bound, boolean outright) {
    if (closed || distrusted.contains(engine)) {
      return;
    } else if (outright && best != null && bound > cost) {
      distrust(engine);
      announce(engine, null);
    } else if (bound > upperBound) {
      exhaust(engine);
    } else {
      claims.merge(engine, bound, Math::max);
      if (bound > lowerBound) {
        lowerBound = bound;
        announce(engine, null);
      }
    }
  }

  synchronized void refute(Method engine) {
    if (best == null) {
      exhaust(engine);
    } else {
      distrust(engine);
      announce(engine, null);
    }
  }

  synchronized void exhaust(Method engine) {
    if (!closed && !distrusted.contains(engine)) {
      lowerBound = best == null ? lowerBound : cost;
      close(engine, true);
      announce(engine, null);
    }
  }

  private void distrust(Method engine) {
    if (distrusted.add(engine)) {
      observer.contradicted(engine);
    }
    claims.remove(engine);
    if (!exhausted || winner == engine) {
      exhausted = false;
      lowerBound = claims.values().stream().max(Long::compare).orElse(Long.MIN_VALUE);
    }
  }

  private void close(Method engine, boolean proved) {
    winner = engine;
    exhausted = proved;
    closed = true;
    search.cancel();
  }

  private void announce(Method engine, @Nullable Assignment better) {
    if (objective != null) {
      long denominator = objective.denominator().extent().min();
      End end = objective.best();
      observer.progressed(
          engine,
          new ObjectiveBounds(
              best == null ? null : BigFraction.of(end.rank(cost), denominator),
              best == null && exhausted ? null : BigFraction.of(end.rank(lowerBound), denominator),
              best != null && exhausted),
          better);
    }
  }
}
