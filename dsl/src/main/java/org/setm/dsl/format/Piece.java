package org.setm.dsl.format;

import org.jspecify.annotations.Nullable;

/** A token or a comment: where the author put it, and where it goes. Columns count from 0. */
final class Piece {
  final String text;
  final Role role;
  final int offset;

  /** The offset at which the expression ends, if this is the keyword that starts one. */
  final int reach;

  final int oldBreaks;
  final int oldColumn;

  /** The line breaks before it. */
  int breaks;

  boolean startsLine;
  boolean endsLine;

  /** The usual number of spaces before it, unless it starts a line. */
  int gap;

  /** The spaces that the author added to those, or to the indentation. */
  int padding;

  /** What it stands in. Null for the first token of a statement, and between statements. */
  @Nullable Block block;

  int column;

  /** The indentation of its line. */
  int indent;

  Piece(String text, Role role, int offset, int reach, int oldBreaks, int oldColumn) {
    this.text = text;
    this.role = role;
    this.offset = offset;
    this.reach = reach;
    this.oldBreaks = oldBreaks;
    this.oldColumn = oldColumn;
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isComment() {
    return role == Role.COMMENT;
  }

  boolean isTrailingComment() {
    return isComment() && endsLine && !startsLine;
  }

  boolean startsNumber() {
    return role == Role.PREFIX || (role == Role.ATOM && Character.isDigit(text.charAt(0)));
  }

  int endColumn() {
    return Columns.after(column, text);
  }

  /** The width of the white space that the author put between a piece on its line and this. */
  int oldGapAfter(Piece previous) {
    return oldColumn - Columns.after(previous.oldColumn, previous.text);
  }
}
