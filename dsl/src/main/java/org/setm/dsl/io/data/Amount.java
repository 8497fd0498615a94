package org.setm.dsl.io.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell without what a currency, percent or accounting format puts around its number.
 *
 * @param number the rest, with its sign; it need not be a number
 * @param unit a currency sign, "%" or ""
 */
record Amount(String number, String unit) {
  private static final String UNIT = "(?<unit>[\\p{Sc}%&&[^¢]])";
  private static final String NUMBER = "(?<number>[\\d.,](?:[\\d.,'’ ]*\\d)?(?:[eE][-+]?\\d+)?)";

  /** In each, U is the unit, N the number, and a space is optional. */
  private static final List<Pattern> FORMATS =
      List.of(
          format("(?<sign>[-+]?) U N"),
          format("U (?<sign>[-+]) N"),
          format("(?<sign>[-+]?) N U"),
          format("(?<sign>\\() N \\)(?<unit>)"),
          format("(?<sign>\\() U N \\)"),
          format("(?<sign>\\() N U \\)"),
          format("U (?<sign>\\() N \\)"),
          format("(?<sign>\\() N \\) U"));

  /** The accounting format writes zero as a dash beside the currency sign. */
  private static final Pattern ZERO = Pattern.compile("\\p{Sc} ?-|- ?\\p{Sc}");

  private static final Pattern MARK = Pattern.compile("[\\p{Sc}%(]");

  private static Pattern format(String shape) {
    return Pattern.compile(shape.replace(" ", " ?").replace("N", NUMBER).replace("U", UNIT));
  }

  static boolean isMarked(String text) {
    return MARK.matcher(text).find();
  }

  static Amount of(String text) {
    if (text.length() > Datum.Numeral.MOST_DIGITS || !isMarked(text)) {
      return new Amount(text, "");
    } else if (ZERO.matcher(text).matches()) {
      return new Amount("0", text.replaceAll("[- ]", ""));
    }
    for (Pattern format : FORMATS) {
      Matcher parts = format.matcher(text);
      if (parts.matches()) {
        return new Amount(
            parts.group("sign").replace('(', '-') + parts.group("number"), parts.group("unit"));
      }
    }
    return new Amount(text, "");
  }

  boolean isPercentage() {
    return unit.equals("%");
  }
}
