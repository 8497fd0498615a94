package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** Text in a table. What it means depends on the parameter that takes it. */
public record Cell(Span span, String value) implements Datum {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private static final Set<String> TRUE =
      Set.of(
          "true",
          "yes",
          "y",
          "x",
          "1",
          "1.0",
          "1,0",
          "✓",
          "✔",
          "wahr",
          "vrai",
          "verdadero",
          "ja",
          "oui");

  private static final Set<String> FALSE =
      Set.of(
          "false", "no", "n", "", "-", "0", "0.0", "0,0", "falsch", "faux", "falso", "nein", "non");

  /** The text between two offsets, without the spaces around it. */
  public static Cell of(Source source, int start, int end) {
    ReadingBudget.tick();
    String text = source.text();
    int from = start;
    int to = end;
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    String value = SPACES.matcher(text.substring(from, to).replace("\"\"", "\"")).replaceAll(" ");
    return new Cell(source.span(from, to), Names.normalized(value));
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0xFEFF
        || c == 0x1A;
  }

  /** What is left of a name when case and the separators between its words do not count. */
  public static String folded(String name) {
    return LooseNames.folded(name);
  }

  public boolean isEmpty() {
    return value.isEmpty();
  }

  /** Whether it is empty, or has only the dash that people write for "none". */
  public boolean isBlank() {
    return value.isEmpty() || (value.length() == 1 && "-–—".contains(value));
  }

  /** The cell as a tick box, which is false when it is empty. */
  public Optional<Boolean> truth() {
    String word = value.toLowerCase(Locale.ROOT);
    return TRUE.contains(word) || FALSE.contains(word)
        ? Optional.of(TRUE.contains(word))
        : Optional.empty();
  }

  /** Whether it is written as only a set or a list can be. */
  public boolean isCollection() {
    return value.contains(";") || isBracketed();
  }

  /**
   * The members of a set or a list, parted by semicolons, line breaks or commas. Commas part
   * nothing beside the other two, nor in a cell that is one name as a whole.
   */
  public List<Cell> members(Predicate<Cell> isName) {
    if (!isEmpty() && isName.test(this)) {
      return List.of(this);
    }
    Cell inner = isBracketed() ? of(span.source(), span.start() + 1, span.end() - 1) : this;
    String text = inner.span.text();
    return inner.value.equals("-")
        ? List.of()
        : inner.split(text.contains(";") || text.lines().count() > 1 ? ";\r\n" : ",");
  }

  /** The parts that are not empty, between any of the characters. */
  public List<Cell> split(String separators) {
    List<Cell> parts = new ArrayList<>();
    int from = span.start();
    for (int at = from; at <= span.end(); at++) {
      if (at == span.end() || separators.indexOf(span.source().text().charAt(at)) >= 0) {
        parts.add(of(span.source(), from, at));
        from = at + 1;
      }
    }
    parts.removeIf(Cell::isEmpty);
    return parts;
  }

  private boolean isBracketed() {
    return (value.startsWith("{") && value.endsWith("}"))
        || (value.startsWith("[") && value.endsWith("]"));
  }

  @Override
  public String kind() {
    return isEmpty() ? "an empty cell" : span.quoted();
  }
}
