package org.setm.engine.search.sat;

import java.util.List;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.SharedState;

/**
 * A second SAT solver, on the problem with its symmetries broken. That shortens a proof but can
 * hide a solution, so the first keeps the problem as it is.
 */
public final class LeaderEngine implements Engine {
  @Override
  public Method name() {
    return Method.SAT;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    return new Proposal.InProcess(
        Proposal.Fit.GENERAL,
        problem.seeksLeaders() ? List.of((state, time) -> prove(problem, state, time)) : List.of());
  }

  private static void prove(Problem problem, SharedState state, Budget budget) {
    Problem leaders = problem.leaders(budget).orElse(null);
    if (leaders != null && leaders.reduction().conflict() != null) {
      state.refute();
    } else if (leaders != null
        && new SatEngine().consider(leaders, budget) instanceof Proposal.InProcess solver) {
      solver.workers().get(0).run(state, budget);
    }
  }
}
