package org.setm.dsl.io.xlsx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet. Rows and columns count from 0. */
final class Grid {
  /** Only rows with something in them. */
  final NavigableMap<Integer, List<@Nullable Value>> rows = new TreeMap<>();

  final List<Area> merged = new ArrayList<>();
  final BitSet hiddenRows = new BitSet();
  final BitSet hiddenColumns = new BitSet();

  /** The rows that only caption the columns of the header below them. */
  final BitSet captions = new BitSet();

  /** The merged cells of those rows, by their rows and then their first columns. */
  final Map<Integer, Map<Integer, Area>> headings = new HashMap<>();

  /** The rows of one cell that is merged over several columns of the table. */
  final BitSet banners = new BitSet();

  private final Quota cells;

  Grid(Quota cells) {
    this.cells = cells;
  }

  List<@Nullable Value> row(int row) {
    return rows.getOrDefault(row, List.of());
  }

  @Nullable Value get(int row, int column) {
    List<@Nullable Value> line = row(row);
    return column < line.size() ? line.get(column) : null;
  }

  void set(int row, int column, @Nullable Value value) throws Unreadable {
    List<@Nullable Value> line = rows.computeIfAbsent(row, number -> new ArrayList<>());
    cells.take(Math.max(1, column + 1 - line.size()));
    while (line.size() <= column) {
      line.add(null);
    }
    line.set(column, value);
  }

  /** The columns in which a row has something. */
  BitSet filled(int row) {
    BitSet columns = new BitSet();
    List<@Nullable Value> line = row(row);
    for (int column = 0; column < line.size(); column++) {
      columns.set(column, line.get(column) != null);
    }
    return columns;
  }
}
