package org.setm.dsl.io.data;

import java.util.List;

/**
 * What one data file gives.
 *
 * @param mentions the places, other than the fields' keys, that name a parameter or an enum
 * @param labels the values that it offers to enums which nothing else lists
 */
public record Contents(List<Datum.Field> fields, List<Datum.Text> mentions, List<Labels> labels) {
  /** {@code complete} if they label rows or columns, and not if they only turn up as entries. */
  public record Labels(String enumeration, List<Cell> cells, boolean complete) {}
}
