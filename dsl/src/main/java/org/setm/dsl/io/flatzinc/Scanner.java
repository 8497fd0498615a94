package org.setm.dsl.io.flatzinc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** The tokens of a FlatZinc file, one at a time. */
final class Scanner {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[-+]?(?:0x\\p{XDigit}++|0o[0-7]++|\\d++(?:\\.\\d++)?+(?:[eE][-+]?\\d++)?+)|[A-Za-z_]\\w*+|\\.\\.|::|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?s:.)");
  private static final Pattern BLANKS = Pattern.compile("(?:[\\s\\h]++|%[^\\r\\n]*+)*+");

  private final Source source;
  private final Matcher tokens;
  private final Matcher blanks;
  private Span next;

  Scanner(Source source) {
    this.source = source;
    tokens = TOKEN.matcher(source.text());
    blanks = BLANKS.matcher(source.text());
    next = from(0);
  }

  /** Empty at the end of the file. */
  Span peek() {
    return next;
  }

  Span take() {
    Span taken = next;
    next = from(taken.end());
    return taken;
  }

  boolean skips(String word) {
    boolean there =
        next.end() - next.start() == word.length() && source.text().startsWith(word, next.start());
    if (there) {
      take();
    }
    return there;
  }

  void expect(String word) {
    if (!skips(word)) {
      throw expected("`" + word + "`");
    }
  }

  ProblemException expected(String what) {
    return new ProblemException(
        Code.SYNTAX,
        next,
        "expected "
            + what
            + ", but "
            + (next.text().isEmpty() ? "the file ends" : "found " + next.quoted()));
  }

  private Span from(int offset) {
    int length = source.text().length();
    int start = blanks.region(offset, length).lookingAt() ? blanks.end() : offset;
    return source.span(start, tokens.region(start, length).lookingAt() ? tokens.end() : start);
  }
}
