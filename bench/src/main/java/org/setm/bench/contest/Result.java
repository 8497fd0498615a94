package org.setm.bench.contest;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.setm.bench.Markdown;

/** One solver's run on one instance. */
record Result(Instance instance, String solver, Answer answer, double seconds, long kibibytes) {
  static final List<String> TITLES =
      List.of(
          "model",
          "seed",
          "solver",
          "status",
          "objective",
          "bound",
          "first solution (s)",
          "total (s)",
          "peak memory (MiB)");

  String row() {
    return Markdown.row(
        List.of(
            instance.family(),
            instance.seed(),
            solver,
            status(),
            text(answer.objective()),
            text(answer.bound()),
            Markdown.number(answer.firstSeconds()),
            Markdown.number(seconds),
            kibibytes >> 10));
  }

  String status() {
    return answer.status().name().toLowerCase(Locale.ROOT);
  }

  private static String text(@Nullable BigDecimal value) {
    return value == null ? Markdown.NONE : value.stripTrailingZeros().toPlainString();
  }
}
