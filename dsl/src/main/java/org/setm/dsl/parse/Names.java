package org.setm.dsl.parse;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.setm.dsl.source.Typography;

/** How names are written. */
public final class Names {
  static final Set<String> RESERVED =
      Set.of(
          ("and assert bool constraint def diff div else enum exists false for forall if in include int inter let"
                  + " maximize minimize mod not or param real set subset superset symdiff then true union where xor")
              .split(" "));

  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\p{Nl}_][\\p{L}\\p{M}\\p{N}_\\u00B7]*");

  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

  private Names() {}

  /** The name that a token stands for. */
  public static String read(String token) {
    return normalized(isQuoted(token) ? token.substring(1, token.length() - 1) : token);
  }

  /** Names that look the same are the same: accents are composed, and spaces are ordinary. */
  public static String normalized(String name) {
    return Typography.NO_BREAK_SPACE.replaceFrom(
        Normalizer.normalize(name, Normalizer.Form.NFC), ' ');
  }

  /** The name as a model has to write it. */
  public static String write(String name) {
    if (isPlain(name)) {
      return name;
    }
    return name.contains("'") ? "‘" + printable(name) + "’" : "'" + printable(name) + "'";
  }

  /** The text with each control character spelled out, so that it cannot steer a terminal. */
  public static String printable(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "<U+%04X>", (int) found.group().charAt(0)));
  }

  public static boolean isPlain(String name) {
    return PLAIN.matcher(name).matches() && !RESERVED.contains(name);
  }

  /** Why a word cannot be a name as it stands. */
  public static String refusal(String word) {
    String bare = word.replaceFirst("^'(.*)'$", "$1");
    if (bare.indexOf('\'') > 0 && !isQuoted(bare) && !bare.contains("’")) {
      return "a name with an apostrophe goes between curly quotes; write `" + write(bare) + "`";
    }
    return RESERVED.contains(word)
        ? "`" + word + "` is a reserved word; choose another name, or write `'" + word + "'`"
        : "a name is letters, digits and `_`, or some other text in single quotes";
  }

  public static boolean isQuoted(String token) {
    return token.startsWith("'") || token.startsWith("‘");
  }
}
