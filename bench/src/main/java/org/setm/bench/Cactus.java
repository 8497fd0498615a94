package org.setm.bench;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plot of how many instances each solver finishes within each time. */
final class Cactus {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#000000", "#e69f00", "#56b4e9", "#009e73", "#d55e00", "#cc79a7", "#0072b2");

  private static final int LEFT = 60;
  private static final int BOTTOM = 320;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 300;
  private static final int TICKS = 5;

  private Cactus() {}

  static String of(List<Run> runs, int limit) {
    long instances = runs.stream().map(Run::problem).distinct().count();
    StringBuilder svg =
        new StringBuilder(
            """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 370" font-family="sans-serif" font-size="13">
        <rect width="640" height="370" fill="white"/>
        <text x="300" y="360" text-anchor="middle">instances solved</text>
        <text transform="translate(20 170) rotate(-90)" text-anchor="middle">seconds, whole process</text>
        """);
    for (int tick = 0; tick <= TICKS; tick++) {
      int y = BOTTOM - HEIGHT * tick / TICKS;
      long count = instances * tick / TICKS;
      svg.append(format("<path d='M%d %dh%d' stroke='#ddd'/>", LEFT, y, WIDTH))
          .append(
              format(
                  "<text x='%d' y='%d' text-anchor='end'>%.1f</text>",
                  LEFT - 8, y + 4, (double) limit * tick / TICKS))
          .append(
              format(
                  "<text x='%d' y='%d' text-anchor='middle'>%d</text>",
                  LEFT + WIDTH * count / instances, BOTTOM + 18, count));
    }
    int index = 0;
    for (Map.Entry<String, List<Run>> solver : Report.bySolver(runs).entrySet()) {
      List<Double> times =
          Report.medians(solver.getValue()).stream().filter(Double::isFinite).sorted().toList();
      String points =
          IntStream.range(0, times.size())
              .mapToObj(
                  i ->
                      (LEFT + WIDTH * (i + 1L) / instances)
                          + ","
                          + Math.round(BOTTOM - HEIGHT * times.get(i) / limit))
              .collect(Collectors.joining(" "));
      String colour = COLOURS.get(index++);
      svg.append(
              format(
                  "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>",
                  points, colour))
          .append(
              format("<path d='M548 %dh16' stroke='%s' stroke-width='3'/>", 20 * index + 6, colour))
          .append(format("<text x='570' y='%d'>%s</text>", 20 * index + 10, solver.getKey()));
    }
    return svg + "</svg>\n";
  }

  private static String format(String element, Object... values) {
    return new Formatter(Locale.ROOT).format(element, values) + "\n";
  }
}
