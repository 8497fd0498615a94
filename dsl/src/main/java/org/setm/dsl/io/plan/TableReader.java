package org.setm.dsl.io.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Span;

/** Finds the header and the layout of one table of a plan, and reads the values under it. */
final class TableReader {
  /** The header is looked for in so many rows. */
  private static final int SAMPLE = 100;

  private final Vocabulary vocabulary;
  private final TableEntries entries;
  private final List<List<Cell>> rows;
  private final Optional<Shape> namesake;

  /** {@code namesake} is the variable that the sheet or the file is named after. */
  TableReader(
      Vocabulary vocabulary,
      TableEntries entries,
      List<List<Cell>> rows,
      Optional<Shape> namesake) {
    this.vocabulary = vocabulary;
    this.entries = entries;
    this.rows = rows;
    this.namesake = namesake;
  }

  /** Returns false if no header names anything in the model. */
  boolean read() {
    int sample = Math.min(SAMPLE, rows.size());
    return IntStream.range(0, sample).anyMatch(this::readUnder)
        || IntStream.range(0, sample).anyMatch(this::readNamesake);
  }

  private boolean readUnder(int top) {
    List<Cell> header = rows.get(top);
    int left = margin(header);
    Shape corner = vocabulary.named(header.get(left)).orElse(null);
    if (corner != null && corner.rank() == 0 && isPairs(top, left)) {
      pairs(top, left);
    } else if (header.stream().anyMatch(cell -> vocabulary.ownerOfColumn(cell).isPresent())
        || (corner != null && corner.rank() == 0 && corner.holdsSets() && !isTitle(top))) {
      columns(top);
    } else if (corner != null
        && corner.rank() == 2
        && header.size() > left + 1
        && !hasIndexColumns(header, corner)) {
      matrix(corner, top, left, false);
    } else {
      return records(top);
    }
    return true;
  }

  /** Whether the next row starts with the same name. */
  private boolean isTitle(int top) {
    return top + 1 < rows.size()
        && rows.get(top + 1)
            .get(margin(rows.get(top + 1)))
            .value()
            .equals(rows.get(top).get(margin(rows.get(top))).value())
        && !vocabulary.isLabel(rows.get(top + 1).get(margin(rows.get(top + 1))));
  }

  /** A matrix whose corner names the index of its rows, is blank, or is only a caption. */
  private boolean readNamesake(int top) {
    Shape shape = namesake.filter(one -> one.rank() == 2).orElse(null);
    List<Cell> header = rows.get(top);
    int left = margin(header);
    if (shape == null || top + 1 == rows.size()) {
      return false;
    }
    boolean straight = Vocabulary.heads(header.get(left), shape.headings().get(0));
    if (header.size() > left + 1
        && (straight || Vocabulary.heads(header.get(left), shape.headings().get(1)))) {
      matrix(shape, top, left, !straight);
    } else if (header.size() > left + 1 && margin(rows.get(top + 1)) == left - 1) {
      matrix(shape, top, left - 1, false);
    } else if (!vocabulary.isLabel(header.get(left), shape.indexType(0))
        && areLabels(header.subList(left + 1, header.size()), shape.indexType(1))) {
      matrix(shape, top, left, false);
    } else {
      return false;
    }
    return true;
  }

  /** Whether most of them are labels of that type. */
  private boolean areLabels(List<Cell> cells, Type type) {
    return 2 * cells.stream().filter(cell -> vocabulary.isLabel(cell, type)).count() > cells.size();
  }

  /** The name of a set heads its members, unless it stands among names and values. */
  private boolean isPairs(int top, int left) {
    List<Cell> row = rows.get(top);
    return vocabulary.named(row.get(left)).orElseThrow().isScalar()
        || (top > 0 && isPairsHeader(rows.get(top - 1), left))
        || (row.size() > left + 1
            && !isSet(row.get(left + 1))
            && body(top).stream().allMatch(below -> vocabulary.named(at(below, left)).isPresent()));
  }

  private static boolean isPairsHeader(List<Cell> row, int left) {
    return at(row, left).value().equalsIgnoreCase("name")
        && at(row, left + 1).value().equalsIgnoreCase("value");
  }

  private boolean isSet(Cell header) {
    return vocabulary.named(header).filter(one -> one.rank() == 0 && one.holdsSets()).isPresent();
  }

  private void pairs(int top, int left) {
    for (List<Cell> row : rows.subList(top, rows.size())) {
      Cell name = at(row, left);
      Shape shape = vocabulary.named(name).filter(one -> one.rank() == 0).orElse(null);
      if (isPairsHeader(row, left)) {
        continue;
      }
      if (shape == null) {
        entries.unknown(name.isEmpty() ? row.get(margin(row)) : name);
      } else if (shape.isScalar()) {
        entries.cell(shape, List.of(), spot(row, left + 1));
        entries.refuseBeyond(row, Math.max(left + 2, top > 0 ? rows.get(top - 1).size() : 0));
      } else if (row.size() > left + 1) {
        entries.set(
            shape,
            shape.open(),
            spot(row, left + 1),
            IntStream.range(left + 1, row.size()).mapToObj(column -> spot(row, column)).toList());
      }
    }
  }

  private void columns(int top) {
    List<Cell> header = rows.get(top);
    Set<Integer> used = new HashSet<>();
    for (int column = 0; column < header.size(); column++) {
      int own = column;
      Cell head = header.get(column);
      Shape shape =
          (isSet(head) ? vocabulary.named(head) : vocabulary.ownerOfColumn(head)).orElse(null);
      if (shape != null) {
        used.add(column);
        entries.column(
            shape, spot(header, column), body(top).stream().map(row -> spot(row, own)).toList());
      }
    }
    leaveOut(top, used);
  }

  private void matrix(Shape shape, int top, int left, boolean turned) {
    List<Cell> header = rows.get(top);
    Set<Integer> used = new HashSet<>(Set.of(left));
    for (List<Cell> row : body(top)) {
      for (int column = left + 1; column < header.size(); column++) {
        Cell across = header.get(column);
        Cell down = at(row, left);
        if (!across.isEmpty()) {
          used.add(column);
          entries.cell(
              shape, turned ? List.of(across, down) : List.of(down, across), spot(row, column));
        }
      }
    }
    leaveOut(top, used);
  }

  private boolean records(int top) {
    List<Cell> header = rows.get(top);
    Set<Integer> used = new HashSet<>();
    for (int column = 0; column < header.size(); column++) {
      Shape shape = vocabulary.named(header.get(column)).filter(one -> one.rank() > 0).orElse(null);
      List<Integer> keys = shape == null ? List.of() : keysOf(shape, header);
      if (shape != null && keys.size() == shape.rank()) {
        used.add(column);
        used.addAll(keys);
        for (List<Cell> row : body(top)) {
          entries.cell(shape, keys.stream().map(key -> at(row, key)).toList(), spot(row, column));
        }
      }
    }
    if (!used.isEmpty()) {
      leaveOut(top, used);
    }
    return !used.isEmpty();
  }

  /** An index takes the column with its name, or else the next that the model has no name for. */
  private List<Integer> keysOf(Shape shape, List<Cell> header) {
    int left = margin(header);
    boolean blankCorner =
        left > 0 && rows.stream().anyMatch(row -> margin(row) == left - 1 && row.size() > left);
    List<Integer> free =
        new ArrayList<>(
            IntStream.range(0, header.size())
                .filter(
                    at ->
                        header.get(at).isEmpty()
                            ? blankCorner && at == left - 1
                            : vocabulary.named(header.get(at)).isEmpty())
                .boxed()
                .toList());
    Map<Integer, Integer> keys = new TreeMap<>();
    for (int axis = 0; axis < shape.rank(); axis++) {
      String heading = shape.headings().get(axis);
      Optional<Integer> named =
          free.stream().filter(at -> Vocabulary.heads(header.get(at), heading)).findFirst();
      if (named.isPresent()) {
        keys.put(axis, named.get());
        free.remove(named.get());
      }
    }
    for (int axis = 0; axis < shape.rank() && !free.isEmpty(); axis++) {
      keys.computeIfAbsent(axis, key -> free.remove(0));
    }
    return List.copyOf(keys.values());
  }

  private static boolean hasIndexColumns(List<Cell> header, Shape shape) {
    return shape.headings().stream()
        .allMatch(heading -> header.stream().anyMatch(cell -> Vocabulary.heads(cell, heading)));
  }

  /** Tells of each column that has something in it and was not read. */
  private void leaveOut(int top, Set<Integer> used) {
    List<Cell> header = rows.get(top);
    Set<Integer> told = new HashSet<>(used);
    for (List<Cell> row : body(top)) {
      entries.refuseBeyond(row, header.size());
      for (int column = 0; column < row.size(); column++) {
        if (!row.get(column).isEmpty() && told.add(column)) {
          entries.unused(at(header, column), row.get(column));
        }
      }
    }
  }

  private List<List<Cell>> body(int top) {
    return rows.subList(top + 1, rows.size());
  }

  private static int margin(List<Cell> row) {
    return (int) row.stream().takeWhile(Cell::isEmpty).count();
  }

  private static TableEntries.Located spot(List<Cell> row, int column) {
    return new TableEntries.Located(at(row, column), column + 1);
  }

  /** A row that ends early has empty cells at its end. */
  private static Cell at(List<Cell> row, int column) {
    if (column < row.size()) {
      return row.get(column);
    }
    Span last = row.get(row.size() - 1).span();
    return new Cell(last.source().span(last.end(), last.end()), "");
  }
}
