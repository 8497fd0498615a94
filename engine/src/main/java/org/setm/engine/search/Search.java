package org.setm.engine.search;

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
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;

/** Finds the solutions of a model. */
public final class Search {
  private Search() {}

  /**
   * Searches until the limit, the last solution or the end of the budget.
   *
   * @throws org.setm.engine.encode.TooLargeException if the encoding would pass a limit
   * @throws IllegalStateException if the evaluator rejects a solution, which is a fault in setm
   */
  public static Outcome run(
      Model model, SearchOptions options, Budget budget, SearchListener listener) {
    listener.entered(SearchListener.Phase.REDUCING);
    Reduction reduction = options.prepare(model, budget);
    if (reduction.conflict() != null) {
      return new Outcome(0, true, 0, 0, reduction);
    }
    listener.entered(SearchListener.Phase.ENCODING);
    SatSolver solver = new Sat4jSolver();
    Encoding encoding;
    try {
      budget.check();
      encoding = Encoding.of(model, reduction, solver, budget);
    } catch (StoppedException stopped) {
      return Outcome.NOT_STARTED;
    }
    solver.reserve(encoding.variableCount());
    listener.entered(SearchListener.Phase.SEARCHING);
    Enumeration enumeration =
        new Enumeration(
            solver,
            encoding,
            options.limit(),
            budget,
            solution -> listener.found(checked(solution, model)));
    boolean complete = enumeration.run();
    return new Outcome(
        enumeration.count(), complete, encoding.variableCount(), encoding.clauseCount(), null);
  }

  /**
   * Whether reduction alone has left exactly one solution.
   *
   * @throws IllegalStateException if the evaluator rejects it, which is a fault in setm
   */
  public static boolean solvedBy(Reduction reduction, Model model) {
    Bounds bounds = reduction.bounds();
    Assignment values = new Assignment(model.variables().size());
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
    if (reduction.conflict() != null || !reduction.complete()) {
      return reduction.conflict() == null && Verdict.on(model, values).isSolution();
    }
    checked(values, model);
    return true;
  }

  private static Assignment checked(Assignment solution, Model model) {
    if (!Verdict.on(model, solution).isSolution()) {
      throw new IllegalStateException("the evaluator rejected a solution, so it is not shown");
    }
    return solution;
  }
}
