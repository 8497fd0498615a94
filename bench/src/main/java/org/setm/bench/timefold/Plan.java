package org.setm.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.List;
import java.util.Map;

/** A planning solution that can be told in the terms of its setm model. */
interface Plan {
  /** What one breach of a hard constraint costs, so that a temperature can be a part of it. */
  HardSoftScore BREACH = HardSoftScore.ofHard(10);

  HardSoftScore score();

  /** Whether every variable has a value. The limit may end the construction early. */
  boolean isComplete();

  default boolean isFeasible() {
    return score().hardScore() == 0 && isComplete();
  }

  /** The value of the setm model's objective. */
  int objective();

  /** The value of each of the setm model's variables. The plan must be feasible. */
  Map<String, List<?>> values();
}
