package org.setm.engine.base;

import java.math.BigInteger;

/** The map {@code x ↦ factor * x + offset} on sets of integers. The factor is not zero. */
public record Affine(BigInteger factor, BigInteger offset) {
  /** Larger sets are scaled range by range, which fills the gaps between the multiples. */
  private static final int MOST_SCALED_EXACTLY = 1024;

  private static final BigInteger LEAST = BigInteger.valueOf(Long.MIN_VALUE);
  private static final BigInteger GREATEST = BigInteger.valueOf(Long.MAX_VALUE);

  public static Affine of(long factor, long offset) {
    return new Affine(BigInteger.valueOf(factor), BigInteger.valueOf(offset));
  }

  /** A set that includes every result that fits in 64 bits; exactly those, where that is cheap. */
  public IntSet image(IntSet arguments) {
    IntSetBuilder image = new IntSetBuilder();
    if (!factor.abs().equals(BigInteger.ONE) && arguments.size() <= MOST_SCALED_EXACTLY) {
      for (long argument : arguments.toArray()) {
        BigInteger result = at(argument);
        addClipped(image, result, result);
      }
    } else {
      for (int i = 0; i < arguments.rangeCount(); i++) {
        BigInteger first = at(arguments.low(i));
        BigInteger last = at(arguments.high(i));
        addClipped(image, first.min(last), first.max(last));
      }
    }
    return image.build();
  }

  /** Exactly the arguments whose result is in {@code results}. */
  public IntSet preimage(IntSet results) {
    IntSetBuilder preimage = new IntSetBuilder();
    BigInteger step = factor.abs();
    for (int i = 0; i < results.rangeCount(); i++) {
      BigInteger low = BigInteger.valueOf(results.low(i)).subtract(offset);
      BigInteger high = BigInteger.valueOf(results.high(i)).subtract(offset);
      BigInteger first = floorDiv(low.negate(), step).negate();
      BigInteger last = floorDiv(high, step);
      if (factor.signum() > 0) {
        addClipped(preimage, first, last);
      } else {
        addClipped(preimage, last.negate(), first.negate());
      }
    }
    return preimage.build();
  }

  public BigInteger at(long argument) {
    return factor.multiply(BigInteger.valueOf(argument)).add(offset);
  }

  private static BigInteger floorDiv(BigInteger dividend, BigInteger positiveDivisor) {
    return dividend.subtract(dividend.mod(positiveDivisor)).divide(positiveDivisor);
  }

  private static void addClipped(IntSetBuilder set, BigInteger low, BigInteger high) {
    if (low.compareTo(GREATEST) <= 0 && high.compareTo(LEAST) >= 0) {
      set.add(low.max(LEAST).longValue(), high.min(GREATEST).longValue());
    }
  }
}
