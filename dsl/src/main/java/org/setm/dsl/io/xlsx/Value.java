package org.setm.dsl.io.xlsx;

/** What a cell that is not blank holds. */
record Value(String text, Kind kind) {
  enum Kind {
    TEXT,
    NUMBER,
    /** Such as {@code #DIV/0!}. */
    ERROR,
    /** A formula that no spreadsheet has calculated. */
    UNCALCULATED
  }

  static Value text(String text) {
    return new Value(text, Kind.TEXT);
  }
}
