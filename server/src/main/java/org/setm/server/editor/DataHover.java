package org.setm.server.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.setm.dsl.program.DataReading;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Source;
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

  /** What a scenario has put in the statement's place comes after the scenario's name. */
  private static Stream<String> linesOf(DataReading reading) {
    Source mention = reading.mention().source();
    return mention.standIn() == null
        ? reading.lines().stream()
        : Stream.concat(
            Stream.of(mention.name()),
            reading.source() == mention ? Stream.empty() : reading.lines().stream());
  }

  private static Optional<HoverText> of(Span statement, Program program) {
    List<String> lines =
        program.dataReadings().stream()
            .filter(reading -> statement.encloses(reading.mention().shown()))
            .flatMap(DataHover::linesOf)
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
