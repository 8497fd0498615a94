package org.setm.dsl.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Small helpers for the wording of messages. */
public final class Words {
  private Words() {}

  /** "1 entry", "2,000 entries". */
  public static String count(long count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }

  /** What follows the first of several cases: ", and in 2 more cases". Nothing if there is one. */
  public static String otherCases(int cases) {
    return cases == 1 ? "" : ", and in " + count(cases - 1L, "more case", "more cases");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "; did you mean `x`?" if one of the known words is a slip away from the word, else nothing. */
  public static String suggestion(String word, Collection<String> known) {
    return nearest(word, known).map(other -> "; did you mean `" + other + "`?").orElse("");
  }

  /** The known word that is closest to the word, if it is only a slip away. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    int allowed = word.length() > 64 ? -1 : word.length() <= 2 ? 0 : word.length() <= 5 ? 1 : 2;
    return known.stream()
        .filter(
            other ->
                Math.abs(other.length() - word.length()) <= allowed
                    && distance(word, other) <= allowed)
        .min(Comparator.comparingInt(other -> distance(word, other)));
  }

  /** The number of letters to add, drop, change or swap, ignoring case. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int best = i + j;
        if (i > 0 && j > 0) {
          best = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          best = Math.min(best, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[a.length()][b.length()];
  }
}
