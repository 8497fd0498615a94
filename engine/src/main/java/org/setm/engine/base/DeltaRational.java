package org.setm.engine.base;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * {@code value + nudge * δ}, for a positive δ that is smaller than any number that matters. So
 * {@code x < 3} is {@code x ≤ 3 - δ}.
 */
public record DeltaRational(BigFraction value, BigFraction nudge)
    implements Comparable<DeltaRational> {
  public static final DeltaRational ZERO = at(BigFraction.ZERO);

  public static DeltaRational at(BigFraction value) {
    return new DeltaRational(value, BigFraction.ZERO);
  }

  public static DeltaRational beside(BigFraction value, int side) {
    return new DeltaRational(value, BigFraction.of(side));
  }

  public boolean isExact() {
    return nudge.signum() == 0;
  }

  public DeltaRational plus(DeltaRational other) {
    return new DeltaRational(value.add(other.value), nudge.add(other.nudge));
  }

  public DeltaRational minus(DeltaRational other) {
    return new DeltaRational(value.subtract(other.value), nudge.subtract(other.nudge));
  }

  public DeltaRational times(BigFraction factor) {
    return new DeltaRational(value.multiply(factor), isExact() ? nudge : nudge.multiply(factor));
  }

  /** Only the side of the nudge. */
  public DeltaRational plain() {
    return beside(value, nudge.signum());
  }

  @Override
  public int compareTo(DeltaRational other) {
    int order = Fractions.compare(value, other.value);
    return order != 0 ? order : Fractions.compare(nudge, other.nudge);
  }
}
