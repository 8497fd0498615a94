package org.setm.engine.base;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * {@code value + delta * δ}, for a positive δ that is smaller than any number that matters. So
 * {@code x < 3} is {@code x ≤ 3 - δ}.
 */
public record DeltaRational(BigFraction value, BigFraction delta)
    implements Comparable<DeltaRational> {
  public static final DeltaRational ZERO = at(BigFraction.ZERO);

  public static DeltaRational at(BigFraction value) {
    return new DeltaRational(value, BigFraction.ZERO);
  }

  public static DeltaRational beside(BigFraction value, int side) {
    return new DeltaRational(value, BigFraction.of(side));
  }

  public boolean isExact() {
    return delta.signum() == 0;
  }

  public DeltaRational plus(DeltaRational other) {
    return new DeltaRational(value.add(other.value), delta.add(other.delta));
  }

  public DeltaRational minus(DeltaRational other) {
    return new DeltaRational(value.subtract(other.value), delta.subtract(other.delta));
  }

  public DeltaRational times(BigFraction factor) {
    return new DeltaRational(value.multiply(factor), isExact() ? delta : delta.multiply(factor));
  }

  /** The same value, with only the sign of the coefficient of δ. */
  public DeltaRational plain() {
    return beside(value, delta.signum());
  }

  @Override
  public int compareTo(DeltaRational other) {
    int order = Fractions.compare(value, other.value);
    return order != 0 ? order : Fractions.compare(delta, other.delta);
  }
}
