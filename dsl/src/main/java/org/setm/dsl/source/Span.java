package org.setm.dsl.source;

import java.util.Comparator;

/** A stretch of a source, in UTF-16 offsets. */
public record Span(Source source, int start, int end) {
  /** Spans of two texts differ, even if they start at the same offset. */
  public static final Comparator<Span> BY_START =
      Comparator.comparingInt(Span::start).thenComparing(span -> span.source().name());

  private static final int LONGEST_QUOTE = 48;

  /** All of a text that is no file, such as an argument. */
  public static Span ofText(String name, String text) {
    return new Source(name, null, text).span(0, text.length());
  }

  /** A file or command as a whole, with no text of it to show. */
  public static Span ofName(String name) {
    return ofText(name, "");
  }

  /** From 1. */
  public int line() {
    return source.lineOf(start) + 1;
  }

  /** From 1, in characters, or in a sheet's columns. */
  public int column() {
    int lineStart = source.lineStart(line() - 1);
    return source.sheet() == null
        ? source.text().codePointCount(lineStart, start) + 1
        : Sheet.columnAfter(source.text().substring(lineStart, start));
  }

  /** "line 3", "line 3 of rules.setm" in a model of several texts, or "sheet `staff`, cell B3". */
  public String where() {
    Sheet sheet = source.sheet();
    return sheet == null
        ? "line " + line() + (source.label() == null ? "" : " of " + source.label())
        : "sheet `" + sheet.name() + "`, cell " + Sheet.cellName(line(), column());
  }

  /** Itself, or the place that stands for a text that is in no document. */
  public Span shown() {
    Span standIn = source.standIn();
    return standIn == null ? this : standIn;
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public boolean encloses(Span other) {
    return source == other.source && start <= other.start && other.end <= end;
  }

  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** The {@link #shortened} text in backquotes. */
  public String quoted() {
    return "`" + shortened() + "`";
  }

  /** The text on one line, and cut short if it is long. */
  public String shortened() {
    return shortened(LONGEST_QUOTE);
  }

  public String shortened(int longest) {
    String head = source.text().substring(start, Math.min(end, start + 20 * longest));
    String text = head.replaceAll("\\s+", " ");
    if (text.codePointCount(0, text.length()) > longest) {
      text = text.substring(0, text.offsetByCodePoints(0, longest - 4)).stripTrailing() + " ...";
    }
    return text;
  }
}
