package org.setm.server.editor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Answer;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.ground.GroundModel;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Model;

/** What searches have found out about an open model. It outlasts edits. */
final class Memory {
  /** Of the last search in the foreground that gave one. */
  private volatile @Nullable Answer answer;

  private volatile @Nullable Plan lastSolution;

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
