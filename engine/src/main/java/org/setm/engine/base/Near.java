package org.setm.engine.base;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * {@code value + nudge * δ}, for a positive δ that is smaller than any number that matters. So
 * {@code x < 3} is {@code x ≤ 3 - δ}.
 */
public record Near(BigFraction value, BigFraction nudge) implements Comparable<Near> {
  public static final Near ZERO = at(BigFraction.ZERO);

  public static Near at(BigFraction value) {
    return new Near(value, BigFraction.ZERO);
  }

  public static Near beside(BigFraction value, int side) {
    return new Near(value, BigFraction.of(side));
  }

  public boolean isExact() {
    return nudge.signum() == 0;
  }

  public Near plus(Near other) {
    return new Near(value.add(other.value), nudge.add(other.nudge));
  }

  public Near minus(Near other) {
    return new Near(value.subtract(other.value), nudge.subtract(other.nudge));
  }

  public Near times(BigFraction factor) {
    return new Near(value.multiply(factor), isExact() ? nudge : nudge.multiply(factor));
  }

  /** Only the side of the nudge. */
  public Near plain() {
    return beside(value, nudge.signum());
  }

  @Override
  public int compareTo(Near other) {
    int order = Fractions.compare(value, other.value);
    return order != 0 ? order : Fractions.compare(nudge, other.nudge);
  }
}
