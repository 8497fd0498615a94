package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** There are as many seats as guests, so if no table is overfull then each is full. */
public final class WeddingConstraints implements ConstraintProvider {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {
      factory
          .forEach(Table.class)
          .penalize(Plan.BREACH, table -> Math.max(0, table.guests() - Table.SEATS))
          .asConstraint("seated"),
      factory
          .forEach(Table.class)
          .penalize(Plan.BREACH, table -> table.overPairs(party -> party.feuds))
          .asConstraint("apart"),
      factory
          .forEach(Table.class)
          .impact(HardSoftScore.ONE_SOFT, table -> table.overPairs(party -> party.affinity))
          .asConstraint("affinity")
    };
  }
}
