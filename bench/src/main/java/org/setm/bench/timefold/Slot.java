package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.cloner.DeepPlanningClone;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import java.util.ArrayList;
import java.util.List;

/** A slot, whose exams Timefold keeps up to date. */
@PlanningEntity
public final class Slot {
  static final int COUNT = 20;
  static final int A_DAY = 4;

  /** From 1. */
  int number;

  @InverseRelationShadowVariable(sourceVariableName = "slot")
  List<Exam> exams = new ArrayList<>();

  /** The students that each exam, by its index, has in common with the other exams here. */
  @DeepPlanningClone
  @ShadowVariable(
      variableListenerClass = SharedStudents.class,
      sourceEntityClass = Exam.class,
      sourceVariableName = "slot")
  int[] shared = {};

  Slot() {}

  Slot(int number, int exams) {
    this.number = number;
    this.shared = new int[exams];
  }

  /** The students in common, over each pair of exams here. */
  int clashes() {
    return sharedWith(this) / 2;
  }

  /** How many exams are left over when the largest take the largest rooms. */
  int roomsShort() {
    // An exam that fits as many rooms as there are exams here always finds one.
    int[] fitting = new int[exams.size() + 1];
    for (Exam exam : exams) {
      fitting[Math.min(exam.rooms, exams.size())]++;
    }
    int taken = 0;
    for (int rooms = 0; rooms < fitting.length; rooms++) {
      taken = Math.min(rooms, taken + fitting[rooms]);
    }
    return exams.size() - taken;
  }

  int sharedWith(Slot other) {
    int students = 0;
    for (Exam exam : exams) {
      students += other.shared[exam.index];
    }
    return students;
  }
}
