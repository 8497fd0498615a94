package org.setm.dsl.format;

import java.util.ArrayList;
import java.util.List;

/** Keeps comments at the ends of lines in one column where the author had them so. */
final class TrailingComments {
  private TrailingComments() {}

  static void align(List<Piece> pieces) {
    List<Piece> column = new ArrayList<>();
    boolean padded = false;
    for (int i = 1; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.isTrailingComment()) {
        if (!column.isEmpty() && column.get(0).oldColumn != piece.oldColumn) {
          settle(column, padded);
          column.clear();
          padded = false;
        }
        column.add(piece);
        padded |= piece.oldGapAfter(pieces.get(i - 1)) > 1;
      }
    }
    settle(column, padded);
    alignContinuations(pieces);
  }

  /** The comments stay where they were, unless a line has grown into them. */
  private static void settle(List<Piece> comments, boolean padded) {
    if (padded && comments.size() > 1) {
      int free = comments.stream().mapToInt(comment -> comment.column).max().orElseThrow();
      comments.forEach(comment -> comment.column = Math.max(free, comment.oldColumn));
    }
  }

  /** A comment right under a trailing one goes on with it. */
  private static void alignContinuations(List<Piece> pieces) {
    boolean afterTrailing = false;
    for (int i = 1; i < pieces.size(); i++) {
      Piece previous = pieces.get(i - 1);
      Piece piece = pieces.get(i);
      boolean continues =
          afterTrailing
              && piece.isComment()
              && piece.breaks == 1
              && piece.endsLine
              && piece.oldColumn == previous.oldColumn;
      if (continues) {
        piece.column = previous.column;
      }
      afterTrailing = continues || piece.isTrailingComment();
    }
  }
}
