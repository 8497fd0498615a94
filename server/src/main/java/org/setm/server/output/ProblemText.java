package org.setm.server.output;

import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** A problem as {@code file:line:column: severity: message}, with the line that it is about. */
public final class ProblemText {
  /** How much of a very long line is shown on each side of the place. */
  private static final int REACH = 80;

  private ProblemText() {}

  public static String of(Problem problem) {
    StringBuilder text =
        new StringBuilder(
            heading(problem.span(), problem.code().severity().label(), problem.message()));
    text.append(excerpt(problem.span()));
    problem.notes().forEach(note -> text.append(heading(note.span(), "note", note.message())));
    return text.toString();
  }

  private static String place(Span span) {
    Sheet sheet = span.source().sheet();
    return span.source().name()
        + ":"
        + (sheet == null
            ? span.line() + ":" + span.column()
            : sheet.name() + "!" + Sheet.cellName(span.line(), span.column()));
  }

  public static String heading(Span span, String severity, String message) {
    return Names.printable(place(span) + ": " + severity + ": " + message) + "\n";
  }

  private static String excerpt(Span span) {
    Source source = span.source();
    if (span.start() == span.end()) {
      return "";
    }
    int lineStart = source.lineStart(span.line() - 1);
    int lineEnd = Math.max(span.start(), source.lineEnd(span.line() - 1));
    int from = Math.max(lineStart, span.start() - REACH);
    int to = Math.min(lineEnd, span.start() + 2 * REACH);
    String before =
        (from > lineStart ? "..." : "")
            + Names.printable(source.text().substring(from, span.start()));
    String marked =
        Names.printable(source.text().substring(span.start(), Math.min(span.end(), to)));
    String after =
        Names.printable(source.text().substring(Math.min(span.end(), to), to))
            + (to < lineEnd ? "..." : "");
    String carets = "^".repeat(Math.max(1, marked.codePointCount(0, marked.length())));
    return "  "
        + before
        + marked
        + after
        + "\n  "
        + before.replaceAll("[^\t]", " ")
        + carets
        + "\n";
  }
}
