package org.setm.server.lsp;

import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Start;
import org.setm.dsl.plan.Plan;
import org.setm.server.output.Pins;

/**
 * What a search is asked under, and where its plans go.
 *
 * @param from the plan that it goes on from
 */
record Basis(Pins pins, @Nullable KeptPlan from, Use use, PlanShelf shelf) {
  /** What is done with that plan. Each marks the changes. */
  enum Use {
    COMPARE,
    START,
    NEAR,
    /** Goes on from it, near the plan that its own search was to stay near. */
    RESUME
  }

  boolean isNear() {
    return from != null && (use == Use.NEAR || use == Use.RESUME);
  }

  /** The plan that changes are counted from. */
  @Nullable Plan before() {
    if (from == null) {
      return null;
    }
    return use == Use.RESUME && from.near() != null ? from.near() : from.plan();
  }

  /** {@code before} is the result of {@link #before}, which takes time. */
  @Nullable Start start(@Nullable Plan before) {
    if (before == null || from == null || use == Use.COMPARE) {
      return null;
    }
    return new Start((ground, notes) -> before, isNear(), use == Use.RESUME ? from.plan() : null);
  }
}
