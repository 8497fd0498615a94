package org.setm.dsl.source;

/** What parts the words of a formula file. */
public final class Blanks {
  private Blanks() {}

  /** White space, and the invisible marks that editors and joined files leave behind. */
  public static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0xFEFF
        || c == 0x200B
        || c == 0x1A;
  }

  /** The first offset from {@code start} on that is not blank, or the length of the text. */
  public static int skip(String text, int start) {
    int at = start;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
