package org.setm.dsl.source;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * What a {@link Source} knows if it is a sheet of a workbook. Its text is then the cells as
 * separated values, and its lines are the sheet's rows, whatever line breaks the cells have.
 */
public final class Sheet {
  public static final char SEPARATOR = '|';

  /** The offsets of a merged cell that stands above some columns of a header. */
  public record Heading(int start, int end) {}

  private final String name;
  private final BitSet numbers;
  private final BitSet banners;
  private final Map<Integer, List<Heading>> headings;

  /**
   * Cells are known by their offsets.
   *
   * @param numbers the cells that the workbook stores as numbers
   * @param banners the cells that are alone in their rows, and merged over several columns
   * @param headings what stands above each cell of the header, from the top
   */
  public Sheet(String name, BitSet numbers, BitSet banners, Map<Integer, List<Heading>> headings) {
    this.name = name;
    this.numbers = numbers;
    this.banners = banners;
    this.headings = headings;
  }

  public String name() {
    return name;
  }

  /** "B3", from a row and a column that count from 1. */
  public static String cellName(int row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
      letters.append((char) ('A' + (rest - 1) % 26));
    }
    return letters.reverse().toString() + row;
  }

  /** Whether the cell is stored as a number, so that a point in it starts the decimals. */
  public static boolean isNumber(Span cell) {
    Sheet sheet = cell.source().sheet();
    return sheet != null && sheet.numbers.get(cell.start());
  }

  /** Whether the cell is alone in its row, and merged over several columns. */
  public static boolean isBanner(Span cell) {
    Sheet sheet = cell.source().sheet();
    return sheet != null && sheet.banners.get(cell.start());
  }

  /** The merged cells above a cell of the header, from the top. */
  public static List<Span> headings(Span cell) {
    Sheet sheet = cell.source().sheet();
    return sheet == null
        ? List.of()
        : sheet.headings.getOrDefault(cell.start(), List.of()).stream()
            .map(heading -> cell.source().span(heading.start, heading.end))
            .toList();
  }

  /** From 1: the column of the cell in which a row's first characters end. */
  static int columnAfter(String head) {
    int column = 1;
    boolean quoted = false;
    for (int i = 0; i < head.length(); i++) {
      quoted ^= head.charAt(i) == '"';
      column += !quoted && head.charAt(i) == SEPARATOR ? 1 : 0;
    }
    return column;
  }
}
