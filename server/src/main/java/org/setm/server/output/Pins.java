package org.setm.server.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Inputs;

/** Conditions that an editor adds to a model for one search, and that no document holds. */
public record Pins(List<String> conditions) {
  public static final Pins NONE = new Pins(List.of());

  public Pins {
    conditions = conditions.stream().distinct().toList();
  }

  /** Whether it can stand on one line, as the whole condition of a statement. */
  public static boolean fitsOneStatement(String condition) {
    return !condition.isBlank()
        && condition.chars().noneMatch(letter -> letter == '\n' || letter == '\r')
        && Word.of(condition).stream()
            .noneMatch(word -> word.is(";") || word.kind() == Word.Kind.COMMENT);
  }

  /** Each is a constraint on a line of its own. */
  public Inputs addedTo(Inputs inputs) {
    return conditions.isEmpty()
        ? inputs
        : inputs.adding(
            List.of(
                conditions.stream()
                    .map(condition -> "constraint '" + nameOf(condition) + "': " + condition + ";")
                    .collect(Collectors.joining("\n"))));
  }

  /** Of their constraints. */
  public List<String> names() {
    return conditions.stream().map(Pins::nameOf).toList();
  }

  /** The condition of the pin that a place lies in. */
  Optional<String> at(Span span) {
    return span.source().name().equals(Inputs.ADDITION)
        ? conditions.stream().skip(span.source().lineOf(span.start())).findFirst()
        : Optional.empty();
  }

  /** Messages quote a constraint's name, so this one spells the pin out, with curly quotes. */
  private static String nameOf(String condition) {
    return Names.normalized(
        "pin " + condition.replaceAll("(?<=^|[ \\[])'", "‘").replace('\'', '’'));
  }
}
