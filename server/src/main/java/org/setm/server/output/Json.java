package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object, piece by piece. Lists and maps may hold any value that JSON has. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final Writer out;
  private final JsonGenerator generator;

  @FunctionalInterface
  private interface Step {
    void write() throws IOException;
  }

  /** Opens the object. */
  public Json(Writer out) {
    this.out = out;
    try {
      generator = FACTORY.createGenerator(out);
      generator.writeStartObject();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** An object with the given keys and values, in turn, that keeps their order. */
  public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) requireNonNull(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return object;
  }

  public Json field(String name, @Nullable Object value) {
    return attempt(
        () -> {
          generator.writeFieldName(name);
          write(value);
        });
  }

  /** Opens a list whose items follow one by one. */
  public void beginList(String name) {
    attempt(() -> generator.writeArrayFieldStart(name));
  }

  public void item(Object value) {
    attempt(
        () -> {
          write(value);
          generator.flush();
        });
  }

  public void endList() {
    attempt(generator::writeEndArray);
  }

  /** Closes the object and ends the line. */
  public void end() {
    attempt(
        () -> {
          generator.close();
          out.write('\n');
        });
  }

  private void write(@Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        generator.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue());
      }
      generator.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      generator.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      generator.writeEndArray();
    } else {
      generator.writeObject(value);
    }
  }

  private Json attempt(Step step) {
    try {
      step.write();
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
