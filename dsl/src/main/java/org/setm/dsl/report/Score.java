package org.setm.dsl.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Priority;
import org.setm.dsl.ground.ValueText;
import org.setm.engine.base.Fractions;
import org.setm.engine.search.ObjectiveBounds;

/**
 * Where an optimisation stands, in the goals' own terms.
 *
 * @param priorities the greatest first
 */
public record Score(ObjectiveBounds standing, List<Priority> priorities) {
  public boolean isRanked() {
    return priorities.size() > 1;
  }

  /** The greatest. */
  public Priority priority() {
    return priorities.get(0);
  }

  /** A score for each priority. */
  public List<Score> levels() {
    List<ObjectiveBounds> known = standing.levels();
    return IntStream.range(0, priorities.size())
        .mapToObj(
            i ->
                new Score(
                    i < known.size() ? known.get(i) : ObjectiveBounds.UNKNOWN,
                    List.of(priorities.get(i))))
        .toList();
  }

  /** The first level that is not proved, or else the last. */
  public Score current() {
    List<Score> levels = levels();
    return levels.stream()
        .filter(level -> !level.standing.proved())
        .findFirst()
        .orElse(levels.get(levels.size() - 1));
  }

  /** The best solution's, by priority. Empty if there is none. */
  public List<BigFraction> values() {
    return standing.levels().stream().flatMap(one -> Stream.ofNullable(one.objective())).toList();
  }

  /**
   * How far the bound is from the best value, as a share of the larger of the two, in the {@link
   * #current} level. Null if either is unknown.
   */
  public @Nullable Double gap() {
    BigFraction value = current().standing.objective();
    BigFraction bound = current().standing.bound();
    if (value == null || bound == null) {
      return null;
    }
    BigFraction distance = value.subtract(bound).abs();
    return distance.signum() == 0
        ? 0
        : distance
            .divide(Fractions.compare(value.abs(), bound.abs()) > 0 ? value.abs() : bound.abs())
            .doubleValue();
  }

  /** What is said of the one level, or a list of what is said of each. */
  public String each(Function<ObjectiveBounds, String> wording) {
    List<String> items = levels().stream().map(level -> wording.apply(level.standing)).toList();
    return isRanked() ? "[" + String.join(", ", items) + "]" : items.get(0);
  }

  /** "431", or "[1, 47]". */
  public String valueText() {
    return each(level -> textOf(level.objective()));
  }

  /** "best 431, bound 429, gap 0.46%", or "best [1, 47], bound [1, 40], gap 15%". */
  public String text() {
    Double gap = gap();
    return (standing.objective() == null ? "no solution yet" : "best " + valueText())
        + (standing.bound() == null ? "" : ", bound " + each(level -> textOf(level.bound())))
        + (gap == null
            ? ""
            : ", gap "
                + BigDecimal.valueOf(100 * gap)
                    .round(new MathContext(2, RoundingMode.UP))
                    .stripTrailingZeros()
                    .toPlainString()
                + "%");
  }

  private static String textOf(@Nullable BigFraction value) {
    return value == null ? "?" : ValueText.decimal(value);
  }
}
