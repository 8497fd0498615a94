package org.setm.server.assist;

import java.util.List;
import java.util.stream.Stream;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Span;

/** Where the name at the cursor is declared and used. */
public final class Usages {
  /** A place in the model or in its data. */
  public record Usage(Span span, boolean declares) {}

  private Usages() {}

  /** Those in the model, in order, and then those in its data. */
  public static List<Usage> at(Symbols symbols, int offset) {
    return symbols.at(offset).map(symbol -> of(symbols, symbol)).orElse(List.of());
  }

  /**
   * An integer may have two. An enum value that comes from data has its own there, and the string
   * of an {@code include} has its file.
   */
  public static List<Span> declarationsAt(Symbols symbols, int offset) {
    for (Symbols.Include include : symbols.includes()) {
      if (include.path().encloses(symbols.source().span(offset, offset))) {
        return List.of(include.target().span(0, 0));
      }
    }
    return at(symbols, offset).stream().filter(Usage::declares).map(Usage::span).toList();
  }

  static List<Usage> of(Symbols symbols, Symbol symbol) {
    Stream<Usage> inModel =
        symbols.occurrencesOf(symbol).stream()
            .map(one -> new Usage(one.span(), one.role() == Symbols.Role.DECLARATION));
    Stream<Usage> inData =
        Stream.concat(
                Stream.of(symbol.nameSpan()).filter(span -> !symbols.isInParts(span)),
                symbols.inData().stream()
                    .filter(one -> one.isOf(symbol))
                    .map(Symbols.Occurrence::span))
            .distinct()
            .map(span -> new Usage(span, span.equals(symbol.nameSpan())));
    return Stream.concat(inModel, inData).toList();
  }
}
