package org.setm.dsl.io.xlsx;

/** A rectangle of cells. Rows and columns count from 0, and the last are included. */
record Area(int top, int left, int bottom, int right) {
  static final int ROWS = 1 << 20;
  static final int COLUMNS = 1 << 14;

  /** From "B3" or "B3:D4". */
  static Area parse(String reference) throws Unreadable {
    int colon = reference.indexOf(':');
    Area first = cell(colon < 0 ? reference : reference.substring(0, colon));
    Area last = colon < 0 ? first : cell(reference.substring(colon + 1));
    if (last.top < first.top || last.left < first.left) {
      throw Unreadable.damaged();
    }
    return new Area(first.top, first.left, last.top, last.left);
  }

  private static Area cell(String name) throws Unreadable {
    int letters = 0;
    int column = 0;
    while (letters < Math.min(3, name.length()) && Character.isLetter(name.charAt(letters))) {
      column = 26 * column + Character.toUpperCase(name.charAt(letters++)) - 'A' + 1;
    }
    return at(Integer.parseInt(name, letters, name.length(), 10) - 1, column - 1);
  }

  static Area at(int row, int column) throws Unreadable {
    if (row < 0 || row >= ROWS || column < 0 || column >= COLUMNS) {
      throw Unreadable.damaged();
    }
    return new Area(row, column, row, column);
  }
}
