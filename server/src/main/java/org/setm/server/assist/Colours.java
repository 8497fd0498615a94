package org.setm.server.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Span;

/** What each name is, where its spelling cannot tell. */
public final class Colours {
  public enum Colour {
    ENUM,
    ENUM_VALUE,
    CONSTANT,
    VARIABLE,
    LOCAL,
    DEF,
    BUILTIN,
    SHOWN,
    LABEL,
    FIELD,
    KEYWORD
  }

  /** It lies within one line. */
  public record Token(Span span, Colour colour, boolean declares) {}

  private Colours() {}

  /** In the order of the text. An unknown name gets no colour. */
  public static List<Token> of(Symbols symbols) {
    List<Token> tokens = new ArrayList<>();
    for (Word word : Word.of(symbols.source().text())) {
      if (word.isName()) {
        token(symbols, word).ifPresent(tokens::add);
      }
    }
    return tokens;
  }

  private static Optional<Token> token(Symbols symbols, Word word) {
    Span span = word.in(symbols.source());
    Symbols.Occurrence name =
        symbols.occurrenceAt(word.start()).filter(one -> one.span().equals(span)).orElse(null);
    if (name == null) {
      return word.is(
              "of",
              "size",
              "containing",
              "data",
              "show",
              "list",
              "default",
              "prefer",
              "weight",
              "priority")
          ? Optional.of(new Token(span, Colour.KEYWORD, false))
          : Optional.empty();
    }
    Symbol symbol = name.symbol();
    return symbol == null
        ? name.builtin().map(builtin -> new Token(span, Colour.BUILTIN, false))
        : Optional.of(
            new Token(span, colour(symbol.kind()), name.role() == Symbols.Role.DECLARATION));
  }

  private static Colour colour(Symbol.Kind kind) {
    return switch (kind) {
      case ENUM -> Colour.ENUM;
      case ENUM_VALUE -> Colour.ENUM_VALUE;
      case PARAM -> Colour.CONSTANT;
      case VARIABLE -> Colour.VARIABLE;
      case DEF -> Colour.DEF;
      case SHOW -> Colour.SHOWN;
      case LABEL -> Colour.LABEL;
      case FIELD -> Colour.FIELD;
      case GENERATOR, LET, DEF_PARAMETER, INDEX -> Colour.LOCAL;
    };
  }
}
