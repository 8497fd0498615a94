package org.setm.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parts of a table. */
public final class Markdown {
  public static final String NONE = "–";

  private Markdown() {}

  public static String header(List<String> titles) {
    return row(titles) + "|---".repeat(titles.size()) + "|\n";
  }

  public static String row(List<?> cells) {
    return cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** With two decimals. */
  public static String number(@Nullable Double value) {
    return value == null || !Double.isFinite(value)
        ? NONE
        : String.format(Locale.ROOT, "%.2f", value);
  }
}
