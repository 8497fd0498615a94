package org.setm.dsl.io.imports;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** The words of a file in which spaces and line breaks part numbers. */
final class Fields {
  /** The most vertices, rows or columns: a model has at most so many variables. */
  static final int MOST = 2_000_000;

  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}\\x{FEFF}\\x1A]++");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}(?:\\.0++)?");

  private final Source source;
  private final Matcher words;
  private final String comment;
  private @Nullable Span ahead;
  private Span last;

  /** A line that starts with one of the characters of {@code comment} is skipped. */
  Fields(Source source, String comment) {
    this.source = source;
    this.comment = comment;
    words = WORD.matcher(source.text());
    last = source.span(0, 0);
    advance();
  }

  boolean hasNext() {
    return ahead != null;
  }

  boolean atNumber() {
    return ahead != null && WHOLE.matcher(ahead.text()).matches();
  }

  Span last() {
    return last;
  }

  Span next(String wanted) {
    if (ahead == null) {
      throw new ProblemException(
          Code.DATA, last, "the file ends where " + wanted + " should follow");
    }
    last = ahead;
    advance();
    return last;
  }

  long number(String wanted, long least, long most) {
    boolean whole = atNumber();
    Span word = next(wanted);
    long value = whole ? new BigDecimal(word.text()).longValueExact() : 0;
    if (!whole || value < least || value > most) {
      String range = most == Long.MAX_VALUE ? " or more" : " to " + Words.number(most);
      throw new ProblemException(
          Code.DATA,
          word,
          "expected "
              + wanted
              + " (a whole number, "
              + least
              + range
              + "), but found "
              + word.quoted());
    }
    return value;
  }

  private void advance() {
    ahead = null;
    while (ahead == null && words.find()) {
      int line = source.lineOf(words.start());
      boolean first = last.end() <= source.lineStart(line);
      if (first && comment.indexOf(source.text().charAt(words.start())) >= 0) {
        words.region(source.lineEnd(line), source.text().length());
      } else {
        ahead = source.span(words.start(), words.end());
      }
    }
  }
}
