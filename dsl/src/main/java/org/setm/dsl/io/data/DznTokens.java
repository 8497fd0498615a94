package org.setm.dsl.io.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;

/** The tokens of a MiniZinc data file, one at a time. */
final class DznTokens {
  enum Kind {
    NAME,
    STRING,
    NUMBER,
    SYMBOL,
    END
  }

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+|'[^'\\r\\n]++'");
  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}++|0o[0-7]++|\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");

  private static final List<String> RANGES = List.of("<..<", "<..", "..<", "..");

  private final Source source;
  private final String text;
  private final Matcher name;
  private final Matcher number;
  private Kind kind = Kind.END;
  private int start;
  private int end;
  private int previousEnd;

  /** Stands before the first token. */
  DznTokens(Source source) {
    this.source = source;
    text = source.text();
    name = NAME.matcher(text);
    number = NUMBER.matcher(text);
  }

  Kind kind() {
    return kind;
  }

  Span span() {
    return source.span(start, end);
  }

  /** From the start of a token to the end of the last one that was taken. */
  Span since(Span first) {
    return source.span(first.start(), previousEnd);
  }

  boolean at(String token) {
    return end - start == token.length() && text.startsWith(token, start);
  }

  boolean take(String token) {
    boolean found = at(token);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String token, String wanted) {
    if (!take(token)) {
      throw unexpected(wanted);
    }
  }

  ProblemException unexpected(String wanted) {
    if (kind == Kind.SYMBOL && Typography.QUOTE.matches(text.charAt(start))) {
      return invalid(span(), "names and strings need straight quotes");
    }
    return kind == Kind.END
        ? invalid(
            source.span(Math.max(0, previousEnd - 1), previousEnd),
            "it ends where " + wanted + " should follow")
        : invalid(span(), "expected " + wanted + ", but found " + span().quoted());
  }

  static ProblemException invalid(Span span, String cause) {
    return new ProblemException(Code.DATA, span, "this is not valid MiniZinc data: " + cause);
  }

  /** Moves on, and returns the token that it leaves. */
  Span next() {
    ReadingBudget.tick();
    Span left = span();
    previousEnd = end;
    start = pastComments(end);
    if (start == text.length()) {
      kind = Kind.END;
      end = start;
    } else if (number.region(start, text.length()).lookingAt()) {
      kind = Kind.NUMBER;
      end = number.end();
    } else if (name.region(start, text.length()).lookingAt()) {
      kind = Kind.NAME;
      end = name.end();
    } else if (text.charAt(start) == '"') {
      kind = Kind.STRING;
      end = endOfString();
    } else {
      kind = Kind.SYMBOL;
      end = endOfSymbol();
    }
    return left;
  }

  boolean atRange() {
    return kind == Kind.SYMBOL && RANGES.contains(text.substring(start, end));
  }

  private int endOfSymbol() {
    for (String range : RANGES) {
      if (text.startsWith(range, start)) {
        return start + range.length();
      }
    }
    return text.offsetByCodePoints(start, 1);
  }

  private int endOfString() {
    for (int at = start + 1; at < source.lineEnd(source.lineOf(start)); at++) {
      if (text.charAt(at) == '"') {
        return at + 1;
      } else if (text.charAt(at) == '\\') {
        at++;
      }
    }
    throw invalid(source.span(start, start + 1), "this string is not closed on its line");
  }

  private int pastComments(int from) {
    int at = from;
    while (at < text.length()) {
      if (text.charAt(at) == '%') {
        at = source.lineEnd(source.lineOf(at));
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          throw invalid(source.span(at, at + 2), "this comment is not closed");
        }
        at = close + 2;
      } else if (Cell.isSpace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}
