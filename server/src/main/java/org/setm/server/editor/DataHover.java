package org.setm.server.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Span;

/** Hover on a {@code data} statement: how its file was read. */
public final class DataHover {
  private static final int MOST_LINES = 60;

  private DataHover() {}

  public static Optional<HoverText> at(Program program, int offset) {
    return program.symbols().statements().stream()
        .map(Symbols.Statement::span)
        .filter(span -> span.source() == program.source())
        .filter(span -> span.start() <= offset && offset < span.end())
        .findFirst()
        .flatMap(statement -> of(statement, program));
  }

  private static Optional<HoverText> of(Span statement, Program program) {
    List<String> lines =
        program.dataReadings().stream()
            .filter(reading -> statement.encloses(reading.mention()))
            .flatMap(reading -> reading.lines().stream())
            .toList();
    List<String> shown =
        lines.size() <= MOST_LINES
            ? lines
            : Stream.concat(
                    lines.stream().limit(MOST_LINES),
                    Stream.of("... `setm check --verbose` shows the rest"))
                .toList();
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new HoverText(statement, shown, List.of(), List.of()));
  }
}
