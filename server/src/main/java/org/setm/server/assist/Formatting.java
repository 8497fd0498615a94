package org.setm.server.assist;

import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.format.Formatter;
import org.setm.dsl.source.Source;

/** Formats a text by one edit for each gap that changes, so that the cursor keeps its place. */
public final class Formatting {
  private Formatting() {}

  /** None for a text with syntax errors. */
  public static List<Edit> of(Source source) {
    return Formatter.format(source.text())
        .map(formatted -> edits(source, formatted))
        .orElse(List.of());
  }

  private static List<Edit> edits(Source source, String formatted) {
    String text = source.text();
    List<Edit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from <= text.length()) {
      int fromEnd = endOfGap(text, from);
      int toEnd = endOfGap(formatted, to);
      if (fromEnd < text.length()
          ? !text.regionMatches(fromEnd, formatted, toEnd, 1)
          : toEnd < formatted.length()) {
        return List.of(new Edit(source.span(0, text.length()), formatted));
      } else if (fromEnd - from != toEnd - to
          || !text.regionMatches(from, formatted, to, toEnd - to)) {
        edits.add(new Edit(source.span(from, fromEnd), formatted.substring(to, toEnd)));
      }
      from = fromEnd + 1;
      to = toEnd + 1;
    }
    return edits;
  }

  private static int endOfGap(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
