package org.setm.engine.sat;

import java.util.BitSet;
import org.setm.engine.base.Budget;

/** An incremental SAT solver, for use by one thread. */
public interface SatSolver extends ClauseSink {
  enum Answer {
    YES,
    NO,
    UNDECIDED
  }

  /**
   * Called before solving, and again whenever clauses have brought new variables.
   *
   * @param count each variable up to here gets a value, whether or not a clause has it
   * @param preferred the variables to branch on first
   */
  void prepare(int count, BitSet preferred);

  /**
   * Whether the clauses can hold together with the assumed literals.
   *
   * @throws org.setm.engine.base.StoppedException if the budget ends; the solver is then spent
   */
  default boolean solve(int[] assumptions, Budget budget) {
    return attempt(assumptions, Long.MAX_VALUE, budget) == Answer.YES;
  }

  /** The same, but it gives up after that many conflicts, and keeps what it has learned. */
  Answer attempt(int[] assumptions, long conflicts, Budget budget);

  /** The conflicts of all searches so far. */
  long conflicts();

  /** Solution-guided phases: each variable is first tried with its value in the last solution. */
  void stayNearSolution();

  /** Each variable is next tried as false, if the solver takes such hints. */
  default void startFromNothing() {}

  /** A variable's value in the solution just found. */
  boolean value(int variable);

  /** An unsatisfiable core of the last assumptions. A hint, to be confirmed. */
  int[] unsatCore();
}
