package org.setm.dsl.analysis;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.io.plan.PlanFile;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.source.Problems;

/**
 * A plan for a search to begin at.
 *
 * @param near whether to change it as little as possible, before any goal of the model
 * @param nearestSoFar what an earlier search near the same plan has found
 */
public record Start(Reader plan, boolean near, @Nullable Plan nearestSoFar) {
  /** Gives the plan once the model is ground. It may throw a {@code ProblemException}. */
  @FunctionalInterface
  public interface Reader {
    Plan read(GroundModel ground, Problems notes);
  }

  public Start(Function<GroundModel, Plan> plan, boolean near) {
    this((ground, notes) -> plan.apply(ground), near, null);
  }

  public static Start ofFile(Path file, boolean near) {
    return new Start((ground, notes) -> PlanFile.read(file, ground, notes).plan(), near, null);
  }
}
