package org.setm.server.assist;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.server.editor.Headlines;

/**
 * One thing that could be written at the cursor.
 *
 * @param label what is inserted, unless the editor takes snippets
 * @param snippet in the TextMate syntax, with places to fill in
 * @param documentation plain text
 */
public record Completion(
    String label, Kind kind, String snippet, String detail, String documentation) {
  public enum Kind {
    KEYWORD,
    SNIPPET,
    FUNCTION,
    VARIABLE,
    CONSTANT,
    ENUM,
    ENUM_VALUE,
    FIELD,
    FILE,
    FOLDER
  }

  static Completion keyword(String word) {
    return new Completion(word, Kind.KEYWORD, word, "", "");
  }

  static Completion path(String name, Kind kind) {
    return new Completion(name, kind, escaped(name), "", "");
  }

  static Completion template(String word, String snippet, String documentation) {
    String shape =
        snippet.replaceAll("\\$\\{\\d:([^}]*)}", "$1").replace("$0", "...").replaceAll("\\s+", " ");
    return new Completion(word, Kind.SNIPPET, snippet, shape, documentation);
  }

  /** {@code withArguments} adds the brackets of a call. */
  static Completion of(Builtin builtin, boolean withArguments) {
    return new Completion(
        builtin.word(),
        Kind.FUNCTION,
        call(builtin.word(), withArguments ? builtin.parameters().get(0) : List.of()),
        builtin.signatures().get(0),
        Headlines.documentation(builtin));
  }

  static Completion of(Symbol symbol, boolean withArguments) {
    Kind kind =
        switch (symbol.kind()) {
          case ENUM -> Kind.ENUM;
          case ENUM_VALUE -> Kind.ENUM_VALUE;
          case PARAM -> Kind.CONSTANT;
          case DEF -> Kind.FUNCTION;
          case FIELD -> Kind.FIELD;
          default -> Kind.VARIABLE;
        };
    String name = Names.write(symbol.name());
    List<String> parameters =
        withArguments ? symbol.parameters().stream().map(Names::write).toList() : List.of();
    return new Completion(
        name, kind, call(name, parameters), Headlines.sort(symbol), symbol.documentation());
  }

  private static String call(String name, List<String> parameters) {
    return parameters.isEmpty()
        ? escaped(name)
        : IntStream.range(0, parameters.size())
            .mapToObj(i -> "${" + (i + 1) + ":" + escaped(parameters.get(i)) + "}")
            .collect(Collectors.joining(", ", escaped(name) + "(", ")"));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }
}
