package org.setm.server.lsp;

import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;

/**
 * A plan that a client has been shown, with all that it takes to save it or to go on from it.
 *
 * @param solving where its search stood; null for a repair that breaks a constraint
 * @param near the plan that it was to stay near
 */
record KeptPlan(
    Program program, Solution solution, @Nullable Solving solving, @Nullable Plan near) {

  Plan plan() {
    return Plan.of(solution.names().ground(), solution.values());
  }
}
