package org.setm.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;

/** Passes a search's solutions and progress on to the caller, and keeps what its result needs. */
final class Follower implements Solving.Listener {
  private final Consumer<Solution> reader;
  private final Consumer<Progress> progress;
  private final Budget budget;
  private @Nullable Program program;
  private @Nullable Solution first;
  private @Nullable Solution lastTold;
  private OptionalLong distance = OptionalLong.empty();
  private @Nullable RuntimeException thrown;

  Follower(Consumer<Solution> reader, Consumer<Progress> progress, Budget budget) {
    this.reader = reader;
    this.progress = progress;
    this.budget = budget;
  }

  @Override
  public void grounded(Program checked, GroundModel ground, List<Problem> warnings) {
    program = checked;
  }

  @Override
  public void found(Solution solution) {
    if (first == null) {
      first = solution;
      if (lastTold == null) {
        tell(solution, solution.score().orElse(null));
      }
    }
    reader.accept(solution);
  }

  @Override
  public void neared(long changes, long bound, Solution nearestSoFar) {
    distance = OptionalLong.of(changes);
    tell(nearestSoFar, nearestSoFar.score().orElse(null));
  }

  @Override
  public void progressed(Score score, @Nullable Solution better) {
    if (better != null) {
      tell(better, score);
    }
  }

  /** For a search that has ended. It throws what the caller's listener threw. */
  Optional<Plan> plan(Solving solving) {
    if (thrown != null) {
      throw thrown;
    }
    return Optional.ofNullable(first).map(one -> new Plan(requireNonNull(program), one, solving));
  }

  private void tell(Solution solution, @Nullable Score score) {
    if (thrown != null || (lastTold != null && lastTold.values().equals(solution.values()))) {
      return;
    }
    lastTold = solution;
    try {
      progress.accept(
          new Progress(new Plan(requireNonNull(program), solution), Level.allOf(score), distance));
    } catch (RuntimeException callers) {
      thrown = callers;
      budget.cancel();
    }
  }
}
