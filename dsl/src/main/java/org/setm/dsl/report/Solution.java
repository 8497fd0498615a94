package org.setm.dsl.report;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.ground.GroundModel;
import org.setm.engine.model.Assignment;
import org.setm.engine.plan.Ranking;

/** A checked solution. What the user sees of it is worked out only when it is asked for. */
public record Solution(Solutions names, Assignment values) {
  /** The variables in the order of their declarations, and then the {@code show} values. */
  public List<Solutions.Entry> entries() {
    return names.describe(values);
  }

  /** What became of each goal, in the order of the text. */
  public List<GoalOutcome> goals() {
    return names.goals(values);
  }

  /** Its own value in each priority, with no bound. Nothing, if the model has no goal. */
  public Optional<Score> score() {
    GroundModel ground = names.ground();
    return ground
        .model()
        .goal()
        .map(goal -> new Score(new Ranking(goal).standingOf(values), ground.priorities()));
  }

  public List<Schedule> schedules() {
    return Schedule.allOf(names.ground(), values);
  }

  public List<Tiling> tilings() {
    return Tiling.allOf(names.ground(), values);
  }
}
