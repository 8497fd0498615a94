package org.setm.dsl.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model, a data file or a command-line argument, as text. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final int[] lineStarts;
  private final @Nullable String label;
  private final @Nullable Sheet sheet;
  private final @Nullable Span standIn;

  /** {@code name} is what messages call it; {@code path} is null unless it is a file. */
  public Source(String name, @Nullable Path path, String text) {
    this(name, path, text, (Span) null);
  }

  /** A text that is in no document. Its problems are shown at {@code standIn}, after its name. */
  public static Source shownAt(Span standIn, String name, String text) {
    return new Source(name, null, text, standIn);
  }

  private Source(String name, @Nullable Path path, String text, @Nullable Span standIn) {
    this.standIn = standIn;
    this.name = name;
    this.path = path;
    this.text = text;
    this.label = null;
    sheet = null;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    lineStarts = starts.build().toArray();
  }

  /** A sheet of the workbook at {@code path}. */
  public Source(Path path, Sheet sheet, String text, IntStream rowStarts) {
    name = path.toString();
    this.path = path;
    this.sheet = sheet;
    this.text = text;
    label = null;
    standIn = null;
    lineStarts = rowStarts.toArray();
  }

  /** The place that stands for this text, if it is in no document. */
  public @Nullable Span standIn() {
    return standIn;
  }

  public @Nullable Sheet sheet() {
    return sheet;
  }

  private Source(Source original, String label) {
    this.name = original.name;
    this.path = original.path;
    this.text = original.text;
    this.lineStarts = original.lineStarts;
    this.sheet = original.sheet;
    this.standIn = original.standIn;
    this.label = label;
  }

  /** This text as one of several in a model, where a line's number alone does not tell a place. */
  public Source labelled(String shortName) {
    return new Source(this, shortName);
  }

  /** The same file after an edit. */
  public Source withText(String edited) {
    Source source = new Source(name, path, edited);
    return label == null ? source : source.labelled(label);
  }

  @Nullable String label() {
    return label;
  }

  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Span span(int start, int end) {
    return new Span(this, Math.min(start, text.length()), Math.min(end, text.length()));
  }

  /** The line of an offset, from 0. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int lineStart(int line) {
    return line < lineStarts.length ? lineStarts[line] : text.length();
  }

  /** The offset of a line's break, or of the end of the text. */
  public int lineEnd(int line) {
    int end = lineStart(line + 1);
    while (end > lineStart(line)
        && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  /** The offset of a line and UTF-16 column, both from 0. One past an end is moved back to it. */
  public int offsetOf(int line, int column) {
    int row = Math.min(Math.max(0, line), lineStarts.length);
    return lineStart(row) + Math.min(Math.max(0, column), lineEnd(row) - lineStart(row));
  }
}
