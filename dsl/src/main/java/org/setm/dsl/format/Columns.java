package org.setm.dsl.format;

/** Measures text as an editor draws it, since that is how its author lined it up. */
final class Columns {
  private static final int TAB_WIDTH = 4;

  /** The first and last character of the main blocks of East Asian scripts and emoji. */
  private static final int[][] DOUBLE_WIDTH = {
    {0x2E80, 0xA4CF},
    {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},
    {0xFF01, 0xFF60},
    {0x1F300, 0x1FAFF},
    {0x20000, 0x3FFFD}
  };

  private Columns() {}

  /** The column at which a text ends, given the one at which it starts. */
  static int after(int start, String text) {
    int column = start;
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      column =
          switch (character) {
            case '\n', '\r' -> 0;
            case '\t' -> column + TAB_WIDTH - column % TAB_WIDTH;
            default -> column + width(character);
          };
    }
    return column;
  }

  private static int width(int character) {
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    for (int[] block : DOUBLE_WIDTH) {
      if (block[0] <= character && character <= block[1]) {
        return 2;
      }
    }
    return 1;
  }
}
