package org.setm.dsl.analysis;

import java.io.UncheckedIOException;
import org.setm.dsl.io.formula.Formula;
import org.setm.dsl.io.formula.FormulaFormat;
import org.setm.dsl.io.formula.Valuation;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.SearchOptions;

/**
 * A formula file that is still to be parsed, as that counts towards a time limit.
 *
 * @param problems those of reading the file, to which parsing adds its warnings
 */
public record FormulaFile(FormulaFormat format, Source source, Problems problems)
    implements Solvable {
  /** Throws a {@link ProblemException} at the first mistake. */
  public Formula parse() {
    return format.read(source, problems, Budget.unlimited());
  }

  @Override
  public Solving solve(SearchOptions options, Budget budget, Solving.Listener listener) {
    Outcome outcome = Outcome.NOT_STARTED;
    try {
      Formula formula = format.read(source, problems, budget);
      outcome = Planner.run(formula.model(), options, budget, naming(formula, listener));
      Faults.ofEngines(outcome, source).forEach(problems::add);
    } catch (StoppedException stopped) {
      // The budget ended during parsing, so there is no answer.
    } catch (UncheckedIOException unwritable) {
      throw unwritable;
    } catch (RuntimeException | VirtualMachineError fault) {
      // Solutions may be out already, so the caller still has to close its output.
      problems.add(Faults.describe(fault, source));
    }
    return new Solving(
        outcome, problems.toList(), budget.secondsSpent(), budget.wasCancelled(), null);
  }

  /**
   * Reduces, and then searches for so long. It adds a problem if there is no solution, and returns
   * whether that question was decided.
   */
  public boolean check(double seconds) {
    Model model = parse().model();
    Reduction reduction = Reduction.of(model, Budget.unlimited());
    try {
      if (Planner.first(model, reduction, Budget.ofSeconds(seconds)).isEmpty()) {
        problems.add(Code.CONFLICT, source.span(0, 0), "no values make this formula true");
      }
      return true;
    } catch (StoppedException stopped) {
      return false;
    }
  }

  private static SearchListener naming(Formula formula, Solving.Listener listener) {
    return new Relay(listener) {
      @Override
      public void found(Assignment solution) {
        listener.satisfied(new Valuation(formula, solution));
      }
    };
  }
}
