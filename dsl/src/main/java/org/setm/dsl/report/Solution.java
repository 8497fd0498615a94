package org.setm.dsl.report;

import java.util.List;
import org.setm.engine.model.Assignment;

/** A checked solution. What the user sees of it is worked out only when it is asked for. */
public record Solution(Solutions names, Assignment values) {
  /** The variables in the order of their declarations, and then the {@code show} values. */
  public List<Solutions.Entry> entries() {
    return names.describe(values);
  }

  public List<Schedule> schedules() {
    return Schedule.allOf(names.ground(), values);
  }

  public List<Tiling> tilings() {
    return Tiling.allOf(names.ground(), values);
  }
}
