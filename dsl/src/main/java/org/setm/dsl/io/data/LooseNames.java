package org.setm.dsl.io.data;

import java.text.Normalizer;
import java.util.Locale;

/** Says which spellings in a table count as one name. */
final class LooseNames {
  private LooseNames() {}

  /**
   * The name without case and without the separators between words. A sign, a trailing mark and a
   * separator between digits all stay, as {@code A-} is not {@code A}, nor {@code 11-2} {@code
   * 1-12}.
   */
  static String folded(String name) {
    String text = plain(name).toLowerCase(Locale.ROOT).strip();
    StringBuilder folded = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && isSeparator(text.charAt(end))) {
        end++;
      }
      if (end == at) {
        folded.append(text.charAt(at++));
        continue;
      }
      String run = text.substring(at, end);
      int before = at == 0 ? ' ' : text.codePointBefore(at);
      int after = end == text.length() ? ' ' : text.codePointAt(end);
      if (Character.isDigit(before) && Character.isDigit(after)) {
        folded.append(run.isBlank() ? " " : run.replace(" ", ""));
      } else if (!isInWord(before) || !isInWord(after) || isSign(run, after)) {
        folded.append(run.replace(" ", ""));
      } else if (run.startsWith("-") && run.length() > 1) {
        // The mark of the word before, as in `A- student`.
        folded.append('-');
      }
      at = end;
    }
    return folded.toString();
  }

  private static boolean isSign(String run, int after) {
    return run.length() > 1 && run.endsWith("-") && Character.isDigit(after);
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '_' || c == '-';
  }

  private static boolean isInWord(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Full-width letters and ligatures become plain ones. A superscript is a mark, and stays. */
  private static String plain(String name) {
    if (name.chars().allMatch(c -> c >= ' ' && c < 0x7F)) {
      return name;
    }
    StringBuilder plain = new StringBuilder();
    for (int c : Normalizer.normalize(name, Normalizer.Form.NFC).codePoints().toArray()) {
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else if (Character.getType(c) == Character.OTHER_NUMBER) {
        plain.appendCodePoint(c);
      } else {
        plain.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC));
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }
}
