package org.setm.dsl.io.data;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Typography;

/** Reads the numbers of one parameter, with a decimal point or a decimal comma. */
public final class CellNumbers {
  /** The ways to write a number that has one decimal mark. */
  private record Notation(String mark, Pattern pattern) {
    static Notation of(String mark, String grouping) {
      String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + grouping + " '’]\\d{3})+)";
      String fraction = "[" + mark + "]\\d+";
      return new Notation(
          mark,
          Pattern.compile(
              "[-+]?(?:" + whole + "(?:" + fraction + ")?|" + fraction + ")(?:[eE][-+]?\\d+)?"));
    }

    boolean reads(String text) {
      return text.length() <= Datum.Numeral.MOST_DIGITS && pattern.matcher(text).matches();
    }

    String plain(String text) {
      return text.replaceAll("[^-+\\deE" + mark + "]", "").replace(',', '.');
    }
  }

  private static final Notation POINT = Notation.of(".", ",");
  private static final Notation COMMA = Notation.of(",", ".");
  private static final Pattern DIGITS = Pattern.compile("-?\\d{1,18}");

  private final String parameter;

  /** The notations that some cell can only be read in. */
  private final Set<Notation> shown = new HashSet<>();

  /** The first cell that was read with a currency sign or a percent sign. */
  private @Nullable Cell firstWithUnit;

  public CellNumbers(String parameter, List<Cell> cells) {
    this.parameter = parameter;
    for (Cell cell : cells) {
      List<Notation> readers =
          DIGITS.matcher(cell.value()).matches() || Sheet.isNumber(cell.span())
              ? List.of()
              : readers(amount(cell).number());
      if (readers.size() == 1) {
        shown.addAll(readers);
      }
    }
  }

  public static boolean isNumber(Cell cell) {
    return DIGITS.matcher(cell.value()).matches() || !readers(text(cell)).isEmpty();
  }

  /** Whether it is a number, perhaps in a currency, percent or accounting format. */
  public static boolean isAmount(Cell cell) {
    return DIGITS.matcher(cell.value()).matches() || !readers(amount(cell).number()).isEmpty();
  }

  /** Whether it has a sign of one of those formats anywhere. */
  public static boolean isFormatted(Cell cell) {
    return Amount.isMarked(text(cell));
  }

  /** Empty if it is no number. Throws if it is one of two, and the other cells do not say which. */
  public Optional<Datum.Numeral> read(Cell cell) {
    if (DIGITS.matcher(cell.value()).matches()) {
      return Optional.of(Datum.Numeral.of(cell.span(), cell.value()));
    }
    Amount amount = amount(cell);
    String number = amount.number();
    if (Sheet.isNumber(cell.span())) {
      return Optional.of(numeral(cell, amount, number));
    }
    List<String> readings =
        readers(number).stream().map(one -> one.plain(number)).distinct().toList();
    if (readings.size() < 2) {
      return readings.stream().findFirst().map(plain -> numeral(cell, amount, plain));
    } else if (shown.size() == 1) {
      return Optional.of(numeral(cell, amount, shown.iterator().next().plain(number)));
    }
    String text = text(cell);
    throw new ProblemException(
        Code.DATA,
        cell.span(),
        "in `"
            + parameter
            + "`, "
            + cell.span().quoted()
            + " on line "
            + cell.span().line()
            + " can be read in two ways; write `"
            + text.replaceAll("[.,]", "")
            + "` if the mark groups thousands, or `"
            + text.replaceFirst("(?<=[.,]\\d{3})", "0")
            + "` if it starts the decimals");
  }

  private Datum.Numeral numeral(Cell cell, Amount amount, String plain) {
    if (!amount.unit().isEmpty()) {
      if (firstWithUnit == null) {
        firstWithUnit = cell;
      } else if (!amount(firstWithUnit).unit().equals(amount.unit())) {
        throw new ProblemException(
            Code.DATA,
            cell.span(),
            "in `"
                + parameter
                + "`, "
                + cell.span().quoted()
                + " has another unit than "
                + firstWithUnit.span().quoted()
                + " on line "
                + firstWithUnit.span().line()
                + "; convert them to one unit, or leave the signs out");
      }
    }
    Datum.Numeral numeral = Datum.Numeral.of(cell.span(), plain);
    return amount.isPercentage()
        ? new Datum.Numeral(cell.span(), numeral.value().movePointLeft(2))
        : numeral;
  }

  private static Amount amount(Cell cell) {
    return Amount.of(text(cell));
  }

  private static List<Notation> readers(String text) {
    return Stream.of(POINT, COMMA).filter(notation -> notation.reads(text)).toList();
  }

  private static String text(Cell cell) {
    ReadingBudget.tick();
    // Only full-width forms are folded, as a superscript or a fraction sign is not a digit.
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.value().length(); i++) {
      char c = cell.value().charAt(i);
      text.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
    }
    return Typography.plainMinus(text.toString());
  }
}
