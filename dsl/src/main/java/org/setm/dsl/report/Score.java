package org.setm.dsl.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Program;
import org.setm.engine.search.ObjectiveBounds;

/** Where an optimisation stands, in the objective's own terms. */
public record Score(ObjectiveBounds standing, Program.Objective objective) {
  public boolean isRational() {
    return objective.statement().body().type() == Basic.RATIONAL;
  }

  /**
   * How far the bound is from the best value, as a share of the larger of the two. Null if either
   * is unknown.
   */
  public @Nullable Double gap() {
    BigFraction value = standing.objective();
    BigFraction bound = standing.bound();
    if (value == null || bound == null) {
      return null;
    }
    double distance = value.subtract(bound).abs().doubleValue();
    return distance == 0
        ? 0
        : distance / Math.max(value.abs().doubleValue(), bound.abs().doubleValue());
  }

  /** "best 431, bound 429, gap 0.46%". */
  public String text() {
    BigFraction value = standing.objective();
    BigFraction bound = standing.bound();
    Double gap = gap();
    return (value == null ? "no solution yet" : "best " + ValueText.decimal(value))
        + (bound == null ? "" : ", bound " + ValueText.decimal(bound))
        + (gap == null
            ? ""
            : ", gap "
                + BigDecimal.valueOf(100 * gap)
                    .round(new MathContext(2, RoundingMode.UP))
                    .stripTrailingZeros()
                    .toPlainString()
                + "%");
  }
}
