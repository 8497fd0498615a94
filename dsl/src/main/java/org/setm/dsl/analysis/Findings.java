package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.report.Proof;
import org.setm.dsl.source.Problem;
import org.setm.engine.explain.Backbone;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/**
 * What is known about one text of a model, with what search has added so far.
 *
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
    return new Findings(analysis, status, null, null, List.of(), analysis.problems(), null, false);
  }

  /** These findings, with nothing more to come. */
  public Findings withoutSearch() {
    return new Findings(analysis, status, core, survey, proofs, problems, limit, true);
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
