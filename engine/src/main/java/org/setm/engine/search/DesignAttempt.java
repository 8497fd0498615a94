package org.setm.engine.search;

import org.setm.engine.base.Budget;
import org.setm.engine.encode.DesignEncoding;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Relabelling;

/** A SAT solver on one encoding of a design. */
final class DesignAttempt {
  final DesignEncoding encoding;
  private final SatSolver solver = new Sat4jSolver();

  /** For the solutions that the relabelling, which keeps the design, maps onto themselves. */
  DesignAttempt(Design design, Relabelling assumed, Budget budget) {
    encoding = new DesignEncoding(design, assumed, solver, budget);
  }

  /** No clause may be added after the first call. */
  SatSolver.Answer attempt(long conflicts, Budget budget) {
    if (solver.conflicts() == 0) {
      solver.prepare(encoding.variableCount(), encoding.decisionVariables());
    }
    return solver.attempt(new int[0], conflicts, budget);
  }

  DesignAnswer answer(boolean solved, Method method) {
    return new DesignAnswer(
        solved ? encoding.decode(solver::value) : null,
        method,
        encoding.variableCount(),
        encoding.clauseCount());
  }
}
