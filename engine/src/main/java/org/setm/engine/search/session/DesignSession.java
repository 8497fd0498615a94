package org.setm.engine.search.session;

import org.setm.engine.base.Budget;
import org.setm.engine.encode.DesignEncoding;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.SharedState;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Relabelling;

/** A SAT solver on one encoding of a design. */
public final class DesignSession {
  private final DesignEncoding encoding;
  private final SatSolver solver = new Sat4jSolver();

  /** For the solutions that the relabelling, which keeps the design, maps onto themselves. */
  public DesignSession(Design design, Relabelling assumed, Budget budget) {
    encoding = new DesignEncoding(design, assumed, solver, budget);
  }

  /** No clause may be added after the first call. */
  public SatSolver.Answer attempt(long conflicts, Budget budget) {
    if (solver.conflicts() == 0) {
      solver.prepare(encoding.variableCount(), encoding.decisionVariables());
    }
    return solver.attempt(new int[0], conflicts, budget);
  }

  /** Keeps the first of the solutions that differ by an exchange of interchangeable parts. */
  public void breakSymmetries(Grid grid, Budget budget) {
    encoding.breakSymmetries(grid.exchanges(budget), grid);
  }

  public long clauseCount() {
    return encoding.clauseCount();
  }

  public void report(SharedState state) {
    state.encoded(encoding.variableCount(), encoding.clauseCount());
  }

  /** After a yes. */
  public void offerTo(SharedState state) {
    report(state);
    state.offer(encoding.decode(solver::value));
  }
}
