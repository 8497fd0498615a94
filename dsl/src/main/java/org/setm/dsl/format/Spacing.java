package org.setm.dsl.format;

import java.util.List;

/** Chooses the line breaks, and the usual space between two pieces on a line. */
final class Spacing {
  /** Two breaks make one empty line. */
  private static final int MOST_BREAKS = 2;

  private Spacing() {}

  static void choose(List<Piece> pieces) {
    chooseBreaks(pieces);
    for (int i = 1; i < pieces.size(); i++) {
      Piece left = pieces.get(i - 1);
      Piece right = pieces.get(i);
      boolean asWritten =
          !right.isComment()
              && (isLeftArrow(pieces, i)
                  || isLeftArrow(pieces, i - 1)
                  || isLeftArrow(pieces, i - 2));
      right.gap = (asWritten ? !touch(left, right) : isSpaced(left, right)) ? 1 : 0;
    }
  }

  /**
   * Whether a {@code <-} that may be meant as an implication starts at a piece. Only types can
   * tell, and to part it would silence the checker's warning.
   */
  private static boolean isLeftArrow(List<Piece> pieces, int at) {
    if (at < 0 || at + 2 >= pieces.size()) {
      return false;
    }
    Piece less = pieces.get(at);
    Piece minus = pieces.get(at + 1);
    Piece operand = pieces.get(at + 2);
    return less.is("<")
        && minus.is("-")
        && touch(less, minus)
        && !(touch(minus, operand) && Character.isDigit(operand.text.charAt(0)));
  }

  private static boolean touch(Piece left, Piece right) {
    return right.offset == left.offset + left.text.length();
  }

  private static void chooseBreaks(List<Piece> pieces) {
    boolean lineHasStatement = false;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      boolean joins = i == 0 || (piece.is(";") && !pieces.get(i - 1).isComment());
      int least = lineHasStatement && !piece.isComment() ? 1 : 0;
      piece.breaks = joins ? 0 : Math.max(least, Math.min(piece.oldBreaks, MOST_BREAKS));
      piece.startsLine = i == 0 || piece.breaks > 0;
      piece.endsLine = true;
      if (!piece.startsLine) {
        pieces.get(i - 1).endsLine = false;
      }
      lineHasStatement = piece.is(";") || (lineHasStatement && !piece.startsLine);
    }
  }

  private static boolean isSpaced(Piece left, Piece right) {
    if (right.isTrailingComment()) {
      return true;
    } else if (left.role == Role.OPEN
        || right.role == Role.CLOSE
        || right.role == Role.PUNCTUATION) {
      return false;
    } else if (left.isComment() || right.isComment()) {
      return true;
    } else if (left.role == Role.DECIMAL_POINT || right.role == Role.DECIMAL_POINT) {
      // To close up `2. 5` would make a number of what may be a slip for `2..5` or `2, 5`.
      return !touch(left, right);
    } else if (left.role == Role.FIELD_DOT || right.role == Role.FIELD_DOT) {
      return false;
    } else if (left.role == Role.PREFIX) {
      return right.role == Role.PREFIX && !left.is("¬");
    } else if (left.role == Role.RANGE || right.role == Role.RANGE) {
      return false;
    }
    return !(left.role.endsOperand() && right.role == Role.OPEN);
  }
}
