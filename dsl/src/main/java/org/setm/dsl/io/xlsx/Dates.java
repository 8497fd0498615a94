package org.setm.dsl.io.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;

/**
 * A workbook's way to count days, which it writes as ISO labels, to the second. The value decides
 * the label, so that one moment has one label in any format.
 */
enum Dates {
  FROM_1900,
  FROM_1904;

  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;

  /** Excel counts a 29 February 1900. */
  private static final int FALSE_LEAP_DAY = 60;

  Optional<String> date(double days) {
    if (days < 0 || days >= LAST_DAY + 1) {
      return Optional.empty();
    } else if (this == FROM_1900 && days < 1) {
      return Optional.of(duration(days));
    }
    LocalDate zero =
        this == FROM_1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    return Optional.of(label(zero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY))));
  }

  /**
   * A shift that ends at {@code 22:00 + 8:00} shows 06:00. A later day is a date that is hidden.
   */
  Optional<String> time(double days) {
    if (days < 0 || days >= 2) {
      return date(days);
    }
    return Optional.of(clock(Math.round(days * SECONDS_A_DAY) % SECONDS_A_DAY));
  }

  static String duration(double days) {
    return (days < 0 ? "-" : "") + clock(Math.round(Math.abs(days) * SECONDS_A_DAY));
  }

  /** For a cell that is stored as ISO text. */
  static Optional<String> ofText(String stored) {
    String text = stored.replaceFirst("^T|Z$", "").replaceFirst("Z$", "");
    try {
      if (text.contains("T")) {
        return Optional.of(label(LocalDateTime.parse(text).plusNanos(500_000_000).withNano(0)));
      }
      return Optional.of(
          text.contains(":")
              ? clock(LocalTime.parse(text).plusNanos(500_000_000).toSecondOfDay())
              : LocalDate.parse(text).toString());
    } catch (DateTimeParseException noDate) {
      return Optional.empty();
    }
  }

  private static String label(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private static String clock(long seconds) {
    String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
  }
}
