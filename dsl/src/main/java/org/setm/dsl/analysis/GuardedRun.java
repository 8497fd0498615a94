package org.setm.dsl.analysis;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Outcome;
import org.setm.engine.reduce.Reduction;

/** What {@link Repairing} and {@link WhyNot} share: their problems, and explaining a conflict. */
final class GuardedRun {
  /** For a conflict, if nothing else would end its search. */
  private static final double CONFLICT_SECONDS = 60;

  private final Program program;
  private final Budget budget;
  private final Problems problems = new Problems();

  GuardedRun(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
  }

  /** Hints are left out. */
  void add(List<Problem> found) {
    found.stream()
        .filter(one -> one.code() != Code.INCOMPLETE && one.code().severity() != Code.Severity.HINT)
        .forEach(problems::add);
  }

  void ended(Outcome outcome) {
    if (outcome.nonlinear() != null) {
      problems.add(Faults.nonlinear(outcome.nonlinear()));
    }
    add(Faults.ofEngines(outcome, program.source()));
  }

  List<Problem> problems() {
    return problems.toList();
  }

  boolean hasBadInput() {
    return Problem.anyBadInput(problems());
  }

  /** A fault joins the problems. What was found before the budget ended stands. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (StoppedException stopped) {
      // The answer so far is the answer.
    } catch (UncheckedIOException unwritable) {
      throw unwritable;
    } catch (RuntimeException | VirtualMachineError fault) {
      problems.add(Faults.describe(fault, program.source()));
    }
  }

  /** The ground model with other constraints, reduced. */
  Analysis reduced(GroundModel ground, Model part) {
    return new Analysis(program, ground.with(part), null, problems())
        .reduced(Reduction.Effort.FULL, budget);
  }

  /** For an analysis that is known to have no solution. */
  Findings explain(Analysis analysis) {
    return Investigation.run(
        analysis,
        Set.of(Investigation.Goal.CONFLICT),
        budget.orAtMost(CONFLICT_SECONDS),
        found -> {});
  }
}
