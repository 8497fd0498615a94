package org.setm.dsl.io.xlsx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * One sheet as the text of a table.
 *
 * @param top the texts in its first rows, where a header can be
 * @param faults the complaint about each cell that has no value, by its offset
 * @param warnings what to say if the sheet is used
 */
public record Worksheet(
    String name,
    boolean hidden,
    Source source,
    List<String> top,
    Map<Integer, String> faults,
    List<Problem> warnings) {

  /** The error for a cell that holds an error value, or a formula that was never calculated. */
  public Optional<Problem> faultAt(Span cell) {
    return Optional.ofNullable(cell.start() < cell.end() ? faults.get(cell.start()) : null)
        .map(complaint -> new Problem(Code.DATA, cell, complaint));
  }
}
