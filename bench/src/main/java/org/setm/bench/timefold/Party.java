package org.setm.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guests who sit together. */
@PlanningEntity(difficultyComparatorClass = Party.BySize.class)
@SuppressWarnings("NullAway.Init") // Timefold fills the fields of a clone.
public final class Party {
  int index;
  List<String> guests = new ArrayList<>();

  /** With each party, by its index. The entry for this party counts its own pairs. */
  int[] affinity;

  int[] feuds;

  @PlanningVariable @Nullable Table table;

  Party() {}

  Party(int index, int parties) {
    this.index = index;
    this.affinity = new int[parties];
    this.feuds = new int[parties];
  }

  int size() {
    return guests.size();
  }

  public static final class BySize implements Comparator<Party> {
    @Override
    public int compare(Party one, Party other) {
      return Integer.compare(one.size(), other.size());
    }
  }
}
