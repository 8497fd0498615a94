package org.setm.dsl.io.data;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.setm.dsl.source.Problems;

/**
 * What one data file, or one sheet, gives.
 *
 * @param mentions the places, other than the fields' keys, that name a parameter or an enum
 * @param tupleFields the headers that name the fields of tuples
 * @param labels the values that it offers to enums which nothing else lists
 * @param account how it was read: the layout, and then a line for each part
 * @param spares other readings, each of which fills a parameter that the table does not name
 * @param firstRows what cannot be told until the values of the enums are known
 */
public record Contents(
    List<Datum.Field> fields,
    List<Datum.Text> mentions,
    List<Datum.Text> tupleFields,
    List<Labels> labels,
    List<String> account,
    List<Spare> spares,
    List<FirstRow> firstRows) {

  public Contents(List<Datum.Field> fields, List<Datum.Text> mentions, List<Labels> labels) {
    this(fields, mentions, List.of(), labels, List.of(), List.of(), List.of());
  }

  /**
   * Cells that may be the values of an enum.
   *
   * @param exact whether spellings that are only alike are different values
   * @param bare those of the cells that have nothing else in their rows
   */
  public record Labels(
      String enumeration, List<Cell> cells, Role role, boolean exact, Set<Cell> bare) {
    public boolean complete() {
      return role == Role.ALL_LABELS;
    }
  }

  public enum Role {
    ALL_LABELS,
    /** The labels of a table that may leave entries to a default. */
    SOME_LABELS,
    /** Values that only turn up here and there. */
    ENTRIES
  }

  public record Spare(String parameter, Function<Problems, Contents> reading) {}

  /**
   * A first row that is data if it holds values of the given types, and else a header.
   *
   * @param misfits whether some other cell of it is already known to be no value of its type
   */
  public record FirstRow(
      String parameter,
      List<Cell> cells,
      List<String> types,
      boolean misfits,
      Function<Problems, Contents> asData,
      Function<Problems, Contents> asHeader) {}

  Contents withSpares(List<Spare> others) {
    return new Contents(fields, mentions, tupleFields, labels, account, others, firstRows);
  }

  Contents doubting(FirstRow row) {
    return new Contents(fields, mentions, tupleFields, labels, account, spares, List.of(row));
  }
}
