package org.setm.server.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Cells of one piece that hang together within one layer.
 *
 * @param outline an SVG path, in which a cell is 1 by 1
 * @param row with {@code column}, the cell nearest to the middle, which takes the piece's mark
 */
record Patch(int piece, String outline, int row, int column) {
  // Right, down, left and up, so the next direction is a right turn.
  private static final int[] DOWN = {0, 1, 0, -1};
  private static final int[] RIGHT = {1, 0, -1, 0};

  private record Cell(int row, int column) {
    Cell step(int direction) {
      return new Cell(row + DOWN[direction % 4], column + RIGHT[direction % 4]);
    }

    int ownerIn(TilingLayout layout, int layer) {
      return layout.owner(layer, row, column);
    }

    int indexIn(TilingLayout layout) {
      return row * layout.columns + column;
    }
  }

  static List<Patch> allOf(TilingLayout layout, int layer) {
    List<Patch> patches = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int at = 0; at < layout.rows * layout.columns; at++) {
      Cell first = new Cell(at / layout.columns, at % layout.columns);
      int piece = first.ownerIn(layout, layer);
      if (piece != TilingLayout.NOBODY && !seen.get(at)) {
        List<Cell> cells = spread(layout, layer, first, seen);
        Cell middle = middle(cells);
        patches.add(new Patch(piece, outline(layout, layer, cells), middle.row, middle.column));
      }
    }
    return patches;
  }

  private static List<Cell> spread(TilingLayout layout, int layer, Cell first, BitSet seen) {
    List<Cell> cells = new ArrayList<>(List.of(first));
    seen.set(first.indexIn(layout));
    for (int i = 0; i < cells.size(); i++) {
      for (int direction = 0; direction < 4; direction++) {
        Cell next = cells.get(i).step(direction);
        if (next.ownerIn(layout, layer) == first.ownerIn(layout, layer)
            && !seen.get(next.indexIn(layout))) {
          seen.set(next.indexIn(layout));
          cells.add(next);
        }
      }
    }
    return cells;
  }

  private static Cell middle(List<Cell> cells) {
    double row = cells.stream().mapToInt(Cell::row).average().orElseThrow();
    double column = cells.stream().mapToInt(Cell::column).average().orElseThrow();
    return cells.stream()
        .min(Comparator.comparingDouble(cell -> Math.hypot(cell.row - row, cell.column - column)))
        .orElseThrow();
  }

  /**
   * Walks round each border with the piece on the right, starting along a top edge. A hole is thus
   * circled the other way, which leaves it unfilled.
   */
  private static String outline(TilingLayout layout, int layer, List<Cell> cells) {
    int piece = cells.get(0).ownerIn(layout, layer);
    StringBuilder path = new StringBuilder();
    BitSet walkedTops = new BitSet();
    for (Cell start : cells) {
      if (start.step(3).ownerIn(layout, layer) == piece || walkedTops.get(start.indexIn(layout))) {
        continue;
      }
      path.append('M').append(start.column).append(' ').append(start.row);
      Cell cell = start;
      int direction = 0;
      int run = 0;
      do {
        if (direction == 0) {
          walkedTops.set(cell.indexIn(layout));
        }
        run++;
        int before = direction;
        Cell ahead = cell.step(direction);
        if (ahead.ownerIn(layout, layer) != piece) {
          direction = (direction + 1) % 4;
        } else if (ahead.step(direction + 3).ownerIn(layout, layer) == piece) {
          direction = (direction + 3) % 4;
          cell = ahead.step(direction);
        } else {
          cell = ahead;
        }
        if (direction != before) {
          path.append(before % 2 == 0 ? 'h' : 'v').append(before < 2 ? run : -run);
          run = 0;
        }
      } while (direction != 0 || !cell.equals(start));
      path.append('z');
    }
    return path.toString();
  }
}
