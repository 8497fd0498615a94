package org.setm.engine.base;

/** Arithmetic on counts, where {@link Long#MAX_VALUE} stands for "that many or more". */
public final class Saturating {
  private Saturating() {}

  /** The sum of two counts. */
  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? Long.MAX_VALUE : sum;
  }

  /** The product of two counts. */
  public static long multiply(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? Long.MAX_VALUE : product;
  }

  /** {@code high - low}, for {@code low <= high}. */
  public static long distance(long low, long high) {
    long distance = high - low;
    return distance < 0 ? Long.MAX_VALUE : distance;
  }
}
