package org.setm.dsl.io.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Light backgrounds, on which black text is easy to read. */
final class Palette {
  static final String TRUE = "C6E9C6";

  private static final List<String> FIRST =
      List.of("FFE699", "B4D7F5", "D5C2EE", "C6E9C6", "F8C4B4", "B2E5E0", "F7C6E0", "E0D3B8");

  /** A workbook has room for only so many styles, so the colours come round again after these. */
  private static final int MOST = 360;

  private static final double GOLDEN_ANGLE = 137.508;

  private Palette() {}

  static String colour(int position) {
    int own = position % MOST;
    if (own < FIRST.size()) {
      return FIRST.get(own);
    }
    double hue = Math.toRadians(own * GOLDEN_ANGLE);
    int middle = 200 + 8 * (own % 3);
    return IntStream.range(0, 3)
        .mapToObj(
            channel ->
                String.format(
                    Locale.ROOT,
                    "%02X",
                    Math.round(middle + 38 * Math.cos(hue - channel * 2 * Math.PI / 3))))
        .collect(Collectors.joining());
  }
}
