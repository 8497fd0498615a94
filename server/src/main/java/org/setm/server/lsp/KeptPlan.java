package org.setm.server.lsp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.engine.plan.Outcome;

/**
 * A plan that a client has been shown, with all that it takes to save it or to go on from it.
 *
 * @param solving where its search stood; null for a repair that breaks a constraint
 * @param near the plan that it was to stay near
 */
record KeptPlan(
    Program program, Solution solution, @Nullable Solving solving, @Nullable Plan near) {
  /** For a search that has not ended. */
  static Solving soFar(@Nullable Score score, double seconds) {
    Outcome outcome =
        new Outcome(
            1,
            false,
            0,
            0,
            null,
            score == null ? null : score.standing(),
            null,
            null,
            List.of(),
            false);
    return new Solving(outcome, List.of(), seconds, false, score);
  }

  Plan plan() {
    return Plan.of(solution.names().ground(), solution.values());
  }
}
