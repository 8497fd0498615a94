package org.setm.dsl.data;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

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

  public CellNumbers(String parameter, List<Cell> cells) {
    this.parameter = parameter;
    for (Cell cell : cells) {
      List<Notation> readers =
          DIGITS.matcher(cell.value()).matches() ? List.of() : readers(text(cell));
      if (readers.size() == 1) {
        shown.addAll(readers);
      }
    }
  }

  public static boolean isNumber(Cell cell) {
    return DIGITS.matcher(cell.value()).matches() || !readers(text(cell)).isEmpty();
  }

  /** Empty if it is no number. Throws if it is one of two, and the other cells do not say which. */
  public Optional<Datum.Numeral> read(Cell cell) {
    if (DIGITS.matcher(cell.value()).matches()) {
      return Optional.of(Datum.Numeral.of(cell.span(), cell.value()));
    }
    String text = text(cell);
    List<String> readings = readers(text).stream().map(one -> one.plain(text)).distinct().toList();
    if (readings.size() < 2) {
      return readings.stream().findFirst().map(plain -> Datum.Numeral.of(cell.span(), plain));
    } else if (shown.size() == 1) {
      return Optional.of(Datum.Numeral.of(cell.span(), shown.iterator().next().plain(text)));
    }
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

  private static List<Notation> readers(String text) {
    return Stream.of(POINT, COMMA).filter(notation -> notation.reads(text)).toList();
  }

  private static String text(Cell cell) {
    // Only full-width forms are folded, as a superscript or a fraction sign is not a digit.
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.value().length(); i++) {
      char c = cell.value().charAt(i);
      text.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c == '−' || c == '–' ? '-' : c);
    }
    return text.toString();
  }
}
