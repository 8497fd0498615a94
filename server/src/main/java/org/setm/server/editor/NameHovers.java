package org.setm.server.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;
import org.setm.dsl.scope.Sentence;
import org.setm.dsl.source.Span;

/** Hover from the text alone: what a built-in does, or how a name is declared and documented. */
public final class NameHovers {
  private static final int MOST_LINES = 8;
  private static final int LONGEST_LINE = 160;
  private static final Set<Symbol.Kind> ANALYSED =
      Set.of(Symbol.Kind.PARAM, Symbol.Kind.VARIABLE, Symbol.Kind.ENUM);

  private NameHovers() {}

  public static Optional<HoverText> at(Symbols symbols, int offset) {
    Symbols.Occurrence name = symbols.occurrenceAt(offset).orElse(null);
    if (name == null) {
      return reservedCall(symbols, offset);
    }
    Symbol symbol = name.symbol();
    return symbol == null
        ? name.builtin().map(builtin -> describe(builtin, name.span()))
        : Optional.of(describe(symbol, name.span()));
  }

  /** Adds to what analysis tells, for the names whose declaration that leaves out. */
  public static HoverText with(HoverText analysed, Symbols symbols, int offset) {
    if (symbols.at(offset).filter(symbol -> ANALYSED.contains(symbol.kind())).isPresent()) {
      return analysed;
    }
    Optional<Symbol> label =
        symbols.at(offset).filter(symbol -> symbol.kind() == Symbol.Kind.LABEL);
    if (label.isPresent()) {
      return analysed.with(
          Stream.of(label.get().documentation()).filter(text -> !text.isEmpty()).toList());
    }
    return at(symbols, offset)
        .filter(name -> offset < name.span().end())
        .map(
            name ->
                new HoverText(
                    analysed.span(),
                    joined(name.facts(), analysed.facts()),
                    analysed.reasons(),
                    joined(name.prose(), analysed.prose())))
        .orElse(analysed);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Optional<HoverText> reservedCall(Symbols symbols, int offset) {
    Span statement =
        symbols.statements().stream()
            .map(Symbols.Statement::span)
            .filter(span -> span.start() <= offset && offset < span.end())
            .findFirst()
            .orElse(null);
    if (statement == null) {
      return Optional.empty();
    }
    Sentence sentence = new Sentence(Word.of(statement.text()));
    int index =
        (int)
            sentence.words().stream()
                .filter(word -> statement.start() + word.end() <= offset)
                .count();
    Word word = sentence.at(index);
    Span span =
        symbols.source().span(statement.start() + word.start(), statement.start() + word.end());
    return ReservedCalls.at(sentence, index)
        .filter(builtin -> span.start() <= offset)
        .map(builtin -> describe(builtin, span));
  }

  private static HoverText describe(Builtin builtin, Span span) {
    return new HoverText(
        span, builtin.signatures(), List.of(), List.of(Headlines.documentation(builtin)));
  }

  private static HoverText describe(Symbol symbol, Span span) {
    String sort = Headlines.sort(symbol);
    String sentence = Character.toUpperCase(sort.charAt(0)) + sort.substring(1) + ".";
    return new HoverText(
        span,
        declaration(symbol),
        List.of(),
        Stream.of(symbol.documentation(), sentence).filter(text -> !text.isEmpty()).toList());
  }

  private static List<String> declaration(Symbol symbol) {
    if (symbol.kind() == Symbol.Kind.ENUM_VALUE) {
      String name = Names.write(symbol.name());
      return List.of(
          symbol.type() instanceof Type.Enumeration type
              ? name
                  + type.positionOf(symbol.name())
                      .map(
                          position ->
                              ": value "
                                  + position
                                  + " of "
                                  + type.values().size()
                                  + " in "
                                  + Names.write(type.name()))
                      .orElse("")
              : name);
    }
    List<String> lines = symbol.span().text().lines().limit(MOST_LINES + 1).toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> i == MOST_LINES ? "..." : shortened(lines.get(i)))
        .toList();
  }

  private static String shortened(String line) {
    return Names.printable(
        line.codePointCount(0, line.length()) <= LONGEST_LINE
            ? line
            : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + " ...");
  }
}
