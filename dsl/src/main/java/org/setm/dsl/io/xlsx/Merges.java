package org.setm.dsl.io.xlsx;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.ReadingBudget;

/**
 * Reads merged cells as a person does. The value counts in each row and column that it covers,
 * unless that has nothing else, and so only makes the cell larger. A title stays one cell, and a
 * header of several rows becomes its last.
 */
final class Merges {
  private record Corner(int row, int column) {}

  private static final int MOST_TIERS = 4;

  private final Grid grid;
  private final Quota work;
  private final Map<Corner, Area> areas = new HashMap<>();

  Merges(Grid grid, Quota work) {
    this.grid = grid;
    this.work = work;
    grid.merged.forEach(area -> areas.put(new Corner(area.top(), area.left()), area));
  }

  void resolve() throws Unreadable {
    if (areas.isEmpty()) {
      return;
    }
    for (Area area : grid.merged) {
      clearCovered(area);
    }
    grid.rows.keySet().removeIf(row -> grid.filled(row).isEmpty());
    joinHeaderRows();
    BitSet columns = new BitSet();
    grid.rows.keySet().stream()
        .filter(row -> !grid.captions.get(row))
        .forEach(row -> columns.or(grid.filled(row)));
    List<Area> all =
        areas.values().stream()
            .filter(area -> !grid.captions.get(area.top()) && valueOf(area) != null)
            .sorted(Comparator.comparingInt(Area::top).thenComparingInt(Area::left))
            .toList();
    for (Area area : all) {
      for (int row : rowsOf(area)) {
        grid.set(row, area.left(), valueOf(area));
      }
    }
    BitSet titles = new BitSet();
    grid.rows.keySet().forEach(row -> titles.set(row, grid.filled(row).cardinality() == 1));
    for (Area area : all) {
      int second = columns.nextSetBit(area.left() + 1);
      for (int row : rowsOf(area)) {
        if (titles.get(row) && second >= 0 && second <= area.right()) {
          grid.banners.set(row);
        }
        for (int column = second;
            !titles.get(row) && column >= 0 && column <= area.right();
            column = columns.nextSetBit(column + 1)) {
          grid.set(row, column, valueOf(area));
        }
      }
    }
  }

  /** LibreOffice can keep what the covered cells held, which nobody sees. */
  private void clearCovered(Area area) throws Unreadable {
    for (int row : rowsOf(area)) {
      ReadingBudget.tick();
      work.take(1);
      int end = Math.min(area.right() + 1, grid.row(row).size());
      for (int column = area.left() + (row == area.top() ? 1 : 0); column < end; column++) {
        grid.set(row, column, null);
      }
    }
  }

  private void joinHeaderRows() throws Unreadable {
    for (int row : grid.rows.keySet()) {
      Integer next = grid.rows.higherKey(row);
      if (next != null && isCaption(row, next)) {
        grid.captions.set(row);
        for (int column : grid.filled(row).stream().toArray()) {
          Area area = areaAt(row, column);
          if (countBelow(area, next) == 0) {
            grid.set(next, column, valueOf(area));
            grid.set(row, column, null);
            areas.put(
                new Corner(next, column),
                new Area(next, column, Math.max(next, area.bottom()), area.right()));
          } else {
            grid.headings.computeIfAbsent(row, key -> new HashMap<>()).put(column, area);
          }
        }
      } else if (grid.filled(row).cardinality() > 1) {
        return;
      }
    }
  }

  /** Whether some cells span several of the next row, and the others have none below them. */
  private boolean isCaption(int row, int next) {
    List<Area> cells = grid.filled(row).stream().mapToObj(column -> areaAt(row, column)).toList();
    return cells.stream().anyMatch(area -> countBelow(area, next) > 1)
        && cells.stream().allMatch(area -> countBelow(area, next) != 1);
  }

  /** Up to 2. A single cell that itself spans several counts as those. */
  private int countBelow(Area area, int next) {
    return countBelow(area, next, MOST_TIERS);
  }

  private int countBelow(Area area, int next, int tiers) {
    ReadingBudget.tick();
    List<@Nullable Value> line = grid.row(next);
    int count = 0;
    for (int at = area.left(); at <= area.right() && at < line.size() && count < 2; at++) {
      count += line.get(at) == null ? 0 : 1;
    }
    Area below = areas.get(new Corner(next, area.left()));
    Integer after = grid.rows.higherKey(next);
    return count == 1
            && below != null
            && below.right() <= area.right()
            && after != null
            && tiers > 1
        ? Math.max(1, countBelow(below, after, tiers - 1))
        : count;
  }

  private Area areaAt(int row, int column) {
    return areas.getOrDefault(new Corner(row, column), new Area(row, column, row, column));
  }

  private @Nullable Value valueOf(Area area) {
    return grid.get(area.top(), area.left());
  }

  private Iterable<Integer> rowsOf(Area area) {
    return grid.rows.subMap(area.top(), true, area.bottom(), true).keySet();
  }
}
