package org.setm.dsl.source;

import java.util.BitSet;

/**
 * What a {@link Source} knows if it is a sheet of a workbook. Its text is then the cells as
 * separated values, and its lines are the sheet's rows, whatever line breaks the cells have.
 */
public final class Sheet {
  public static final char SEPARATOR = '|';

  private final String name;
  private final BitSet numbers;

  /** {@code numbers} has the offset of each cell that the workbook stores as a number. */
  public Sheet(String name, BitSet numbers) {
    this.name = name;
    this.numbers = numbers;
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
