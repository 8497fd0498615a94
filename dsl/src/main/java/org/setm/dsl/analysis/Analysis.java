package org.setm.dsl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Grounder;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.ConflictReport;
import org.setm.dsl.report.FixedSets;
import org.setm.dsl.report.ShortageReport;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Reduction;

/**
 * All that is known about one text of a model without search. The editor shows it on every change,
 * and {@code check} prints it.
 *
 * @param ground null if the data is broken, or the budget ended first
 * @param reduction null if there is no ground model, or it was not asked for
 */
public record Analysis(
    Program program,
    @Nullable GroundModel ground,
    @Nullable Reduction reduction,
    List<Problem> problems) {
  /** Grounds whatever has no error, and does not reduce it. Hints are left out of the problems. */
  public static Analysis grounded(Program program, Budget budget) {
    Analysis all = grounded(program, () -> Grounder.ground(program, budget));
    return new Analysis(
        program,
        all.ground,
        null,
        all.problems.stream()
            .filter(problem -> problem.code().severity() != Code.Severity.HINT)
            .toList());
  }

  static Analysis grounded(Program program, Supplier<GroundModel> grounder) {
    if (!program.hasItsData()) {
      return new Analysis(program, null, null, program.problems());
    }
    try {
      GroundModel ground = grounder.get();
      return new Analysis(program, ground, null, merged(program.problems(), ground.problems()));
    } catch (StoppedException stopped) {
      Problem remark =
          incomplete(
              program,
              "this model is too large to analyse in the time allowed; `setm check` has no time limit");
      return new Analysis(program, null, null, merged(program.problems(), List.of(remark)));
    }
  }

  /** Grounds and reduces whatever has no error. What holds of a part holds of the whole model. */
  public static Analysis reduced(Program program, Budget budget) {
    return toExplain(program, budget).reduced(Reduction.Effort.FULL, budget);
  }

  /** Grounds whatever has no error, with all that hover and claims need. */
  public static Analysis toExplain(Program program, Budget budget) {
    return grounded(program, () -> Grounder.groundToExplain(program, budget));
  }

  /** For an analysis that is not reduced yet. */
  public Analysis reduced(Reduction.Effort effort, Budget budget) {
    return reducedBy(model -> Reduction.of(model, effort, budget));
  }

  Analysis reducedBy(Function<Model, Reduction> reducer) {
    if (ground == null) {
      return this;
    }
    Reduction reduction = reducer.apply(ground.model());
    List<Problem> found =
        new ArrayList<>(
            reduction.conflict() != null
                ? ShortageReport.of(reduction)
                    .map(ShortageReport::problems)
                    .orElseGet(() -> List.of(ConflictReport.of(ground, reduction)))
                : FixedSets.of(ground, reduction.bounds()));
    if (!reduction.complete()) {
      found.add(
          incomplete(
              program,
              "reduction stopped before its end, so the bounds are true but may not be the tightest"));
    }
    return new Analysis(program, ground, reduction, merged(problems, found));
  }

  public boolean hasBadInput() {
    return Problem.anyBadInput(problems);
  }

  public boolean isRefuted() {
    return reduction != null && reduction.conflict() != null;
  }

  /** Whether reduction fixed every variable, to values that the evaluator accepts. */
  public boolean isSolved() {
    return ground != null && reduction != null && Planner.solvedBy(reduction, ground.model());
  }

  private static Problem incomplete(Program program, String message) {
    return new Problem(
        Code.INCOMPLETE, program.source().span(0, program.source().lineEnd(0)), message);
  }

  static List<Problem> merged(List<Problem> earlier, List<Problem> later) {
    Problems all = new Problems();
    earlier.forEach(all::add);
    later.forEach(all::add);
    return all.toList();
  }
}
