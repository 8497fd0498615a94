package org.setm.engine.sat;

import java.util.Arrays;
import java.util.BitSet;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.setm.engine.base.Budget;

/** Sat4j. */
public final class Sat4jSolver implements SatSolver {
  private final ICDCL<?> solver = SolverFactory.newGlucose();
  private final VecInt buffer = new VecInt();
  private final Watch watch = new Watch();

  /** Sat4j throws once when a clause makes the formula false, and then forgets it. */
  private boolean contradicted;

  public Sat4jSolver() {
    // Any limit in seconds, the default one too, would start a timer thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setRestartStrategy(new Glucose21Restarts());
    solver.setDBSimplificationAllowed(false);
    solver.setKeepSolverHot(true);
    solver.setSearchListener(watch);
  }

  @Override
  public void add(int[] literals, int length) {
    buffer.clear();
    for (int i = 0; i < length; i++) {
      buffer.push(literals[i]);
    }
    try {
      solver.addClause(buffer);
    } catch (ContradictionException contradiction) {
      contradicted = true;
    }
  }

  @Override
  public void prepare(int count, BitSet preferred) {
    // Sat4j refuses a second `newVar`, and does without one if each variable is registered.
    for (int variable = 1; variable <= count; variable++) {
      solver.registerLiteral(variable);
    }
    PreferringOrder order = new PreferringOrder(preferred);
    solver.setOrder(order);
    // A solver that is kept hot sets its order up only for its first search.
    order.init();
  }

  @Override
  public boolean solve(int[] assumptions, Budget budget) {
    watch.budget = budget;
    while (!contradicted) {
      budget.check();
      try {
        return solver.isSatisfiable(new VecInt(assumptions), true);
      } catch (TimeoutException conflictLimit) {
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
      }
    }
    return false;
  }

  @Override
  public boolean value(int variable) {
    return solver.model(variable);
  }

  @Override
  public int[] blamed() {
    IVecInt blamed = contradicted ? null : solver.unsatExplanation();
    return blamed == null ? new int[0] : Arrays.copyOf(blamed.toArray(), blamed.size());
  }

  /** Stops the search from its own thread, as Sat4j's way of cancelling from another can race. */
  private static final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    transient Budget budget = Budget.unlimited();

    @Override
    public void beginLoop() {
      budget.tick();
    }
  }
}
