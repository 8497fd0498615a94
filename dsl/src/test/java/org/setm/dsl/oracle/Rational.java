package org.setm.dsl.oracle;

/** An exact number. Integers and the positions of enum values are rationals too. */
record Rational(long numerator, long denominator) implements Comparable<Rational> {
  static final Rational ZERO = of(0);
  static final Rational ONE = of(1);

  static Rational of(long whole) {
    return new Rational(whole, 1);
  }

  static Rational of(long numerator, long denominator) {
    if (denominator == 0) {
      throw new Undefined();
    }
    long common = gcd(numerator, denominator) * Long.signum(denominator);
    return new Rational(numerator / common, denominator / common);
  }

  Rational plus(Rational other) {
    return of(
        Math.addExact(
            Math.multiplyExact(numerator, other.denominator),
            Math.multiplyExact(other.numerator, denominator)),
        Math.multiplyExact(denominator, other.denominator));
  }

  Rational minus(Rational other) {
    return plus(other.negated());
  }

  Rational times(Rational other) {
    return of(
        Math.multiplyExact(numerator, other.numerator),
        Math.multiplyExact(denominator, other.denominator));
  }

  Rational over(Rational other) {
    return times(of(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
  }

  Rational div(Rational other) {
    Rational exact = over(other);
    return of(exact.numerator / exact.denominator);
  }

  Rational mod(Rational other) {
    return minus(div(other).times(other));
  }

  Rational negated() {
    return new Rational(-numerator, denominator);
  }

  Rational abs() {
    return numerator < 0 ? negated() : this;
  }

  @Override
  public int compareTo(Rational other) {
    return Long.compare(
        Math.multiplyExact(numerator, other.denominator),
        Math.multiplyExact(other.numerator, denominator));
  }

  @Override
  public String toString() {
    return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
