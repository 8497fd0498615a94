package org.setm.engine.search;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Where the search for the best solution stands.
 *
 * @param objective the best value so far, if there is a solution
 * @param bound no solution is better than this, if any such value is known
 * @param proved whether the best solution so far is the best of all
 */
public record Standing(
    @Nullable BigFraction objective, @Nullable BigFraction bound, boolean proved) {
  public static final Standing UNKNOWN = new Standing(null, null, false);
}
