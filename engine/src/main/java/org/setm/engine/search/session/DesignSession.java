package org.setm.engine.search.session;

import org.setm.engine.base.Budget;
import org.setm.engine.encode.DesignEncoding;
import org.setm.engine.model.Assignment;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.SharedState;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Group;
import org.setm.engine.structure.Packing;

/** A SAT solver on one encoding of a design. */
public final class DesignSession {
  private final DesignEncoding encoding;
  private final SatSolver solver = new Sat4jSolver();

  /** For the solutions that the group, which keeps the design, maps onto themselves. */
  public DesignSession(Design design, Group assumed, Budget budget) {
    encoding = new DesignEncoding(design, assumed, solver, budget);
  }

  /** About how many clauses the design has, with no symmetry assumed. */
  public static long estimate(Design design) {
    long elements = design.elements().size();
    return design.blocks().size() * (Packing.pairs(elements) + 20 * elements)
        + 10 * elements * design.commons().size();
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

  public long conflicts() {
    return solver.conflicts();
  }

  public long clauseCount() {
    return encoding.clauseCount();
  }

  public void report(SharedState state) {
    state.encoded(encoding.variableCount(), encoding.clauseCount());
  }

  /** After a yes. */
  public Assignment solution() {
    return encoding.decode(solver::value);
  }

  /** After a yes. */
  public void offerTo(SharedState state) {
    report(state);
    state.offer(solution());
  }
}
