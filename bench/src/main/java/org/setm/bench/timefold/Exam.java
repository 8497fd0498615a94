package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An exam, to be given a slot. */
@PlanningEntity(difficultyComparatorClass = Exam.ByConflicts.class)
@SuppressWarnings("NullAway.Init") // Timefold fills the fields of a clone.
public final class Exam {
  int index;
  int students;

  /** How many rooms are large enough. */
  int rooms;

  /** The students in common with each other exam, by its index. */
  int[] shared;

  /** The indices of the exams with which it has any. */
  int[] conflicts = {};

  @PlanningVariable @Nullable Slot slot;

  Exam() {}

  Exam(int index, int exams) {
    this.index = index;
    this.shared = new int[exams];
  }

  public static final class ByConflicts implements Comparator<Exam> {
    @Override
    public int compare(Exam one, Exam other) {
      return Integer.compare(one.conflicts.length, other.conflicts.length);
    }
  }
}
