package org.setm.server.editor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Answer;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.IncrementalAnalysis;
import org.setm.dsl.analysis.Texts;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.engine.base.Budget;

/** What analysis and searches have found out about an open model. It outlasts edits. */
final class Memory {
  private final IncrementalAnalysis incremental = new IncrementalAnalysis();

  /** Of the last search in the foreground that gave one. */
  private volatile @Nullable Answer answer;

  private volatile @Nullable Plan lastSolution;

  /** A plan that Solve has handed over, and what it is a plan of. */
  private record Solved(Texts texts, Plan plan) {}

  private volatile @Nullable Solved solved;

  IncrementalAnalysis analysis() {
    return incremental;
  }

  void noteSolved(Texts texts, Plan plan) {
    solved = new Solved(texts, plan);
  }

  /** The last plan of Solve, if it was found for these very texts. */
  Optional<ShownPlan> planFor(Analysis analysis) {
    Solved last = solved;
    GroundModel ground = analysis.ground();
    Program program = analysis.program();
    if (last == null || ground == null || !last.texts.equals(Texts.ofDocuments(program))) {
      return Optional.empty();
    }
    return last.plan
        .solutionOf(ground)
        .map(values -> new ShownPlan(program, new Solution(new Solutions(ground), values)));
  }

  void note(Answer latest) {
    answer = latest;
    if (latest.solution() != null) {
      note(latest.solution());
    }
  }

  void note(Plan solution) {
    lastSolution = solution;
  }

  /**
   * The same findings, if there is nothing to add. {@code guessing} says whether to try the last
   * solution, whatever text it was found for.
   */
  Findings recall(Findings known, boolean guessing, Budget budget) {
    Answer given = answer;
    Findings answered = given == null ? known : given.addedTo(known, budget);
    return Optional.ofNullable(guessing ? lastSolution : null)
        .flatMap(last -> undecided(answered).flatMap(last::solutionOf))
        .map(answered::solvedBy)
        .orElse(answered);
  }

  /** Searches for values of the variables that the last solution lacks. */
  Findings complete(Findings known, Budget budget) {
    return Optional.ofNullable(lastSolution)
        .flatMap(last -> undecided(known).flatMap(model -> last.completedFor(model, budget)))
        .map(known::solvedBy)
        .orElse(known);
  }

  /** Whether a search in the foreground has shown that this text has no solution. */
  boolean refutes(Findings known) {
    Answer given = answer;
    return given != null && given.refutes(known);
  }

  private static Optional<GroundModel> undecided(Findings findings) {
    return Optional.ofNullable(findings.analysis().ground())
        .filter(ground -> findings.status() == Findings.Status.UNDECIDED);
  }
}
