package org.setm.engine.repair;

import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Fractions;
import org.setm.engine.model.Assignment;
import org.setm.engine.search.ObjectiveBounds;

/**
 * What is known of the best solutions with a condition and without it.
 *
 * @param solution the best so far that meets the condition
 * @param impossible whether it is proved that there is none
 */
public record ConditionCost(
    @Nullable Assignment solution,
    boolean impossible,
    ObjectiveBounds with,
    ObjectiveBounds without) {
  /** Whether the condition makes the best worse, going by the solutions so far. */
  public boolean costs() {
    return dearestLevel(with, without).isPresent();
  }

  /** The greatest priority in which the condition costs something, as a position. */
  public static OptionalInt dearestLevel(ObjectiveBounds with, ObjectiveBounds without) {
    for (int i = 0; i < Math.min(with.levels().size(), without.levels().size()); i++) {
      ObjectiveBounds level = with.levels().get(i);
      if (costs(level, without.levels().get(i))) {
        return OptionalInt.of(i);
      } else if (level.ending() != ObjectiveBounds.Ending.OPEN && !level.proved()) {
        break;
      }
    }
    return OptionalInt.empty();
  }

  private static boolean costs(ObjectiveBounds with, ObjectiveBounds without) {
    BigFraction first = reach(with);
    BigFraction second = reach(without);
    if (first == null || second == null) {
      return first != null;
    }
    return Fractions.compare(first, second) != 0
        || (with.ending() == ObjectiveBounds.Ending.UNATTAINED
            && without.ending() == ObjectiveBounds.Ending.OPTIMAL);
  }

  /** One level's best value, or the limit that solutions come near to. Null if there is neither. */
  public static @Nullable BigFraction reach(ObjectiveBounds standing) {
    return switch (standing.ending()) {
      case OPEN, OPTIMAL -> standing.objective();
      case UNATTAINED, UNBOUNDED -> standing.bound();
    };
  }
}
