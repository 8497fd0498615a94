package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Where the search for the best solution stands. With several priorities, the value and the bound
 * are those of the greatest, and the ending is that of the whole.
 *
 * @param objective the best value so far, if there is a solution
 * @param bound no solution is better than this, if any such value is known
 * @param ranks empty unless there are several priorities; see {@link #levels}
 */
public record ObjectiveBounds(
    @Nullable BigFraction objective,
    @Nullable BigFraction bound,
    Ending ending,
    List<ObjectiveBounds> ranks) {
  public static final ObjectiveBounds UNKNOWN = new ObjectiveBounds(null, null, Ending.OPEN);

  public enum Ending {
    OPEN,
    /** The best solution so far is the best of all. */
    OPTIMAL,
    /** Solutions come as near to the bound as one likes, but none reaches it. */
    UNATTAINED,
    /** There is no bound. */
    UNBOUNDED
  }

  public ObjectiveBounds(
      @Nullable BigFraction objective, @Nullable BigFraction bound, Ending ending) {
    this(objective, bound, ending, List.of());
  }

  public ObjectiveBounds(
      @Nullable BigFraction objective, @Nullable BigFraction bound, boolean proved) {
    this(objective, bound, proved ? Ending.OPTIMAL : Ending.OPEN);
  }

  /** Of one or more levels. Those after the first that is not proved count as open. */
  public static ObjectiveBounds ranked(List<ObjectiveBounds> levels) {
    if (levels.size() == 1) {
      return levels.get(0);
    }
    List<ObjectiveBounds> ranks = new ArrayList<>();
    Ending whole = Ending.OPTIMAL;
    for (ObjectiveBounds level : levels) {
      ranks.add(
          whole == Ending.OPTIMAL
              ? level
              : new ObjectiveBounds(level.objective, level.bound, false));
      whole = whole == Ending.OPTIMAL ? level.ending : whole;
    }
    return new ObjectiveBounds(
        levels.get(0).objective, levels.get(0).bound, whole, List.copyOf(ranks));
  }

  /**
   * One for each priority, the greatest first. The bound of each holds for the solutions that reach
   * the bounds before it.
   */
  public List<ObjectiveBounds> levels() {
    return ranks.isEmpty() ? List.of(this) : ranks;
  }

  public boolean proved() {
    return ending == Ending.OPTIMAL;
  }
}
