package org.setm.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.setm.dsl.analysis.EditorUris;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Scenario;

/** Reads a client's {@code {"name": …, "data": […], "parameters": {…}}}. */
final class ScenarioJson {
  private static final List<String> FIELDS = List.of("name", "data", "parameters");

  private ScenarioJson() {}

  /**
   * Nothing for null, or for an object with nothing in it. Throws a {@link ResponseErrorException}
   * at any other shape, as a part that was passed over would have the wrong data solved.
   */
  static Optional<Scenario> read(JsonElement json, Source model) {
    Map<String, JsonElement> fields = fieldsOf(json, "a scenario is an object, or null");
    for (String field : fields.keySet()) {
      if (!FIELDS.contains(field)) {
        throw malformed("a scenario has `name`, `data` and `parameters`, and no `" + field + "`");
      }
    }
    Options options = Options.of(json);
    List<Path> files =
        options
            .texts("data")
            .orElseThrow(() -> malformed("the `data` of a scenario is a list of paths or URIs"))
            .stream()
            .map(file -> pathOf(file, model))
            .distinct()
            .toList();
    Map<String, String> values = new LinkedHashMap<>();
    fieldsOf(
            fields.getOrDefault("parameters", JsonNull.INSTANCE),
            "the `parameters` of a scenario are an object")
        .forEach((name, value) -> values.put(name, expression(name, value)));
    Optional<String> name = options.text("name").filter(text -> !text.isBlank());
    return name.isEmpty() && files.isEmpty() && values.isEmpty()
        ? Optional.empty()
        : Optional.of(new Scenario(name.orElse("custom"), files, values));
  }

  /** Lua has one empty table, which Neovim sends as a list. */
  private static Map<String, JsonElement> fieldsOf(JsonElement json, String otherwise) {
    if (json instanceof JsonObject object) {
      return object.asMap();
    } else if (json.isJsonNull() || (json instanceof JsonArray list && list.isEmpty())) {
      return Map.of();
    }
    throw malformed(otherwise);
  }

  private static String expression(String name, JsonElement value) {
    if (name.isEmpty() || !(value instanceof JsonPrimitive text)) {
      throw malformed(
          "each of a scenario's `parameters` has a name and, as a string, an expression; `"
              + name
              + "` has not");
    }
    return text.getAsString();
  }

  private static Path pathOf(String written, Source model) {
    return (written.startsWith("file:")
            ? EditorUris.pathOf(written)
            : ModelPaths.resolve(model, written))
        .orElseThrow(
            () ->
                malformed(
                    "`"
                        + written
                        + "` is neither a file's URI, an absolute path, nor a path from a saved model"));
  }

  private static ResponseErrorException malformed(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.InvalidParams, message, null));
  }
}
