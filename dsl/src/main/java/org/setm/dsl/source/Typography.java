package org.setm.dsl.source;

import com.google.common.base.CharMatcher;

/** What papers and word processors put in place of a keyboard's signs. */
public final class Typography {
  /** The minus sign, and the hyphens and dashes that are as wide. */
  public static final CharMatcher MINUS = CharMatcher.anyOf("−–‐‑‒");

  public static final CharMatcher DOUBLE_QUOTE = CharMatcher.anyOf("“”„«»");
  public static final CharMatcher QUOTE = DOUBLE_QUOTE.or(CharMatcher.anyOf("‘’‚"));
  public static final CharMatcher NO_BREAK_SPACE = CharMatcher.anyOf("\u00A0\u2007\u202F");

  private Typography() {}

  /** The text with {@code -} for each kind of minus. */
  public static String plainMinus(String text) {
    return MINUS.replaceFrom(text, '-');
  }
}
