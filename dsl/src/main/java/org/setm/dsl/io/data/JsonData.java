package org.setm.dsl.io.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;

/** Reads JSON, with comments and trailing commas as people write them by hand. */
public final class JsonData {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final Source source;
  private final JsonParser parser;

  private JsonData(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /**
   * Reads the one object that a file holds. If the file does not even start as one, the error is at
   * {@code mention}, so that the text of a file that is not data is never shown.
   */
  public static Datum.Table read(Source source, Span mention) {
    boolean started = false;
    try (JsonParser parser = FACTORY.createParser(source.text().toCharArray())) {
      JsonData reader = new JsonData(source, parser);
      try {
        started = parser.nextToken() == JsonToken.START_OBJECT;
        if (started) {
          return reader.wholeFile();
        }
      } catch (JsonProcessingException invalid) {
        if (started) {
          throw reader.invalid(invalid);
        }
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    throw new ProblemException(
        Code.DATA,
        mention,
        "`"
            + source.name()
            + "` should hold one JSON object from names to values, like `{\"n\": 8}`"
            + (source.text().startsWith("```") ? "; remove the code fence around it" : ""));
  }

  static boolean startsAsObject(Source source) {
    try (JsonParser parser = FACTORY.createParser(source.text())) {
      return parser.nextToken() == JsonToken.START_OBJECT;
    } catch (IOException notJson) {
      return false;
    }
  }

  private Datum.Table wholeFile() throws IOException {
    Datum.Table table = table();
    if (parser.nextToken() != null) {
      throw new ProblemException(
          Code.DATA,
          source.span(start(), start() + 1),
          "there is more text after the end of the JSON object");
    }
    return table;
  }

  private Datum value() throws IOException {
    ReadingBudget.tick();
    int start = start();
    return switch (parser.currentToken()) {
      case START_OBJECT -> table();
      case START_ARRAY -> {
        List<Datum> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value());
        }
        yield new Datum.Sequence(source.span(start, start() + 1), items);
      }
      case VALUE_STRING -> text();
      case VALUE_TRUE, VALUE_FALSE -> new Datum.Flag(token(0), parser.getBooleanValue());
      case VALUE_NULL -> new Datum.Nothing(token(0));
      default -> Datum.Numeral.of(token(0), parser.getText());
    };
  }

  private Datum.Table table() throws IOException {
    int start = start();
    Map<String, Datum.Field> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      Datum.Text key = text();
      parser.nextToken();
      Datum.Field earlier = fields.put(key.value(), new Datum.Field(key, value()));
      if (earlier != null) {
        throw new ProblemException(
            new Problem(Code.DATA, key.span(), "`" + key.value() + "` is given twice")
                .noting(earlier.key().span(), "it is first given here"));
      }
    }
    return new Datum.Table(source.span(start, start() + 1), List.copyOf(fields.values()));
  }

  private Datum.Text text() throws IOException {
    return new Datum.Text(token(2), Names.normalized(parser.getText()));
  }

  private Span token(int quotes) throws IOException {
    return source.span(start(), start() + parser.getText().length() + quotes);
  }

  private int start() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  private ProblemException invalid(JsonProcessingException invalid) {
    if (invalid instanceof StreamConstraintsException) {
      return new ProblemException(
          Code.TOO_LARGE,
          source.span(start(), start() + 1),
          "this JSON value is too long, or nested more than 1,000 levels deep");
    }
    String text = source.text();
    int at = (int) Math.max(0, Math.min(invalid.getLocation().getCharOffset(), text.length()));
    String reason = invalid.getOriginalMessage();
    char found = at < text.length() ? text.charAt(at) : ' ';
    String cause;
    if (invalid instanceof JsonEOFException || reason.contains("end-of-input")) {
      at = Math.max(0, text.stripTrailing().length() - 1);
      cause = "it ends before every bracket and quote is closed";
    } else if (found == '\'' || Typography.QUOTE.matches(found)) {
      cause = "names and strings need straight double quotes";
    } else if (Typography.MINUS.matches(found)) {
      cause = "write this minus sign as a plain `-`";
    } else if (Character.isSpaceChar(found) && found != ' ') {
      cause = "this space is not an ordinary one";
    } else if (reason.contains("expecting comma")) {
      cause = "expected `,` or a closing bracket";
    } else if (reason.contains("colon")) {
      cause = "expected `:` after the name";
    } else if (reason.contains("double-quote")) {
      cause = "expected a name in double quotes";
    } else if (reason.contains("close marker")) {
      cause = "this bracket does not match the one that is open";
    } else if (reason.contains("CTRL-CHAR") || reason.contains("escape")) {
      cause = "a string is not closed on its line, or has a stray `\\`";
    } else {
      cause = "expected a number, a string in double quotes, `true`, `false`, a list or an object";
    }
    return new ProblemException(
        Code.DATA, source.span(at, at + 1), "this is not valid JSON: " + cause);
  }
}
