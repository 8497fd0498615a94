package org.setm.dsl.format;

/** What a piece of text does, as far as the space around it goes. */
enum Role {
  /** A name or a literal. A bracket after one holds its indices or arguments. */
  ATOM,
  /** A keyword or an operator that has a space on each side. */
  WORD,
  /** {@code forall}, {@code exists} or {@code let}. */
  BINDING,
  /** A sign or {@code ¬} before its operand. */
  PREFIX,
  RANGE,
  DECIMAL_POINT,
  FIELD_DOT,
  /** A bracket, or the first bar of {@code |S|}. */
  OPEN,
  CLOSE,
  /** {@code ,}, {@code :} or {@code ;}. */
  PUNCTUATION,
  COMMENT;

  boolean endsOperand() {
    return this == ATOM || this == CLOSE;
  }
}
