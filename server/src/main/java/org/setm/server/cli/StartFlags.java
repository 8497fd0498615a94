package org.setm.server.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Start;
import org.setm.engine.search.Part;
import picocli.CommandLine.Option;

/** The plan that {@code solve} begins at. */
final class StartFlags {
  @Option(
      names = "--start",
      paramLabel = "PLAN",
      order = 9,
      description = "Search on from this plan. If it is still a solution, the answer is no worse.")
  @Nullable Path from;

  @Option(
      names = "--near",
      paramLabel = "PLAN",
      order = 10,
      description = "Change this plan as little as possible, and then look at the goals.")
  @Nullable Path near;

  Optional<String> complaint(boolean isFormula, Part part) {
    if (from != null && near != null) {
      return Optional.of(
          "`--near` starts from its plan too, so give only one of `--start` and `--near`");
    } else if (isFormula && start() != null) {
      return Optional.of("a formula file has no plans; `setm import` makes a model of it");
    }
    return start() != null && part.count() > 1
        ? Optional.of(
            "a plan is of the whole model, so `--part` goes with neither `--start` nor `--near`")
        : Optional.empty();
  }

  @Nullable Start start() {
    return near != null
        ? Start.ofFile(near, true)
        : from != null ? Start.ofFile(from, false) : null;
  }
}
