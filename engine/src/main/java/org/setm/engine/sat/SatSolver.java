package org.setm.engine.sat;

import org.setm.engine.base.Budget;

/** An incremental SAT solver, for use by one thread. */
public interface SatSolver extends ClauseSink {
  /** Gives each of the variables up to {@code count} a value, whether or not a clause has it. */
  void reserve(int count);

  /**
   * Whether the clauses can hold together with the assumed literals.
   *
   * @throws org.setm.engine.base.StoppedException if the budget ends; the solver is then spent
   */
  boolean solve(int[] assumptions, Budget budget);

  /** A variable's value in the solution just found. */
  boolean value(int variable);

  /** Adds a clause that {@link #subsume} may take back. */
  void block(int[] clause);

  /** Replaces the latest {@code count} blocking clauses by a clause that implies them. */
  void subsume(int count, int[] clause);
}
