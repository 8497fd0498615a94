package org.setm.engine.base;

import java.math.BigInteger;
import java.util.Collection;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What {@link BigFraction} lacks, or gets wrong: its {@code compareTo} reverses two negative
 * numbers, and its sign may be in either part.
 */
public final class Fractions {
  private Fractions() {}

  public static int compare(BigFraction a, BigFraction b) {
    return a.signum() != b.signum()
        ? Integer.compare(a.signum(), b.signum())
        : top(a).multiply(bottom(b)).compareTo(top(b).multiply(bottom(a)));
  }

  /** The numerator, with the sign. */
  public static BigInteger top(BigFraction value) {
    return value.getDenominator().signum() < 0
        ? value.getNumerator().negate()
        : value.getNumerator();
  }

  public static BigInteger bottom(BigFraction value) {
    return value.getDenominator().abs();
  }

  public static BigInteger floor(BigFraction value) {
    return top(value).subtract(top(value).mod(bottom(value))).divide(bottom(value));
  }

  /** The least positive integer that makes each of them whole. */
  public static BigInteger commonDenominator(Collection<BigFraction> values) {
    return values.stream()
        .map(Fractions::bottom)
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }

  public static int bits(BigFraction value) {
    return value.getNumerator().bitLength() + value.getDenominator().bitLength();
  }
}
