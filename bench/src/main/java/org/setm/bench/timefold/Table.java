package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A table, whose parties Timefold keeps up to date. */
@PlanningEntity
public final class Table {
  static final int SEATS = 8;

  @InverseRelationShadowVariable(sourceVariableName = "table")
  List<Party> parties = new ArrayList<>();

  int guests() {
    int guests = 0;
    for (Party party : parties) {
      guests += party.size();
    }
    return guests;
  }

  /** Sums over each pair of parties here, and each party with itself. */
  int overPairs(Function<Party, int[]> weights) {
    int sum = 0;
    for (int i = 0; i < parties.size(); i++) {
      int[] row = weights.apply(parties.get(i));
      for (int j = 0; j <= i; j++) {
        sum += row[parties.get(j).index];
      }
    }
    return sum;
  }
}
