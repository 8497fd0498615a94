package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.variable.VariableListener;
import ai.timefold.solver.core.api.score.director.ScoreDirector;

/** Keeps {@link Slot#shared} up to date as exams move. */
@SuppressWarnings("removal") // Its successor computes a value afresh, where this adjusts one.
public final class SharedStudents implements VariableListener<Exams, Exam> {
  @Override
  public boolean requiresUniqueEntityEvents() {
    return true;
  }

  @Override
  public void beforeVariableChanged(ScoreDirector<Exams> director, Exam exam) {
    count(director, exam, -1);
  }

  @Override
  public void afterVariableChanged(ScoreDirector<Exams> director, Exam exam) {
    count(director, exam, 1);
  }

  private static void count(ScoreDirector<Exams> director, Exam exam, int sign) {
    Slot slot = exam.slot;
    if (slot != null) {
      director.beforeVariableChanged(slot, "shared");
      for (int other : exam.conflicts) {
        slot.shared[other] += sign * exam.shared[other];
      }
      director.afterVariableChanged(slot, "shared");
    }
  }

  // No exam is added or removed while the solver runs.

  @Override
  public void beforeEntityAdded(ScoreDirector<Exams> director, Exam exam) {}

  @Override
  public void afterEntityAdded(ScoreDirector<Exams> director, Exam exam) {}

  @Override
  public void beforeEntityRemoved(ScoreDirector<Exams> director, Exam exam) {}

  @Override
  public void afterEntityRemoved(ScoreDirector<Exams> director, Exam exam) {}
}
