package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;

/** Each constraint looks at whole slots, so that a move touches few tuples. */
public final class ExamsConstraints implements ConstraintProvider {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {
      factory.forEach(Slot.class).penalize(Plan.BREACH, Slot::clashes).asConstraint("no clash"),
      factory.forEach(Slot.class).penalize(Plan.BREACH, Slot::roomsShort).asConstraint("rooms"),
      factory
          .forEach(Slot.class)
          .filter(slot -> slot.number % Slot.A_DAY != 0)
          .join(Slot.class, Joiners.equal(slot -> slot.number + 1, next -> next.number))
          .penalize(HardSoftScore.ONE_SOFT, Slot::sharedWith)
          .asConstraint("back to back")
    };
  }
}
