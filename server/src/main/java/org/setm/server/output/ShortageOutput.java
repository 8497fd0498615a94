package org.setm.server.output;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.DataCells;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.ShortageReport;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** A shortage, as {@code explain} tells it. */
final class ShortageOutput {
  private static final int MOST_BLOCKS = 20;
  private static final int MOST_CELLS = 8;

  private ShortageOutput() {}

  static Map<String, @Nullable Object> json(ShortageReport report) {
    return Json.object(
        "needed", report.shortage().needed(),
        "allowed", report.shortage().allowed(),
        "demands", report.demands().stream().map(ShortageOutput::json).toList(),
        "capacities", report.capacities().stream().map(ShortageOutput::json).toList(),
        "given", report.given().stream().map(ShortageOutput::json).toList());
  }

  static String text(ShortageReport report) {
    StringBuilder text =
        new StringBuilder("No solution: " + Names.printable(report.message()) + ".\n\n");
    for (ShortageReport.Share share : report.shares()) {
      text.append(ConflictOutput.statement(share.span()))
          .append(ConflictOutput.cases(share.cases(), MOST_BLOCKS));
      for (DataCells.Cell cell : share.cells().stream().limit(MOST_CELLS).toList()) {
        Span span = cell.span();
        String where =
            span.source().name()
                + (span.source().sheet() == null
                    ? ":" + span.line() + ":" + span.column()
                    : ", " + span.where());
        text.append("    ")
            .append(Names.printable(where + ": " + cell.name() + " is " + cell.value()))
            .append('\n');
      }
      if (share.cells().size() > MOST_CELLS) {
        text.append("    and ")
            .append(Words.count(share.cells().size() - MOST_CELLS, "more cell", "more cells"))
            .append(", which `--json` lists\n");
      }
    }
    return text.toString();
  }

  private static Map<String, @Nullable Object> json(ShortageReport.Share share) {
    return Json.object(
        "file", share.span().source().name(),
        "line", share.span().line(),
        "name", share.label(),
        "total", share.parts().isEmpty() ? null : share.total(),
        "cases", share.cases().stream().map(one -> JsonShapes.bindings(one.bindings())).toList(),
        "cells", share.cells().stream().map(ShortageOutput::json).toList());
  }

  private static Map<String, @Nullable Object> json(DataCells.Cell cell) {
    Span span = cell.span();
    Sheet sheet = span.source().sheet();
    return Json.object(
        "file", span.source().name(),
        "sheet", sheet == null ? null : sheet.name(),
        "line", span.line(),
        "column", span.column(),
        "name", cell.name(),
        "value", cell.value());
  }
}
