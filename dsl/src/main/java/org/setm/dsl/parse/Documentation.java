package org.setm.dsl.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.setm.dsl.source.Source;

/**
 * The comment that stands on lines of its own just above a declaration.
 *
 * @param text without its markers; empty if there is no such comment
 * @param start where the comment starts, or else the declaration
 */
public record Documentation(String text, int start) {
  /** {@code from} is the end of the token before the declaration, which starts at {@code to}. */
  public static Documentation between(Source source, int from, int to) {
    String gap = source.text().substring(from, to);
    List<Word> words = gap.contains("/") ? Word.of(gap) : List.of();
    Deque<String> lines = new ArrayDeque<>();
    int start = to;
    for (int i = words.size() - 1; i >= 0 && words.get(i).kind() == Word.Kind.COMMENT; i--) {
      Word comment = words.get(i);
      if (source.lineOf(from + comment.end() - 1) + 1 < source.lineOf(start)) {
        break;
      }
      int offset = from + comment.start();
      if (source.text().substring(source.lineStart(source.lineOf(offset)), offset).isBlank()) {
        lines.addFirst(withoutMarkers(comment.text()));
        start = offset;
      }
    }
    return new Documentation(String.join(" ", lines).strip(), start);
  }

  private static String withoutMarkers(String comment) {
    return comment
        .substring(2, comment.length() - (comment.startsWith("//") ? 0 : 2))
        .lines()
        .map(line -> line.strip().replaceFirst("^[*/]+\\s*", ""))
        .collect(Collectors.joining(" "));
  }
}
