package org.setm.server.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.Tiling;
import org.setm.dsl.source.Words;

/** What every drawing of a tiling shares: its flat layers, and each piece's colour and mark. */
public final class TilingLayout {
  public static final int MOST_CELLS = 10_000;
  static final int NOBODY = -1;

  /** Pale enough for black text. They are among a terminal's 256, so all drawings agree. */
  private static final int[] PALETTE = {210, 117, 221, 114, 183, 215, 80, 218, 149, 111, 180, 252};

  private static final int MOST_LABEL = 40;

  final int layers;
  final int rows;
  final int columns;
  private final List<Tiling.Piece> pieces;
  private final int[] owners;
  private final int[] colours;
  private final boolean numbered;

  /** A solid is cut across its shortest side, which gives the fewest layers. */
  TilingLayout(Tiling tiling) {
    List<Integer> sides = new ArrayList<>(tiling.box().stream().map(Math::toIntExact).toList());
    if (sides.size() == 2) {
      sides.add(0, 1);
    }
    int[] strides = {sides.get(1) * sides.get(2), sides.get(2), 1};
    int across = sides.indexOf(sides.stream().min(Comparator.naturalOrder()).orElseThrow());
    int down = across == 0 ? 1 : 0;
    int along = 3 - across - down;
    layers = sides.get(across);
    rows = sides.get(down);
    columns = sides.get(along);
    pieces = tiling.pieces();
    owners = new int[layers * rows * columns];
    Arrays.fill(owners, NOBODY);
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (long cell : pieces.get(piece).cells().toArray()) {
        int at = (int) cell - 1;
        int layer = at / strides[across] % layers;
        int row = at / strides[down] % rows;
        owners[(layer * rows + row) * columns + at / strides[along] % columns] = piece;
      }
    }
    colours = colours();
    numbered =
        !pieces.stream().map(Tiling.Piece::label).allMatch(TilingLayout::fitsACell)
            || pieces.stream().map(Tiling.Piece::label).distinct().count() < pieces.size();
  }

  public static boolean canDraw(List<Long> box) {
    return box.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b) <= MOST_CELLS;
  }

  public static String tooLarge(List<Long> box) {
    return "a box of "
        + box.stream().map(String::valueOf).collect(Collectors.joining(" by "))
        + " is too large to draw; the limit is "
        + Words.number(MOST_CELLS)
        + " cells";
  }

  int pieceCount() {
    return pieces.size();
  }

  /** The piece on a cell, or {@link #NOBODY}, also beyond the layer's edge. */
  int owner(int layer, int row, int column) {
    return row < 0 || row >= rows || column < 0 || column >= columns
        ? NOBODY
        : owners[(layer * rows + row) * columns + column];
  }

  /** From 0 to 11. */
  int colour(int piece) {
    return colours[piece];
  }

  int terminalColour(int piece) {
    return PALETTE[colours[piece]];
  }

  /** The same colour as {@code #rrggbb}: 16 to 231 form a cube of side 6, and greys follow. */
  String webColour(int piece) {
    int code = terminalColour(piece);
    StringBuilder text = new StringBuilder("#");
    for (int weight : new int[] {36, 6, 1}) {
      int level = code >= 232 ? 8 + 10 * (code - 232) : 55 + 40 * ((code - 16) / weight % 6);
      text.append(Integer.toHexString(level));
    }
    return text.toString();
  }

  /** What is written on the piece: its label, or its number if some label would not do. */
  String mark(int piece) {
    return numbered ? Integer.toString(piece + 1) : pieces.get(piece).label();
  }

  /** A line for each piece if they are numbered, else none. */
  List<String> legend() {
    return IntStream.range(0, numbered ? pieces.size() : 0)
        .mapToObj(piece -> mark(piece) + " = " + cut(Names.printable(pieces.get(piece).label())))
        .toList();
  }

  private static String cut(String label) {
    return label.codePointCount(0, label.length()) <= MOST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, MOST_LABEL - 1)) + "…";
  }

  /** Letters up to Cyrillic take one column each. Later ones may be wide, or run leftwards. */
  private static boolean fitsACell(String label) {
    return label.length() <= 3
        && label.chars().anyMatch(Character::isLetterOrDigit)
        && label
            .chars()
            .allMatch(c -> (c > ' ' && c <= '~') || (c < 0x500 && Character.isLetter(c)));
  }

  /**
   * A piece has the same colour in every solution unless a neighbour has taken it. Those with the
   * most neighbours choose first.
   */
  private int[] colours() {
    List<BitSet> neighbours = pieces.stream().map(piece -> new BitSet()).toList();
    for (int at = 0; at < owners.length; at++) {
      int layer = at / columns / rows;
      int row = at / columns % rows;
      int column = at % columns;
      for (int other : new int[] {owner(layer, row + 1, column), owner(layer, row, column + 1)}) {
        if (owners[at] != NOBODY && other != NOBODY && other != owners[at]) {
          neighbours.get(owners[at]).set(other);
          neighbours.get(other).set(owners[at]);
        }
      }
    }
    int[] chosen = new int[pieces.size()];
    Arrays.fill(chosen, -1);
    IntStream.range(0, pieces.size())
        .boxed()
        .sorted(Comparator.comparingInt(piece -> -neighbours.get(piece).cardinality()))
        .forEachOrdered(
            piece ->
                chosen[piece] =
                    IntStream.range(piece, piece + PALETTE.length)
                        .map(colour -> colour % PALETTE.length)
                        .filter(
                            colour ->
                                neighbours.get(piece).stream().noneMatch(n -> chosen[n] == colour))
                        .findFirst()
                        .orElse(piece % PALETTE.length));
    return chosen;
  }
}
