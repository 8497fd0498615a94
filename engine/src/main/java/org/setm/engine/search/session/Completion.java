package org.setm.engine.search.session;

import org.setm.engine.base.Budget;
import org.setm.engine.relax.Judge;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Question;
import org.setm.engine.search.SharedState;

/**
 * Completes the values of a relaxation's columns to solutions of the model, for a search that wants
 * the best or the first.
 */
public final class Completion implements Judge {
  private static final long SUGGESTION_CONFLICTS = 200;

  private final Relaxation relaxation;
  private final ColumnClauses clauses;
  private final SharedState state;
  private final boolean isObjective;

  /** The highest rank that the model allows the cost. */
  private final long limit;

  private final Budget budget;
  private long patience = 1000;

  // Linear back-off after rejected candidates.
  private int rejected;
  private int toSkip;

  /** The upper bound of the program that goes with an upper bound of the incumbent. */
  private record Ceiling(long rank, long cost) {}

  private volatile Ceiling last;

  public Completion(Problem problem, Relaxation relaxation, SharedState state, Budget budget) {
    this.relaxation = relaxation;
    this.state = state;
    this.budget = budget;
    clauses =
        new ColumnClauses(
            problem.model(),
            problem.reduction(),
            relaxation.columns(),
            !relaxation.whole(),
            budget);
    clauses.session.report(state);
    isObjective = problem.question() == Question.BEST;
    limit = relaxation.dearest(problem.bounds().amounts(relaxation.cost()));
    last = new Ceiling(limit, relaxation.upperBound(limit));
  }

  @Override
  public long upperBound() {
    long rank = isObjective ? state.upperBound() : limit;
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
    LinearSatUnsat search = search(relaxation.program().withCostOnly(values));
    search.run(SUGGESTION_CONFLICTS, budget);
    rejected =
        search.hasSolved() || relaxation.program().cost(values) > upperBound() ? 0 : rejected + 1;
    toSkip = rejected / 4;
    return rejected == 0;
  }

  @Override
  public synchronized boolean settle(byte[] known) {
    LinearSatUnsat search = search(known);
    if (!search.run(patience, budget)) {
      patience += patience / 2;
      return false;
    } else if (!search.hasSolved() && !state.isClosed()) {
      clauses.learn(clauses.assumptions(known), SUGGESTION_CONFLICTS, budget);
    }
    return true;
  }

  private LinearSatUnsat search(byte[] known) {
    long floor =
        isObjective ? relaxation.lowerBound(relaxation.program().cost(known)) : Long.MIN_VALUE;
    return new LinearSatUnsat(clauses.session, state, clauses.assumptions(known), floor);
  }
}
