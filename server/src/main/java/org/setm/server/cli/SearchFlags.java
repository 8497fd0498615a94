package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;
import picocli.CommandLine.Option;

/** The options that say how to search, and not what for. */
final class SearchFlags {
  private static final Map<String, CoverBound> BOUNDS =
      Map.of(
          "lagrangian",
          CoverBound.LAGRANGIAN,
          "2sc",
          CoverBound.EDGE_COVER,
          "greedy",
          CoverBound.GREEDY);

  @Option(names = "--no-reduce", order = 10, description = "Encode the model as it is declared.")
  boolean unreduced;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 11,
      description = "Optimise on at most N threads. With 1, a run repeats exactly.")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", order = 12, description = "Seed the local search.")
  long seed;

  @Option(
      names = "--cover-bound",
      paramLabel = "BOUND",
      order = 13,
      description = "Bound a cost with lagrangian (the default), 2sc or greedy.")
  String coverBound = "lagrangian";

  /** What is wrong with them, if anything. */
  Optional<String> complaint() {
    if (threads != null && threads < 1) {
      return Optional.of("`--threads` takes a number from 1");
    }
    return BOUNDS.containsKey(coverBound.toLowerCase(Locale.ROOT))
        ? Optional.empty()
        : Optional.of(
            "there is no bound `" + coverBound + "`; the bounds are lagrangian, 2sc and greedy");
  }

  SearchOptions options(long limit, boolean optimise) {
    return new SearchOptions(
        limit,
        !unreduced,
        optimise,
        threads == null ? 0 : threads,
        seed,
        requireNonNull(BOUNDS.get(coverBound.toLowerCase(Locale.ROOT))));
  }
}
