package org.setm.engine.search;

import java.util.BitSet;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.Encoding;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.Enumeration;
import org.setm.engine.sat.Propagator;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;

/** Finds the solutions of a model. */
public final class Search {
  /** The dead ends that an enumeration tries alone: about the cost of a few calls to the solver. */
  private static final int PATIENCE = 300;

  private final Model model;
  private final SearchOptions options;
  private final Budget budget;
  private final SearchListener listener;
  private final SatSolver solver = new Sat4jSolver();
  private final Propagator propagator = new Propagator();
  private long count;

  private Search(Model model, SearchOptions options, Budget budget, SearchListener listener) {
    this.model = model;
    this.options = options;
    this.budget = budget;
    this.listener = listener;
  }

  /**
   * Searches until the limit, the last solution or the end of the budget.
   *
   * @throws org.setm.engine.encode.TooLargeException if the encoding would pass a limit
   * @throws IllegalStateException if the evaluator rejects a solution, which is a fault in setm
   */
  public static Outcome run(
      Model model, SearchOptions options, Budget budget, SearchListener listener) {
    return new Search(model, options, budget, listener).run();
  }

  /**
   * Whether reduction alone has left exactly one solution.
   *
   * @throws IllegalStateException if the evaluator rejects it, which is a fault in setm
   */
  public static boolean solvedBy(Reduction reduction, Model model) {
    Bounds bounds = reduction.bounds();
    if (reduction.conflict() != null || !reduction.complete()) {
      return false;
    }
    Assignment values = model.newAssignment();
    for (Variable variable : model.variables()) {
      if (!bounds.isFixed(variable.term())) {
        return false;
      } else if (variable.term() instanceof SetTerm set) {
        values.put(variable.index(), bounds.lower(set));
      } else if (variable.term() instanceof IntTerm number) {
        values.put(variable.index(), bounds.domain(number).min());
      } else {
        values.put(variable.index(), bounds.isTrue((BoolTerm) variable.term()) ? 1 : 0);
      }
    }
    Verdict.on(model, values).confirm();
    return true;
  }

  private Outcome run() {
    listener.entered(SearchListener.Phase.REDUCING);
    Reduction reduction = options.prepare(model, budget);
    if (reduction.conflict() != null) {
      return new Outcome(0, true, 0, 0, reduction);
    }
    listener.entered(SearchListener.Phase.ENCODING);
    Encoding encoding;
    try {
      budget.check();
      encoding =
          Encoding.of(model, reduction, options.limit() == 1 ? solver : this::addToBoth, budget);
    } catch (StoppedException stopped) {
      return Outcome.NOT_STARTED;
    }
    listener.entered(SearchListener.Phase.SEARCHING);
    boolean complete;
    try {
      complete = search(encoding);
    } catch (StoppedException stopped) {
      complete = false;
    }
    return new Outcome(count, complete, encoding.variableCount(), encoding.clauseCount(), null);
  }

  /** Returns whether every solution was found. */
  private boolean search(Encoding encoding) {
    BitSet declared = encoding.declaredVariables();
    solver.prepare(encoding.variableCount(), encoding.tellingVariables());
    if (!solver.solve(new int[0], budget)) {
      return true;
    } else if (options.limit() == 1) {
      report(encoding.decode(solver::value));
      return declared.isEmpty();
    }
    Enumeration solutions =
        new Enumeration(solver, propagator, encoding.variableCount(), declared, PATIENCE);
    while (count < options.limit()) {
      if (!solutions.next(budget)) {
        return true;
      }
      report(encoding.decode(solutions::value));
    }
    return false;
  }

  private void addToBoth(int[] literals, int length) {
    solver.add(literals, length);
    propagator.add(literals, length);
  }

  private void report(Assignment solution) {
    Verdict.on(model, solution).confirm();
    listener.found(solution);
    count++;
  }
}
