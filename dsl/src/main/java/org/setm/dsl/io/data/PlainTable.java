package org.setm.dsl.io.data;

import java.util.List;
import java.util.function.Predicate;
import org.setm.dsl.source.Source;

/** The cells of a CSV file or a sheet, for a reader that knows its own layouts. */
public final class PlainTable {
  private static final int SAMPLE = 100;

  private PlainTable() {}

  /**
   * The rows that are not blank, each up to its last cell with text.
   *
   * @param isName tells the separator, as the one that lays most names bare
   * @param isLabel keeps a row that would pass for a comment or a rule
   */
  public static List<List<Cell>> rows(
      Source source, Predicate<Cell> isName, Predicate<Cell> isLabel) {
    Rows splitter = Rows.of(source, SAMPLE, rows -> merit(rows, isName)).keeping(isLabel);
    List<Rows.Row> rows = splitter.read(Integer.MAX_VALUE);
    splitter.checkQuotes();
    return rows.stream().map(row -> row.from(0)).toList();
  }

  /** With no name in sight, it is the rows that are split alike. */
  private static long merit(List<Rows.Row> rows, Predicate<Cell> isName) {
    List<Rows.Row> table =
        rows.stream().dropWhile(row -> row.cells().stream().noneMatch(isName)).toList();
    if (table.isEmpty()) {
      int last = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cells().size();
      return rows.stream().filter(row -> last > 1 && row.cells().size() == last).count();
    }
    return table.stream().flatMap(row -> row.cells().stream()).filter(isName).count() * 2 * SAMPLE
        + table.stream().filter(row -> row.cells().size() == table.get(0).cells().size()).count();
  }
}
