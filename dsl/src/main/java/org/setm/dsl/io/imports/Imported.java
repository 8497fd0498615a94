package org.setm.dsl.io.imports;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.setm.dsl.parse.Names;

/**
 * A problem as a model and its data.
 *
 * @param purpose one sentence, for the comment at the top of the model
 * @param statements the model, but for its {@code data} statement
 * @param data each parameter's name and JSON value, in order
 * @param size such as "11 vertices and 20 edges"
 */
public record Imported(
    String purpose, String statements, List<Map.Entry<String, String>> data, String size) {
  private static final int LINE = 100;

  public boolean hasData() {
    return !data.isEmpty();
  }

  public String model(String origin, String dataFile) {
    return "// "
        + purpose
        + "\n// Imported from "
        + Names.printable(origin)
        + (hasData() ? ".\ndata \"" + dataFile + "\";\n\n" : ".\n\n")
        + statements;
  }

  public String json() {
    return data.stream()
        .map(field -> "  \"" + field.getKey() + "\": " + field.getValue())
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  /** A JSON list, with as many items on a line as fit. */
  static String list(List<?> items) {
    StringBuilder text = new StringBuilder("[");
    int column = LINE;
    for (Object item : items) {
      String written = item.toString();
      text.append(text.length() > 1 ? "," : "");
      boolean fits = column + written.length() + 2 < LINE;
      text.append(fits ? " " : "\n    ").append(written);
      column = (fits ? column + 2 : 4) + written.length();
    }
    return text.append(items.isEmpty() ? "]" : "\n  ]").toString();
  }
}
