package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/**
 * A reason, in parts that a terminal and an editor each show in their own way.
 *
 * @param because the reasons for what this one relies on
 */
public record Sentence(List<Part> parts, boolean bySearch, List<Sentence> because) {
  public sealed interface Part {}

  public record Plain(String text) implements Part {}

  /** Text in the language of the model. */
  public record Quoted(String text) implements Part {}

  /** "line 11". */
  public record Line(Span span) implements Part {
    public String text() {
      return Names.printable(span.where());
    }
  }

  public String text() {
    return parts.stream()
        .map(
            part ->
                part instanceof Plain plain
                    ? plain.text
                    : part instanceof Quoted quoted
                        ? "`" + quoted.text + "`"
                        : ((Line) part).text())
        .collect(Collectors.joining());
  }

  /** "a, b and c", or "a, b and 5 more" past {@code most} items. */
  static String listed(List<String> items, int most) {
    Builder out = new Builder();
    return out.list(items, most, out::say).build(false, List.of()).text();
  }

  /** Collects parts. */
  static final class Builder {
    private final List<Part> parts = new ArrayList<>();

    Builder say(String text) {
      parts.add(new Plain(text));
      return this;
    }

    Builder quote(String text) {
      parts.add(new Quoted(text));
      return this;
    }

    Builder link(Span span) {
      parts.add(new Line(span));
      return this;
    }

    /** "a, b and c", or "a, b and 5 more" past {@code most} items. */
    <T> Builder list(List<T> items, int most, Consumer<T> write) {
      int shown = items.size() <= most + 1 ? items.size() : most;
      for (int i = 0; i < shown; i++) {
        say(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ");
        write.accept(items.get(i));
      }
      return shown < items.size()
          ? say(" and " + Words.number(items.size() - shown) + " more")
          : this;
    }

    Sentence build(boolean bySearch, List<Sentence> because) {
      return new Sentence(List.copyOf(parts), bySearch, because);
    }
  }
}
