package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;

/**
 * What the results of {@code div} or {@code mod} leave of its operands, by their ends. A zero
 * divisor gives zero.
 */
record Division(IntSet dividends, IntSet divisors, IntSet results) {
  private static final Affine MIRROR = Affine.of(-1, 0);

  /**
   * {@code |dividend|} runs from {@code |quotient| * |divisor|} until just before {@code
   * (|quotient| + 1) * |divisor|}.
   */
  IntSet dividendsByQuotient() {
    if (isUnsafe() || (divisors.contains(0) && results.contains(0))) {
      return IntSet.ALL;
    }
    List<IntSet> possible = new ArrayList<>();
    for (int divisorSign : new int[] {1, -1}) {
      for (int quotientSign : new int[] {1, -1}) {
        IntSet by = signed(divisors, divisorSign).inter(IntSet.atLeast(1));
        IntSet quotients = signed(results, quotientSign).inter(IntSet.atLeast(0));
        if (!by.isEmpty() && !quotients.isEmpty()) {
          long beyond = Saturating.multiply(Saturating.add(quotients.max(), 1), by.max());
          possible.add(
              signed(
                  IntSet.range(
                      Saturating.multiply(quotients.min(), by.min()),
                      beyond == Long.MAX_VALUE ? beyond : beyond - 1),
                  divisorSign * quotientSign));
        }
      }
    }
    return IntSet.unionOf(possible);
  }

  IntSet divisorsByQuotient() {
    if (isUnsafe()) {
      return IntSet.ALL;
    }
    IntSet of = magnitudes(dividends);
    IntSet quotients = magnitudes(results);
    long least =
        quotients.max() == Long.MAX_VALUE ? 1 : Saturating.add(of.min() / (quotients.max() + 1), 1);
    IntSet sizes =
        IntSet.range(least, quotients.min() == 0 ? Long.MAX_VALUE : of.max() / quotients.min());
    return IntSet.unionOf(List.of(sizes, MIRROR.image(sizes), results.inter(IntSet.of(0))));
  }

  /**
   * A remainder has its dividend's sign, and no more than its size. With one divisor, each end
   * moves to a value that leaves one of the remainders.
   */
  IntSet dividendsByRemainder() {
    if (isUnsafe() || (divisors.contains(0) && results.contains(0))) {
      return IntSet.ALL;
    }
    List<IntSet> possible = new ArrayList<>();
    IntSet moduli = magnitudes(divisors);
    for (int sign : new int[] {1, -1}) {
      IntSet remainders = signed(results, sign).inter(IntSet.range(0, moduli.max() - 1));
      IntSet side =
          remainders.isEmpty()
              ? remainders
              : signed(dividends, sign).inter(IntSet.atLeast(remainders.min()));
      possible.add(
          signed(
              side.isEmpty() || !moduli.isSingleton()
                  ? side
                  : aligned(side, moduli.min(), remainders),
              sign));
    }
    return IntSet.unionOf(possible);
  }

  IntSet divisorsByRemainder() {
    if (isUnsafe() || results.contains(0)) {
      return IntSet.ALL;
    }
    long least = magnitudes(results).min();
    return IntSet.range(-least, least).complement();
  }

  private static IntSet aligned(IntSet values, long modulus, IntSet remainders) {
    long lowRest = values.min() % modulus;
    long highRest = values.max() % modulus;
    long low =
        Saturating.add(
            values.min() - lowRest,
            lowRest <= remainders.max()
                ? remainders.ceiling(lowRest)
                : Saturating.add(modulus, remainders.min()));
    long high =
        values.max()
            - highRest
            + (highRest >= remainders.min()
                ? remainders.floor(highRest)
                : remainders.max() - modulus);
    return IntSet.range(low, high);
  }

  /** The least integer has no opposite. */
  private boolean isUnsafe() {
    return Stream.of(dividends, divisors, results)
        .anyMatch(values -> values.min() == Long.MIN_VALUE);
  }

  private static IntSet signed(IntSet values, int sign) {
    return sign > 0 ? values : MIRROR.image(values);
  }

  private static IntSet magnitudes(IntSet values) {
    return values.union(MIRROR.image(values)).inter(IntSet.atLeast(0));
  }
}
