package org.setm.dsl.format;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.parse.ParsedText;
import org.setm.dsl.parse.Parsers;
import org.setm.dsl.parse.SyntaxError;
import org.setm.dsl.parse.Tokens;

/**
 * Changes the white space of a model, and nothing else.
 *
 * <p>It works on the leaves of the syntax tree. Xtext's formatting API decides each gap by itself,
 * while keeping a table aligned takes the columns of the lines around it.
 *
 * <p>Like any parsing, it needs a thread from {@link Language#threads} for a deeply nested model.
 */
public final class Formatter {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Formatter() {}

  /** The formatted text, or nothing if the text has syntax errors. */
  public static Optional<String> format(String text) {
    ParsedText parsed = Parsers.parse(text);
    if (!parsed.errors().isEmpty()) {
      return Optional.empty();
    }
    Pieces pieces = new Pieces(parsed);
    String formatted =
        (text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "")
            + layOut(pieces.all(), pieces.lineEnding());
    if (!Tokens.withComments(formatted).equals(Tokens.withComments(text))) {
      throw new IllegalStateException("formatting would change more than white space");
    }
    return Optional.of(formatted);
  }

  /** Why a text cannot be formatted. */
  public static List<SyntaxError> errors(String text) {
    return Parsers.parse(text).errors();
  }

  private static String layOut(List<Piece> pieces, String lineEnding) {
    Spacing.choose(pieces);
    Block.assign(pieces);
    Padding.keepWhereAligned(pieces);
    TrailingComments.align(pieces);
    StringBuilder text = new StringBuilder();
    int column = 0;
    for (Piece piece : pieces) {
      text.append(lineEnding.repeat(piece.breaks))
          .append(" ".repeat(piece.column - (piece.startsLine ? 0 : column)))
          .append(piece.text);
      column = piece.endColumn();
    }
    return pieces.isEmpty() ? "" : text.append(lineEnding).toString();
  }
}
