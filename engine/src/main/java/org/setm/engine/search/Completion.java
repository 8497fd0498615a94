package org.setm.engine.search;

import org.setm.engine.base.Budget;
import org.setm.engine.relax.Judge;
import org.setm.engine.relax.Relaxation;

/**
 * Completes the values of a relaxation's columns to solutions of the model, for a search that wants
 * the best or the first.
 */
final class Completion implements Judge {
  private static final long SUGGESTION_CONFLICTS = 200;

  private final Relaxation relaxation;
  private final ColumnClauses clauses;
  private final Incumbent incumbent;
  private final boolean isObjective;
  private final long limit;
  private final Budget budget;
  private long patience = 1000;

  // After each refusal in a row, more suggestions go unheard.
  private int refusals;
  private int toSkip;

  /** The ceiling of the program that goes with a ceiling of the incumbent. */
  private record Ceiling(long rank, long cost) {}

  private volatile Ceiling last;

  /** {@code limit} is the highest rank that the model allows the relaxation's cost. */
  Completion(
      Relaxation relaxation,
      ColumnClauses clauses,
      Incumbent incumbent,
      boolean isObjective,
      long limit,
      Budget budget) {
    this.relaxation = relaxation;
    this.clauses = clauses;
    this.incumbent = incumbent;
    this.isObjective = isObjective;
    this.limit = limit;
    this.budget = budget;
    last = new Ceiling(limit, relaxation.upperBound(limit));
  }

  @Override
  public long upperBound() {
    long rank = isObjective ? incumbent.ceiling() : limit;
    Ceiling known = last;
    if (known.rank != rank) {
      known = new Ceiling(rank, relaxation.upperBound(rank));
      last = known;
    }
    return known.cost;
  }

  @Override
  public boolean propagate(byte[] known) {
    return clauses.propagate(known);
  }

  /** The solver is left to decide the columns that cost nothing. */
  @Override
  public synchronized boolean suggest(byte[] values) {
    if (toSkip > 0) {
      toSkip--;
      return false;
    }
    Descent descent = descent(relaxation.program().withCostOnly(values));
    descent.run(SUGGESTION_CONFLICTS, budget);
    refusals =
        descent.hasSolved() || relaxation.program().cost(values) > upperBound() ? 0 : refusals + 1;
    toSkip = refusals / 4;
    return refusals == 0;
  }

  @Override
  public synchronized boolean settle(byte[] known) {
    Descent descent = descent(known);
    if (!descent.run(patience, budget)) {
      patience += patience / 2;
      return false;
    } else if (!descent.hasSolved() && !incumbent.isClosed()) {
      clauses.learn(clauses.assumptions(known), SUGGESTION_CONFLICTS, budget);
    }
    return true;
  }

  private Descent descent(byte[] known) {
    long floor =
        isObjective ? relaxation.lowerBound(relaxation.program().cost(known)) : Long.MIN_VALUE;
    return new Descent(clauses.inquiry, incumbent, clauses.assumptions(known), floor);
  }
}
