package org.setm.dsl.report;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Place;

/**
 * A checked plan, and what it bends.
 *
 * @param relaxed in the model's order
 * @param score of the model's own objective, if it has one
 */
public record RepairPlan(
    Solution solution, List<Relaxed> relaxed, BigFraction total, @Nullable Score score) {

  /** {@code by} is 0 for a strict comparison of rationals whose sides are equal. */
  public record Relaxed(Place.OfConstraint place, BigFraction by) {}
}
