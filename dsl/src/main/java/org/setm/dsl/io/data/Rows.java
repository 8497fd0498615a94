package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;

/**
 * Splits separated values into cells that know their places, which the CSV libraries do not keep.
 * Blank rows, rules such as {@code ---}, code fences and {@code # comments} are left out.
 */
final class Rows {
  /** {@code cells} has every cell that is written, and {@code width} ends at the last with text. */
  record Row(List<Cell> cells, int width) {
    /** A row that ends early has empty cells at its end. */
    Cell get(int column) {
      if (column < cells.size()) {
        return cells.get(column);
      }
      Span last = cells.get(cells.size() - 1).span();
      return new Cell(last.source().span(last.end(), last.end()), "");
    }

    List<Cell> from(int column) {
      return cells.subList(Math.min(column, width), width);
    }

    /** The same row with one of its cells moved to the front. */
    Row ledBy(int column) {
      List<Cell> moved = new ArrayList<>(List.of(get(column)));
      IntStream.range(0, Math.max(width, column))
          .filter(at -> at != column)
          .forEach(at -> moved.add(get(at)));
      return new Row(moved, Math.max(width, column + 1));
    }

    Span span() {
      Comparator<Span> byPlace = Comparator.comparingInt(Span::start);
      List<Span> spans = from(0).stream().map(Cell::span).toList();
      return Collections.min(spans, byPlace).to(Collections.max(spans, byPlace));
    }
  }

  static final int MOST_CELLS = 20_000_000;
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile(
          "\\x{FEFF}?\"?sep=([^\\r\\n])\"?[,;\\t ]*+(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
  private static final Pattern RULE = Pattern.compile("[-=_]{3,}+|```\\w*+|");

  private final Source source;
  private final String text;
  private final char separator;
  private int at;
  private int cellCount;
  private @Nullable Span strayQuote;
  private Predicate<Cell> isLabel = cell -> false;

  Rows(Source source, int start, char separator) {
    this.source = source;
    this.text = source.text();
    this.separator = separator;
    this.at = start;
  }

  /** Splits at the separator that the file states, or else at the best for its first rows. */
  static Rows of(Source source, int sample, ToLongFunction<List<Row>> merit) {
    if (source.sheet() != null) {
      return new Rows(source, 0, Sheet.SEPARATOR);
    }
    Matcher stated = SEPARATOR_LINE.matcher(source.text());
    if (stated.lookingAt()) {
      return new Rows(source, stated.end(), stated.group(1).charAt(0));
    }
    char best =
        Stream.of('\t', ';', ',', '|')
            .max(
                Comparator.comparingLong(
                    one -> merit.applyAsLong(new Rows(source, 0, one).read(sample))))
            .orElseThrow();
    return new Rows(source, 0, best);
  }

  /** A row with one of these labels is no comment or rule, however it looks. */
  Rows keeping(Predicate<Cell> labels) {
    isLabel = labels;
    return this;
  }

  List<Row> read(int most) {
    List<Row> rows = new ArrayList<>();
    while (at < text.length() && rows.size() < most) {
      List<Cell> cells = new ArrayList<>();
      int width = 0;
      do {
        Cell cell = cell();
        cells.add(cell);
        width = cell.isEmpty() ? width : cells.size();
      } while (at++ < text.length() && text.charAt(at - 1) == separator);
      boolean comment = cells.get(0).value().startsWith("# ") && width == 1;
      if ((!comment && !cells.stream().allMatch(cell -> RULE.matcher(cell.value()).matches()))
          || (width > 0 && cells.stream().anyMatch(isLabel))) {
        rows.add(new Row(cells, width));
      }
    }
    return rows;
  }

  /** Throws if a cell that was read opens a quote and does not end with its closing one. */
  void checkQuotes() {
    if (strayQuote != null) {
      throw new ProblemException(
          Code.DATA,
          strayQuote,
          "this quote is not closed at the end of its cell; a quote inside a cell is written twice");
    }
  }

  static ProblemException tooLarge(Source source) {
    return new ProblemException(
        Code.TOO_LARGE, Span.ofName(source.name()), "a table may have at most 20,000,000 cells");
  }

  private Cell cell() {
    if (++cellCount > MOST_CELLS) {
      throw tooLarge(source);
    }
    int start = pastSpaces(at);
    if (text.startsWith("\"", start)) {
      int close = text.indexOf('"', start + 1);
      while (close >= 0 && text.startsWith("\"", close + 1)) {
        close = text.indexOf('"', close + 2);
      }
      if (close >= 0 && endsCell(pastSpaces(close + 1))) {
        at = pastSpaces(close + 1);
        return Cell.of(source, start + 1, close);
      } else if (strayQuote == null) {
        strayQuote = source.span(start, start + 1);
      }
    }
    int curly = closingCurlyQuote(start);
    if (curly >= 0) {
      at = pastSpaces(curly + 1);
      return Cell.of(source, start + 1, curly);
    }
    at = start;
    while (!endsCell(at)) {
      at++;
    }
    return Cell.of(source, start, at);
  }

  /** Where a cell on one line ends whose quotes a word processor has curled, or -1. */
  private int closingCurlyQuote(int start) {
    if (endsCell(start) || !Typography.DOUBLE_QUOTE.matches(text.charAt(start))) {
      return -1;
    }
    int lineEnd = source.lineEnd(source.lineOf(start));
    int close = start + 1;
    while (close < lineEnd && !Typography.DOUBLE_QUOTE.matches(text.charAt(close))) {
      close++;
    }
    return close < lineEnd && endsCell(pastSpaces(close + 1)) ? close : -1;
  }

  private int pastSpaces(int start) {
    int end = start;
    while (!endsCell(end) && Cell.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private boolean endsCell(int offset) {
    char c = offset < text.length() ? text.charAt(offset) : '\n';
    return c == separator || c == '\n' || c == '\r';
  }
}
