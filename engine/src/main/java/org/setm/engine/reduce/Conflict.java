package org.setm.engine.reduce;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.count.Shortage;

/**
 * A narrowing that would leave a bound empty.
 *
 * @param wanted the step that could not be taken
 * @param known the facts, established earlier, that it contradicts
 * @param shortage the totals, if counting across constraints found it
 */
public record Conflict(Step wanted, List<Fact> known, @Nullable Shortage shortage) {
  public Conflict(Step wanted, List<Fact> known) {
    this(wanted, known, null);
  }
}
