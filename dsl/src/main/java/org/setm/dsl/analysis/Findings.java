package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.report.CoreReport;
import org.setm.dsl.report.Proof;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.engine.explain.Backbone;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/**
 * What is known about one text of a model, with what search has added so far.
 *
 * @param solution a checked one, if search has found it
 * @param core the conflict, once it has been shrunk
 * @param survey the bounds that search has reached, if it got that far
 * @param proofs of the claims that have been tried
 * @param problems those of the analysis, as search has changed them
 * @param limit a size limit, or a product of reals, that some of the search has run into
 * @param finished whether the search has ended, by itself or by its budget
 */
public record Findings(
    Analysis analysis,
    Status status,
    @Nullable Assignment solution,
    @Nullable Core core,
    Backbone.@Nullable Result survey,
    List<Proof> proofs,
    List<Problem> problems,
    @Nullable Problem limit,
    boolean finished) {
  public enum Status {
    /** The model has errors. */
    INVALID,
    UNDECIDED,
    UNSATISFIABLE,
    /** There is a solution. Whether there is another is not known. */
    SOLVABLE,
    UNIQUE,
    SEVERAL;

    public boolean hasSolution() {
      return compareTo(SOLVABLE) >= 0;
    }
  }

  /** Before any search. */
  public static Findings of(Analysis analysis) {
    Status status =
        analysis.hasBadInput()
            ? Status.INVALID
            : analysis.isRefuted()
                ? Status.UNSATISFIABLE
                : analysis.isSolved() ? Status.UNIQUE : Status.UNDECIDED;
    return new Findings(
        analysis, status, null, null, null, List.of(), analysis.problems(), null, false);
  }

  /** These findings, with nothing more to come. */
  public Findings withoutSearch() {
    return new Findings(analysis, status, solution, core, survey, proofs, problems, limit, true);
  }

  /** With a solution that the evaluator has accepted. */
  public Findings solvedBy(Assignment checked) {
    Status known = status.hasSolution() ? status : Status.SOLVABLE;
    return new Findings(analysis, known, checked, core, survey, proofs, problems, limit, finished);
  }

  /** With what another search has proved. */
  public Findings settled(Status proved) {
    return proved == status
        ? this
        : new Findings(analysis, proved, solution, core, survey, proofs, problems, limit, finished);
  }

  /** With an error on each member of a conflict, in place of any that told of another. */
  Findings explainedBy(Core conflict, Budget budget) {
    List<Problem> told = new ArrayList<>(problems);
    // A shortage is told whole: a minimal part of it is short by less, and would mislead.
    if (!hasShortage()) {
      Problem clash =
          analysis.problems().stream()
              .filter(one -> one.code() == Code.EMPTY_BOUND)
              .findFirst()
              .orElse(null);
      told.removeIf(one -> isConflict(one) || one.code() == Code.FIXED);
      told.addAll(CoreReport.of(requireNonNull(analysis.ground()), conflict, clash, budget));
    }
    return new Findings(
        analysis,
        status,
        null,
        conflict,
        survey,
        proofs,
        Analysis.merged(told, List.of()),
        limit,
        finished);
  }

  /** Whether the problems tell a shortage or a minimal conflict, which no search improves on. */
  public boolean isExplained() {
    return hasShortage() || (core != null && core.minimal());
  }

  public boolean hasShortage() {
    return analysis.reduction() != null && analysis.reduction().shortage().isPresent();
  }

  /** The errors that tell why there is no solution. */
  public List<Problem> conflict() {
    return problems.stream().filter(Findings::isConflict).toList();
  }

  /** Whether it tells why there is no solution. */
  public static boolean isConflict(Problem problem) {
    return problem.code() == Code.EMPTY_BOUND || problem.code() == Code.CONFLICT;
  }

  /** The tightest bounds of the variables, for an analysis that has a reduction. */
  public Bounds bounds() {
    return survey != null ? survey.bounds() : requireNonNull(analysis.reduction()).bounds();
  }

  /** Whether search has shown that the variable's bounds cannot be tighter. */
  public boolean isExact(Variable variable) {
    return survey != null && survey.exact().get(variable.index());
  }
}
