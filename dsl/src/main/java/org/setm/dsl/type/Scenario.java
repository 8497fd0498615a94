package org.setm.dsl.type;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Span;

/**
 * The data files and the values that an editor's user has chosen for a model.
 *
 * @param dataFiles absolute paths, which replace the files that the model names if there are any
 * @param values an expression for each of some parameters and enums, by name
 */
public record Scenario(String name, List<Path> dataFiles, Map<String, String> values) {
  /** What messages call it. */
  public String title() {
    return "scenario `" + Names.printable(name) + "`";
  }

  /** Each of the form {@code name=expression}. */
  List<String> definitions() {
    return values.entrySet().stream()
        .map(value -> Names.write(value.getKey()) + "=" + value.getValue())
        .toList();
  }

  /** "ward.xlsx, weeks = 4". */
  public String summary() {
    return Stream.concat(
            dataFiles.stream().map(file -> String.valueOf(file.getFileName())),
            values.entrySet().stream().map(value -> equation(value.getKey(), value.getValue())))
        .map(Names::printable)
        .collect(Collectors.joining(", "));
  }

  static String equation(String name, String value) {
    return Span.ofText(name, Names.write(name) + " = " + value.strip()).shortened();
  }
}
