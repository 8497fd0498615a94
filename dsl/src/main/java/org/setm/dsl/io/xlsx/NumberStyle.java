package org.setm.dsl.io.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's number format says that its number is. How the format rounds does not count.
 *
 * @param currency its sign, or ""
 * @param digits the width that zeros fill a whole number to, as in {@code 007}
 */
record NumberStyle(Kind kind, String currency, int digits) {
  enum Kind {
    NUMBER,
    PERCENTAGE,
    DATE,
    TIME,
    DURATION
  }

  static final NumberStyle GENERAL = of(Kind.NUMBER);

  /** A spreadsheet shows no more, and the rest is the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LONGEST = 400;
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].");
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\]]*+\\]");
  private static final Pattern ELAPSED = Pattern.compile("\\[(h++|m++|s++)\\]");
  private static final Pattern NO_CURRENCY = Pattern.compile("\\[\\$(?=[^\\]])|[_*].");
  private static final Pattern CURRENCY = Pattern.compile("[\\p{Sc}&&[^¢]]");

  private static NumberStyle of(Kind kind) {
    return new NumberStyle(kind, "", 0);
  }

  /** A format that files name by its number alone (ECMA-376, part 1, 18.8.30). */
  static NumberStyle builtIn(int id) {
    return switch (id) {
      case 9, 10, 67, 68 -> of(Kind.PERCENTAGE);
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> of(Kind.TIME);
      case 46, 79 -> of(Kind.DURATION);
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 71, 72, 73, 74, 77, 81 ->
          of(Kind.DATE);
      default -> id >= 50 && id <= 58 ? of(Kind.DATE) : GENERAL;
    };
  }

  static NumberStyle parse(String format) {
    if (format.length() > LONGEST) {
      return GENERAL;
    }
    String bare = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT).split(";", -1)[0];
    String codes = BRACKETS.matcher(bare).replaceAll("").replaceAll("general|standard", "");
    if (ELAPSED.matcher(bare).find()) {
      return of(Kind.DURATION);
    } else if (codes.matches("(?s).*[dy].*") || codes.matches("[^hs0#]*m[^hs0#]*")) {
      return of(Kind.DATE);
    } else if (codes.matches("[^0#]*[hs][^#]*")) {
      return of(Kind.TIME);
    } else if (codes.contains("%")) {
      return of(Kind.PERCENTAGE);
    }
    Matcher sign = CURRENCY.matcher(NO_CURRENCY.matcher(format).replaceAll(""));
    return new NumberStyle(
        Kind.NUMBER, sign.find() ? sign.group() : "", format.matches("0+") ? format.length() : 0);
  }

  boolean isTemporal() {
    return kind != Kind.NUMBER && kind != Kind.PERCENTAGE;
  }

  /** The text of a stored number. Empty if it is none, or no date or time where it must be one. */
  Optional<String> show(String stored, Dates dates) {
    Optional<BigDecimal> number = parsed(stored);
    return switch (kind) {
      case NUMBER -> number.map(this::amount);
      case PERCENTAGE -> number.map(value -> plain(value.movePointRight(2)) + "%");
      case DATE -> number.flatMap(value -> dates.date(value.doubleValue()));
      case TIME -> number.flatMap(value -> dates.time(value.doubleValue()));
      case DURATION -> number.map(value -> Dates.duration(value.doubleValue()));
    };
  }

  private static Optional<BigDecimal> parsed(String stored) {
    try {
      return Optional.of(stored)
          .filter(text -> text.length() <= LONGEST)
          .map(BigDecimal::new)
          .filter(value -> Math.abs((long) value.scale()) <= LONGEST);
    } catch (NumberFormatException noNumber) {
      return Optional.empty();
    }
  }

  private String amount(BigDecimal value) {
    String size = plain(value.abs());
    int zeros = size.contains(".") ? 0 : Math.max(0, digits - size.length());
    return (value.signum() < 0 ? "-" : "") + currency + "0".repeat(zeros) + size;
  }

  private static String plain(BigDecimal value) {
    return (value.scale() == 0 ? value : value.round(SHOWN).stripTrailingZeros()).toPlainString();
  }
}
