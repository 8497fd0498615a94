package org.setm.cpsat.process;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CP-SAT's lines of progress, such as {@code #Bound 0.15s best:inf next:[-351,0] max_lp}. */
final class SearchLog {
  private static final Pattern PROGRESS =
      Pattern.compile("#(?:Bound|\\d+) +\\S+ +best:\\S+ +next:\\[(-?\\d[\\d.e+]*),");

  /** The log has nine significant digits. */
  private static final double EXACT_BELOW = 1e9;

  private SearchLog() {}

  /** For a minimised objective. No solution has a lower one, however the log has rounded. */
  static OptionalLong lowerBoundIn(String line) {
    Matcher progress = PROGRESS.matcher(line);
    if (!progress.lookingAt()) {
      return OptionalLong.empty();
    }
    double bound = Double.parseDouble(progress.group(1));
    double margin = Math.abs(bound) < EXACT_BELOW ? 0 : Math.abs(bound) * 10 / EXACT_BELOW;
    return OptionalLong.of((long) Math.floor(bound - margin));
  }
}
