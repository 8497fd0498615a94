package org.setm.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settings from the client. Whatever is missing or of the wrong type counts as not given. */
record Options(JsonObject object) {
  static Options of(@Nullable Object json) {
    return new Options(json instanceof JsonObject object ? object : new JsonObject());
  }

  Options in(String name) {
    return of(object.get(name));
  }

  boolean flag(String name) {
    return primitive(name)
        .filter(JsonPrimitive::isBoolean)
        .map(JsonPrimitive::getAsBoolean)
        .orElse(false);
  }

  Optional<String> text(String name) {
    return primitive(name).filter(JsonPrimitive::isString).map(JsonPrimitive::getAsString);
  }

  /** Nothing, if it is given and is not a list of strings. */
  Optional<List<String>> texts(String name) {
    JsonElement given = object.get(name);
    if (given == null || given.isJsonNull()) {
      return Optional.of(List.of());
    }
    return given instanceof JsonArray items
            && items.asList().stream()
                .allMatch(one -> one instanceof JsonPrimitive text && text.isString())
        ? Optional.of(items.asList().stream().map(JsonElement::getAsString).toList())
        : Optional.empty();
  }

  Optional<Double> seconds(String name) {
    return primitive(name)
        .filter(JsonPrimitive::isNumber)
        .map(JsonPrimitive::getAsDouble)
        .filter(seconds -> seconds >= 0);
  }

  private Optional<JsonPrimitive> primitive(String name) {
    return object.get(name) instanceof JsonPrimitive value ? Optional.of(value) : Optional.empty();
  }
}
