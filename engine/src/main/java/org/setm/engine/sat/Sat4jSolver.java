package org.setm.engine.sat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.setm.engine.base.Budget;

/** Sat4j. */
public final class Sat4jSolver implements SatSolver {
  private final ICDCL<?> solver = Tune.make();
  private final VecInt buffer = new VecInt();
  private final Deque<Optional<IConstr>> blocking = new ArrayDeque<>();
  private final BudgetWatch watch = new BudgetWatch();
  private int variables;

  /** Sat4j throws once when a clause makes the formula false, and then forgets it. */
  private boolean contradicted;

  public Sat4jSolver() {
    // Any limit in seconds, the default one too, would start a timer thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setDBSimplificationAllowed(false);
    solver.setKeepSolverHot(true);
    solver.setSearchListener(watch);
  }

  @Override
  public void add(int[] literals, int length) {
    addClause(literals, length);
  }

  @Override
  public void reserve(int count) {
    solver.newVar(count);
    for (int variable = variables + 1; variable <= count; variable++) {
      solver.registerLiteral(variable);
    }
    variables = count;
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
  public void block(int[] clause) {
    blocking.push(Optional.ofNullable(addClause(clause, clause.length)));
  }

  @Override
  public void subsume(int count, int[] clause) {
    // Sat4j can drop only its latest clause, and a unit is no clause to it: what lies under one
    // stays.
    boolean droppable = true;
    for (int i = 0; i < count; i++) {
      IConstr latest = blocking.pop().orElse(null);
      droppable &= latest != null && latest.size() > 1;
      if (droppable) {
        solver.removeSubsumedConstr(latest);
      }
    }
    block(clause);
    if (!droppable) {
      blocking.pop();
      blocking.push(Optional.empty());
    }
  }

  private @Nullable IConstr addClause(int[] literals, int length) {
    buffer.clear();
    for (int i = 0; i < length; i++) {
      buffer.push(literals[i]);
    }
    try {
      return contradicted ? null : solver.addClause(buffer);
    } catch (ContradictionException contradiction) {
      contradicted = true;
      return null;
    }
  }

  /** Stops the search from its own thread, as Sat4j's way of cancelling from another can race. */
  private static final class BudgetWatch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    transient Budget budget = Budget.unlimited();

    @Override
    public void beginLoop() {
      budget.tick();
    }
  }
}
