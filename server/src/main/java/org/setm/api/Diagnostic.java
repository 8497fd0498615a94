package org.setm.api;

import java.util.List;
import org.setm.dsl.source.Problem;

/**
 * An error, a warning or a remark, as {@code setm check --json} gives it.
 *
 * @param line from 1; in a workbook the row, and the message then starts with the sheet and cell
 * @param column from 1, in characters
 * @param severity {@code error}, {@code warning}, {@code info} or {@code hint}
 */
public record Diagnostic(
    String file, int line, int column, String severity, String code, String message) {
  static List<Diagnostic> allOf(List<Problem> problems) {
    return problems.stream()
        .map(
            one ->
                new Diagnostic(
                    one.span().source().name(),
                    one.span().line(),
                    one.span().column(),
                    one.code().severity().label(),
                    one.code().label(),
                    one.span().source().sheet() == null
                        ? one.message()
                        : one.span().where() + ": " + one.message()))
        .toList();
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column + ": " + severity + ": " + message;
  }
}
