package org.setm.dsl.io.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A table to write. Its rows may end early.
 *
 * @param name what a page calls it
 * @param sheet what a workbook calls it
 * @param labelColumns how many of the first columns label the rows
 */
public record Table(
    String name, String sheet, List<Field> header, List<List<Field>> rows, int labelColumns) {
  /** In characters: the widest cell of a column. East Asian letters count twice. */
  int width(int column) {
    return Stream.concat(Stream.of(header), rows.stream())
        .filter(row -> column < row.size())
        .mapToInt(row -> row.get(column).text().chars().map(c -> c < 0x2E80 ? 1 : 2).sum())
        .max()
        .orElse(0);
  }

  int columns() {
    return Math.max(header.size(), rows.stream().mapToInt(List::size).max().orElse(0));
  }
}
