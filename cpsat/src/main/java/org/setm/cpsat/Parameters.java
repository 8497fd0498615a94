package org.setm.cpsat;

import java.util.List;
import java.util.stream.Collectors;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.SearchOptions;

/**
 * CP-SAT's settings, as {@code SatParameters} in the text format. On few cores, its own choice of
 * searches leaves out the two that prove most: the one with the whole linear relaxation, and the
 * one with none.
 */
final class Parameters {
  /** The complete searches, in the order in which they are worth a core. */
  private static final List<String> SEARCHES =
      List.of("max_lp", "no_lp", "core", "quick_restart", "default_lp");

  /** From here on, CP-SAT's own portfolio has all of those. */
  private static final int MANY_CORES = 8;

  private static final double WORK_PER_SECOND = 1e6;

  private Parameters() {}

  static String of(boolean optimises, Proposal.Stint stint, SearchOptions options) {
    return String.join(
        " ",
        // Its own handler aborts the JVM on Ctrl-C.
        "catch_sigint_signal: false",
        "absolute_gap_limit: 0",
        "random_seed: " + (Long.hashCode(options.seed() + 1) & Integer.MAX_VALUE),
        // The log is where the bounds are read from.
        "log_search_progress: true log_to_stdout: false",
        stint.work() == Long.MAX_VALUE
            ? ""
            : "max_deterministic_time: " + stint.work() / WORK_PER_SECOND,
        workers(optimises, stint.cores(), options.limitsThreads()));
  }

  private static String workers(boolean optimises, int cores, boolean isLimit) {
    if (cores >= MANY_CORES) {
      return "num_workers: " + cores;
    } else if (cores == 1) {
      return "num_workers: 1 interleave_search: true " + complete(2, optimises);
    }
    // One worker takes turns at the local and neighbourhood searches.
    int workers = isLimit || !optimises ? cores : Math.max(cores, 3);
    return "num_workers: "
        + workers
        + " "
        + complete(Math.max(optimises ? 1 : 2, workers * 2 / 3), optimises);
  }

  private static String complete(int count, boolean optimises) {
    return SEARCHES.stream()
        .filter(name -> optimises || !name.equals("core"))
        .limit(count)
        .map(name -> "subsolvers: \"" + name + "\" ")
        .collect(Collectors.joining("", "", "num_full_subsolvers: " + count));
  }
}
