package org.setm.dsl.type;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notices labels that have an order of their own, as dates, times and numbers do. */
final class LabelOrder {
  private static final String DAYS =
      "u-M-d|u/M/d|d/M/u|M/d/u|d.M.u|d-M-u|d MMM u|d MMMM u|d-MMM-u|MMM d, u|MMMM d, u";

  /** Each reads a label as a number that grows with it, or throws. */
  private static final List<Function<String, BigDecimal>> READINGS =
      Stream.concat(
              Stream.<Function<String, BigDecimal>>of(
                  label -> new BigDecimal(label.replace(',', '.'))),
              Stream.concat(
                      Stream.of(DAYS.split("\\|")).map(day -> day + "[['T'][ ]H:mm[:ss]]"),
                      Stream.of("H:mm[:ss]", "h[:mm][ ]a", "u-MM"))
                  .map(LabelOrder::moments))
          .toList();

  private LabelOrder() {}

  /** The position of the first label that is less than the one before, however they are read. */
  static Optional<Integer> firstOutOfOrder(List<String> labels) {
    if (!labels.stream()
        .allMatch(label -> label.length() < 40 && label.chars().anyMatch(Character::isDigit))) {
      return Optional.empty();
    }
    List<Integer> falls = new ArrayList<>();
    for (Function<String, BigDecimal> reading : READINGS) {
      List<BigDecimal> values;
      try {
        values = labels.stream().map(reading).toList();
      } catch (NumberFormatException | DateTimeException otherKind) {
        continue;
      }
      falls.add(
          IntStream.range(1, values.size())
              .filter(at -> values.get(at).compareTo(values.get(at - 1)) < 0)
              .findFirst()
              .orElse(-1));
    }
    return falls.contains(-1) ? Optional.empty() : falls.stream().findFirst();
  }

  private static Function<String, BigDecimal> moments(String pattern) {
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(pattern)
            .toFormatter(Locale.US);
    return label -> {
      TemporalAccessor moment = format.parse(label);
      long day =
          part(moment, ChronoField.YEAR) * 372
              + part(moment, ChronoField.MONTH_OF_YEAR) * 31
              + part(moment, ChronoField.DAY_OF_MONTH);
      return BigDecimal.valueOf(day * 86_400 + part(moment, ChronoField.SECOND_OF_DAY));
    };
  }

  private static long part(TemporalAccessor moment, ChronoField field) {
    return moment.isSupported(field) ? moment.getLong(field) : 0;
  }
}
