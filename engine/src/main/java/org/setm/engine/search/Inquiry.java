package org.setm.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.sat.Propagator;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;

/** One encoding of a model, in a solver that answers many questions about it. */
public final class Inquiry {
  private final Model model;
  final SatSolver solver = new Sat4jSolver();
  final Encoding encoding;
  private int prepared = -1;

  public Inquiry(Model model, Function<ClauseSink, Encoding> encoder) {
    this.model = model;
    encoding = encoder.apply(solver);
  }

  public static Inquiry of(Model model, Reduction reduction, Budget budget) {
    return of(model, reduction, List.of(), null, budget);
  }

  /**
   * Ready for facts about some more terms. The propagator, if there is one, gets the same clauses.
   */
  static Inquiry of(
      Model model,
      Reduction reduction,
      List<? extends Term> also,
      @Nullable Propagator propagator,
      Budget budget) {
    return new Inquiry(
        model,
        solver ->
            Encoding.of(
                model,
                reduction,
                also,
                propagator == null
                    ? solver
                    : (literals, length) -> {
                      solver.add(literals, length);
                      propagator.add(literals, length);
                    },
                budget));
  }

  /** A literal to assume. Asking for many before the next search is cheaper than one by one. */
  public int assumption(Fact fact) {
    return encoding.assumption(fact);
  }

  /** A solution of the whole model that has passed the evaluator. */
  public Optional<Assignment> solution(Budget budget, int... assumptions) {
    Optional<Assignment> found = values(budget, assumptions);
    found.ifPresent(values -> Verdict.on(model, values).confirm());
    return found;
  }

  /** Values that meet the clauses and the assumptions, for the caller to check. */
  public Optional<Assignment> values(Budget budget, int... assumptions) {
    return attempt(assumptions, Long.MAX_VALUE, budget) == SatSolver.Answer.YES
        ? Optional.of(lastValues())
        : Optional.empty();
  }

  SatSolver.Answer attempt(int[] assumptions, long conflicts, Budget budget) {
    if (prepared < encoding.variableCount()) {
      prepared = encoding.variableCount();
      solver.prepare(prepared, encoding.tellingVariables());
    }
    return solver.attempt(assumptions, conflicts, budget);
  }

  Assignment lastValues() {
    return encoding.decode(solver::value);
  }

  public int[] blamed() {
    return solver.blamed();
  }

  public void ruleOut(int assumption) {
    solver.add(new int[] {-assumption}, 1);
  }

  public void ruleOutLastSolution() {
    int[] differs =
        encoding.declaredVariables().stream()
            .map(variable -> solver.value(variable) ? -variable : variable)
            .toArray();
    solver.add(differs, differs.length);
  }
}
