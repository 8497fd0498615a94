package org.setm.dsl.analysis;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.plan.Changes;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.source.Problems;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.repair.Replanner;
import org.setm.engine.search.SearchOptions;

/** Searches from a {@link Start}, and says what a solution changes. */
final class Replanning {
  private final Start start;
  private final GroundModel ground;
  private final Plan plan;
  private boolean nearest;

  Replanning(Start start, GroundModel ground, Problems notes) {
    this.start = start;
    this.ground = ground;
    plan = start.plan().read(ground, notes);
  }

  /** For the ground model, or a part of its constraints. */
  Outcome run(
      Model model,
      SearchOptions options,
      Budget budget,
      SearchListener listener,
      Replanner.Listener progress) {
    PartialAssignment matched = plan.matchedTo(ground);
    if (!start.near()) {
      return Replanner.from(model, matched, options, budget, listener);
    }
    nearest = false;
    Assignment known =
        Optional.ofNullable(start.nearestSoFar())
            .flatMap(one -> one.solutionOf(ground))
            .orElse(null);
    Replanner.Result result =
        Replanner.near(model, matched, known, options, budget, listener, progress);
    nearest = result.nearest();
    return result.outcome();
  }

  Changes changesTo(Assignment solution) {
    return new Changes(plan.changesTo(ground, solution), nearest);
  }

  /** The plan's values, if it has one within its bounds for each variable. It may break rules. */
  Optional<Assignment> whole() {
    PartialAssignment matched = plan.matchedTo(ground);
    Model declarations = new Model(ground.model().variables(), List.of());
    return Optional.of(matched.values())
        .filter(all -> matched.covers(declarations) && Verdict.on(declarations, all).isSolution());
  }
}
