package org.setm.dsl.analysis;

import java.util.function.Function;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Plan;
/**
 * A plan for a search to begin at.
 *
 * @param plan reads it once the model is ground, and may throw a {@code ProblemException}
 * @param near whether to change it as little as possible, before any goal of the model
 */
public record Start(Function<GroundModel, Plan> plan, boolean near) {}
