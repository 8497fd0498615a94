package org.setm.engine.repair;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Assignment;
import org.setm.engine.search.ObjectiveBounds;

/**
 * Where the search for the least repair stands.
 *
 * @param plan the best so far, which meets the declarations and the kept constraints
 * @param misses what the plan breaks, in the model's order
 * @param bound no repair has a lesser total
 * @param objective the plan's value of the model's own goal; its bound is among the least repairs
 */
public record LeastRepair(
    @Nullable Assignment plan,
    List<Miss> misses,
    BigFraction bound,
    Ending ending,
    @Nullable ObjectiveBounds objective) {

  public enum Ending {
    OPEN,
    LEAST,
    /** Repairs come as near to the bound as one likes, but none reaches it. */
    UNATTAINED,
    /** The kept constraints and the declarations have no solution. */
    IMPOSSIBLE
  }

  public BigFraction total() {
    return ElasticModel.total(misses);
  }
}
