package org.setm.engine.base;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The rationals between two ends. A null end is infinite, and one that is moved inward by δ is left
 * out.
 */
public record Interval(@Nullable DeltaRational low, @Nullable DeltaRational high) {
  public static final Interval ALL = new Interval(null, null);

  public static Interval closed(BigFraction low, BigFraction high) {
    return new Interval(DeltaRational.at(low), DeltaRational.at(high));
  }

  public static Interval of(BigFraction point) {
    return closed(point, point);
  }

  public static Interval of(IntSet values) {
    return closed(BigFraction.of(values.min()), BigFraction.of(values.max()));
  }

  public static Interval below(BigFraction limit, boolean strict) {
    return new Interval(null, DeltaRational.beside(limit, strict ? -1 : 0));
  }

  public static Interval above(BigFraction limit, boolean strict) {
    return new Interval(DeltaRational.beside(limit, strict ? 1 : 0), null);
  }

  public boolean isEmpty() {
    return low != null && high != null && low.compareTo(high) > 0;
  }

  /** Its one member, if it has no other. */
  public Optional<BigFraction> point() {
    return low != null && high != null && low.compareTo(high) == 0
        ? Optional.of(low.value())
        : Optional.empty();
  }

  public boolean containsAll(Interval other) {
    return (low == null || (other.low != null && low.compareTo(other.low) <= 0))
        && (high == null || (other.high != null && high.compareTo(other.high) >= 0));
  }

  public Interval inter(Interval other) {
    return new Interval(
        low == null || (other.low != null && other.low.compareTo(low) > 0) ? other.low : low,
        high == null || (other.high != null && other.high.compareTo(high) < 0) ? other.high : high);
  }

  public Interval hull(Interval other) {
    return new Interval(
        low == null || other.low == null ? null : low.compareTo(other.low) < 0 ? low : other.low,
        high == null || other.high == null
            ? null
            : high.compareTo(other.high) > 0 ? high : other.high);
  }

  public Interval plus(Interval other) {
    return new Interval(
        low == null || other.low == null ? null : low.plus(other.low).plain(),
        high == null || other.high == null ? null : high.plus(other.high).plain());
  }

  public Interval times(BigFraction factor) {
    DeltaRational first = low == null ? null : low.times(factor).plain();
    DeltaRational last = high == null ? null : high.times(factor).plain();
    return factor.signum() == 0
        ? of(factor)
        : factor.signum() > 0 ? new Interval(first, last) : new Interval(last, first);
  }

  /** The 64-bit integers in it. */
  public IntSet integers() {
    BigInteger first =
        low == null
            ? BigInteger.valueOf(Long.MIN_VALUE)
            : greatestUpTo(low.times(BigFraction.of(-1)))
                .negate()
                .max(BigInteger.valueOf(Long.MIN_VALUE));
    BigInteger last =
        high == null
            ? BigInteger.valueOf(Long.MAX_VALUE)
            : greatestUpTo(high).min(BigInteger.valueOf(Long.MAX_VALUE));
    return first.compareTo(last) > 0
        ? IntSet.EMPTY
        : IntSet.range(first.longValue(), last.longValue());
  }

  private static BigInteger greatestUpTo(DeltaRational limit) {
    boolean justBelowOne =
        limit.delta().signum() < 0 && Fractions.bottom(limit.value()).equals(BigInteger.ONE);
    return Fractions.floor(limit.value()).subtract(justBelowOne ? BigInteger.ONE : BigInteger.ZERO);
  }
}
