package org.setm.dsl.io.plan;

import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Span;

/**
 * Where a plan gives a value.
 *
 * @param column from 1, or 0 if the file is no table
 */
public record Spot(Span span, int column) {
  /** From 1. */
  public int row() {
    return span.line();
  }

  public boolean isCell() {
    return column > 0;
  }

  /** "rota!C5", or "C5" in a CSV file. */
  public String name() {
    Sheet sheet = span.source().sheet();
    String cell = Sheet.cellName(row(), column);
    return sheet == null ? cell : sheet.name() + "!" + cell;
  }
}
