package org.setm.engine.explain;

import java.util.Optional;
import java.util.function.Function;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;

/** One encoding of a model, in a solver that answers many questions about it. */
final class Inquiry {
  private final Model model;
  private final SatSolver solver = new Sat4jSolver();
  private final Encoding encoding;
  private int prepared = -1;

  Inquiry(Model model, Function<ClauseSink, Encoding> encoder) {
    this.model = model;
    encoding = encoder.apply(solver);
  }

  static Inquiry of(Model model, Reduction reduction, Budget budget) {
    return new Inquiry(model, sink -> Encoding.of(model, reduction, sink, budget));
  }

  /** A solution that has passed the evaluator, or nothing if there is none. */
  static Optional<Assignment> solve(Model model, Reduction reduction, Budget budget) {
    return reduction.conflict() != null
        ? Optional.empty()
        : of(model, reduction, budget).solution(budget);
  }

  /** A literal to assume. Asking for many before the next search is cheaper than one by one. */
  int assumption(Fact fact) {
    return encoding.assumption(fact);
  }

  /** A solution of the whole model that has passed the evaluator. */
  Optional<Assignment> solution(Budget budget, int... assumptions) {
    Optional<Assignment> found = values(budget, assumptions);
    found.ifPresent(values -> Verdict.on(model, values).confirm());
    return found;
  }

  /** Values that meet the clauses and the assumptions, for the caller to check. */
  Optional<Assignment> values(Budget budget, int... assumptions) {
    if (prepared < encoding.variableCount()) {
      prepared = encoding.variableCount();
      solver.prepare(prepared, encoding.tellingVariables());
    }
    return solver.solve(assumptions, budget)
        ? Optional.of(encoding.decode(solver::value))
        : Optional.empty();
  }

  int[] blamed() {
    return solver.blamed();
  }

  void ruleOut(int assumption) {
    solver.add(new int[] {-assumption}, 1);
  }

  void ruleOutLastSolution() {
    int[] differs =
        encoding.declaredVariables().stream()
            .map(variable -> solver.value(variable) ? -variable : variable)
            .toArray();
    solver.add(differs, differs.length);
  }
}
