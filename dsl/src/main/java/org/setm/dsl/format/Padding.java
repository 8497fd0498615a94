package org.setm.dsl.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each piece its column, and keeps the extra spaces that line it up with the line above or
 * below. Alignment is judged in the new layout, not the old, so formatting again finds the same.
 */
final class Padding {
  /** Taking spaces out can spoil an alignment further right. A text that takes longer has none. */
  private static final int MOST_ROUNDS = 16;

  private enum Edge {
    /** The start of a certain token. */
    OF,
    /** The start of whatever follows a certain token. */
    AFTER,
    /** The end of a number. */
    NUMBER_END
  }

  private record Mark(int column, Edge edge, String token) {}

  private final List<Piece> pieces;
  private final Set<Piece> aligned = new HashSet<>();

  /** For each mark, the pieces that have it on successive lines. */
  private Map<Mark, List<Piece>> above = new HashMap<>();

  private Map<Mark, List<Piece>> current = new HashMap<>();

  private Padding(List<Piece> pieces) {
    this.pieces = pieces;
  }

  static void keepWhereAligned(List<Piece> pieces) {
    List<Piece> padded = new ArrayList<>();
    for (int i = 1; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      piece.padding = Math.max(0, asWritten(pieces.get(i - 1), piece));
      if (piece.padding > 0) {
        padded.add(piece);
      }
    }
    place(pieces);
    for (int round = 0; !padded.isEmpty(); round++) {
      Set<Piece> aligned = round < MOST_ROUNDS ? new Padding(pieces).findAligned() : Set.of();
      padded.stream().filter(piece -> !aligned.contains(piece)).forEach(piece -> piece.padding = 0);
      if (!padded.removeIf(piece -> piece.padding == 0)) {
        return;
      }
      place(pieces);
    }
  }

  private static int asWritten(Piece previous, Piece piece) {
    Block block = piece.block;
    if (block == null || piece.isComment() || piece.role == Role.CLOSE) {
      return 0;
    } else if (piece.startsLine) {
      return block.isLiteral() && piece.startsNumber() ? block.oldPaddingOf(piece) : 0;
    }
    return piece.gap > 0 || previous.role == Role.OPEN
        ? piece.oldGapAfter(previous) - piece.gap
        : 0;
  }

  private static void place(List<Piece> pieces) {
    int indent = 0;
    int column = 0;
    for (Piece piece : pieces) {
      if (piece.startsLine) {
        indent = piece.block == null ? 0 : piece.block.indentOf(piece);
      }
      piece.indent = indent;
      piece.column = (piece.startsLine ? indent : column + piece.gap) + piece.padding;
      column = piece.endColumn();
    }
  }

  private Set<Piece> findAligned() {
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.startsLine && !(piece.isComment() && piece.endsLine)) {
        nextLine();
      }
      if (piece.breaks > 1 && piece.block == null) {
        nextLine();
        nextLine();
      }
      if (piece.isComment()) {
        continue;
      }
      if (!piece.startsLine) {
        mark(piece, new Mark(piece.column, Edge.OF, piece.text));
        mark(piece, new Mark(piece.column, Edge.AFTER, pieces.get(i - 1).text));
      }
      if (piece.startsNumber() && pieces.get(i - 1).role != Role.PREFIX) {
        mark(piece, new Mark(numberEnd(i), Edge.NUMBER_END, ""));
      }
    }
    nextLine();
    nextLine();
    return aligned;
  }

  /** Where the whole part of a number ends, which is where decimals line up. */
  private int numberEnd(int start) {
    return pieces.get(pieces.get(start).role == Role.PREFIX ? start + 1 : start).endColumn();
  }

  private void mark(Piece piece, Mark mark) {
    List<Piece> column = above.remove(mark);
    if (column == null) {
      column = new ArrayList<>(1);
    }
    column.add(piece);
    current.put(mark, column);
  }

  /** Ends the columns that the line just read did not continue. */
  private void nextLine() {
    above.forEach(
        (mark, column) -> {
          if (isDeliberate(mark, column)) {
            aligned.addAll(column);
          }
        });
    above = current;
    current = new HashMap<>();
  }

  /**
   * The same padding on every line aligns nothing. Between the items of a table it groups them, as
   * in the boxes of a Sudoku.
   */
  private static boolean isDeliberate(Mark mark, List<Piece> column) {
    Piece first = column.get(0);
    boolean groups =
        mark.edge == Edge.AFTER
            && mark.token.equals(",")
            && first.block != null
            && first.block.isLiteral();
    return column.size() > 1
        && (groups || column.stream().anyMatch(piece -> piece.padding != first.padding));
  }
}
