package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** What one nurse does on one day. */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold fills the fields of a clone.
public final class Duty {
  Nurse nurse;
  int day;
  @PlanningVariable Shift shift;

  Duty() {}

  Duty(Nurse nurse, int day, Shift shift) {
    this.nurse = nurse;
    this.day = day;
    this.shift = shift;
  }

  /** 1 or 0. */
  int worked() {
    return shift == Shift.OFF ? 0 : 1;
  }

  int granted() {
    return nurse.wishes[day][shift.index];
  }
}
