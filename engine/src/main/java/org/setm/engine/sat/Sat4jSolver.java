package org.setm.engine.sat;

import java.util.Arrays;
import java.util.BitSet;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;

/** Sat4j. */
public final class Sat4jSolver implements SatSolver {
  private static final long FIRST_SWITCH = 2000;
  private static final int WORK_PER_CONFLICT = 20;

  // Most of the time goes to looking at watched clauses, and to minimising learned ones.
  private static final int WORK_PER_LEARNED_LITERAL = 1;
  private static final int INSPECTIONS_PER_WORK = 16;

  private final ICDCL<?> solver = SolverFactory.newGlucose();
  private final VecInt buffer = new VecInt();
  private final Watch watch = new Watch();
  private final Phases phases = new Phases();
  private final PreferringOrder order = new PreferringOrder(phases);

  /** Sat4j throws once when a clause makes the formula false, and then forgets it. */
  private boolean contradicted;

  /** The count of conflicts at which the branching next changes its mode. */
  private long nextSwitch = Long.MAX_VALUE;

  /**
   * A solver that branches in turn on the preferred variables first, and on all alike, for ever
   * longer. Either can need many times the conflicts of the other.
   */
  public static Sat4jSolver switchingModes() {
    Sat4jSolver switching = new Sat4jSolver();
    switching.nextSwitch = FIRST_SWITCH;
    return switching;
  }

  public Sat4jSolver() {
    // Any limit in seconds, the default one too, would start a timer thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setRestartStrategy(new Glucose21Restarts());
    solver.setDBSimplificationAllowed(false);
    solver.setKeepSolverHot(true);
    solver.setSearchListener(watch);
    solver.setOrder(order);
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
    order.prefer(preferred);
    phases.prefer(preferred);
    // A solver that is kept hot sets its order up only for its first search.
    order.init();
  }

  @Override
  public Answer attempt(int[] assumptions, long conflicts, Budget budget) {
    watch.budget = budget;
    long limit = Saturating.add(watch.conflicts, conflicts);
    while (!contradicted) {
      budget.check();
      if (watch.conflicts >= nextSwitch) {
        order.switchMode();
        nextSwitch = 2 * watch.conflicts;
      }
      watch.limit = Math.min(limit, nextSwitch);
      try {
        return solver.isSatisfiable(new VecInt(assumptions), true) ? Answer.YES : Answer.NO;
      } catch (TimeoutException conflictLimit) {
        if (watch.conflicts >= limit) {
          return Answer.UNDECIDED;
        }
      }
    }
    return Answer.NO;
  }

  @Override
  public long conflicts() {
    return watch.conflicts;
  }

  @Override
  public void stayNearSolution() {
    phases.hold(solver.model());
  }

  @Override
  public void startFromNothing() {
    phases.clear();
  }

  @Override
  public boolean value(int variable) {
    return solver.model(variable);
  }

  @Override
  public int[] unsatCore() {
    IVecInt core = contradicted ? null : solver.unsatExplanation();
    return core == null ? new int[0] : Arrays.copyOf(core.toArray(), core.size());
  }

  /** Stops the search from its own thread, as Sat4j's way of cancelling from another can race. */
  private final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    transient Budget budget = Budget.unlimited();
    long conflicts;
    long limit;
    private long checkedAt;
    private long reported;
    private long learnedLiterals;

    @Override
    public void learn(IConstr clause) {
      learnedLiterals += clause.size();
    }

    /** Told to give up any earlier in a conflict, Sat4j drops a timer that it is about to use. */
    @Override
    public void backjump(int level) {
      if (++conflicts >= limit) {
        solver.expireTimeout();
      }
    }

    @Override
    public void beginLoop() {
      // On millions of clauses, a few hundred conflicts take seconds.
      if (checkedAt != conflicts) {
        checkedAt = conflicts;
        SolverStats stats = ((Solver<?>) solver).getStats();
        long total =
            WORK_PER_CONFLICT * conflicts
                + stats.getInspects() / INSPECTIONS_PER_WORK
                + WORK_PER_LEARNED_LITERAL * (learnedLiterals + stats.getReducedliterals());
        budget.spend(total - reported);
        reported = total;
        budget.check();
      }
      budget.tick();
    }
  }
}
