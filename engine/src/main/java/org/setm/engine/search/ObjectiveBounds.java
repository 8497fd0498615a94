package org.setm.engine.search;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Where the search for the best solution stands.
 *
 * @param objective the best value so far, if there is a solution
 * @param bound no solution is better than this, if any such value is known
 */
public record ObjectiveBounds(
    @Nullable BigFraction objective, @Nullable BigFraction bound, Ending ending) {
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
      @Nullable BigFraction objective, @Nullable BigFraction bound, boolean proved) {
    this(objective, bound, proved ? Ending.OPTIMAL : Ending.OPEN);
  }

  public boolean proved() {
    return ending == Ending.OPTIMAL;
  }
}
