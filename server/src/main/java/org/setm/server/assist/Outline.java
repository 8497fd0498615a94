package org.setm.server.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Span;
import org.setm.server.editor.Headlines;

/** A model's statements, with an enum's values under it. */
public final class Outline {
  private static final int LONGEST_TITLE = 48;

  /** A statement with no name has the kind of a label, and its first words for a title. */
  public record Entry(
      String title,
      Symbol.Kind kind,
      String detail,
      Span span,
      Span selection,
      List<Entry> children) {}

  private Outline() {}

  public static List<Entry> of(Symbols symbols) {
    NavigableMap<Integer, Entry> values = new TreeMap<>();
    symbols.all().stream()
        .filter(
            symbol ->
                symbol.kind() == Symbol.Kind.ENUM_VALUE && symbols.isInModel(symbol.nameSpan()))
        .forEach(value -> values.put(value.nameSpan().start(), entry(value, "", List.of())));
    List<Entry> entries = new ArrayList<>();
    for (Symbols.Statement statement : symbols.statements()) {
      Symbol symbol = statement.symbol();
      Span span = statement.span();
      String keyword = statement.firstWord().text();
      if (symbol != null) {
        entries.add(
            entry(
                symbol,
                symbol.kind() == Symbol.Kind.LABEL ? keyword : Headlines.sort(symbol),
                List.copyOf(values.subMap(span.start(), span.end()).values())));
      } else if (List.of("constraint", "assert", "minimize", "maximize").contains(keyword)) {
        entries.add(
            new Entry(title(span), Symbol.Kind.LABEL, "", span, statement.firstWord(), List.of()));
      }
    }
    return entries;
  }

  private static Entry entry(Symbol symbol, String detail, List<Entry> children) {
    return new Entry(
        Names.write(symbol.name()),
        symbol.kind(),
        detail,
        symbol.span(),
        symbol.nameSpan(),
        children);
  }

  private static String title(Span statement) {
    String text = statement.text().replaceAll("\\s+", " ").replaceFirst(";$", "");
    return Names.printable(
        text.codePointCount(0, text.length()) <= LONGEST_TITLE
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST_TITLE)) + " ...");
  }
}
