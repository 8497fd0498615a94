package org.setm.dsl.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.ground.Value;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Fact;

/**
 * A number in the user's units: {@code factor * core + offset}. The engine compares a sum without
 * its constant, its common factor and its sign, so what it knows is about the core.
 */
public record Measure(IntTerm core, BigFraction factor, BigFraction offset) {
  /** Nothing, unless the value is an open integer, or such a one over a constant. */
  static Optional<Measure> of(Value value, Terms terms) {
    if (value instanceof Value.OpenRatio ratio && ratio.denominator().isConstant()) {
      BigFraction unit = BigFraction.of(1L, ratio.denominator().extent().min());
      return Optional.of(new Measure(ratio.numerator(), unit, BigFraction.ZERO).normal(terms));
    }
    return value instanceof Value.OpenInt number
        ? Optional.of(of(number.term(), terms))
        : Optional.empty();
  }

  static Measure of(IntTerm term, Terms terms) {
    return itself(term).normal(terms);
  }

  /** What bounds on its core say of a term. */
  public static Optional<Fact> limitsOf(IntTerm term, Bounds bounds, Terms terms) {
    Measure measure = of(term, terms);
    return measure.core == term || !bounds.covers(measure.core)
        ? Optional.empty()
        : Optional.of(
            new Fact.Avoids(
                term, measure.over(bounds.domain(measure.core)).integers().complement()));
  }

  static Measure itself(IntTerm term) {
    return new Measure(term, BigFraction.ONE, BigFraction.ZERO);
  }

  private Measure normal(Terms terms) {
    if (!(core.op() instanceof IntOp.Linear sum)) {
      return this;
    }
    BigInteger common = BigInteger.ZERO;
    for (Summand summand : sum.summands()) {
      common = common.gcd(BigInteger.valueOf(summand.weight()));
    }
    common = sum.summands().get(0).weight() < 0 ? common.negate() : common;
    if (common.equals(BigInteger.ONE) && sum.constant() == 0) {
      return this;
    }
    try {
      List<Summand> divided = new ArrayList<>();
      for (Summand summand : sum.summands()) {
        long weight = BigInteger.valueOf(summand.weight()).divide(common).longValueExact();
        divided.add(new Summand(weight, summand.term()));
      }
      return new Measure(
              terms.arithmetic().sum(divided, 0), factor.multiply(common), at(sum.constant()))
          .normal(terms);
    } catch (ArithmeticException overflow) {
      return this;
    }
  }

  /** The same number, as a function of another term. Nothing, if that does not determine it. */
  Optional<Measure> by(IntTerm term, Terms terms) {
    Measure other = of(term, terms);
    if (other.core != core) {
      return Optional.empty();
    }
    BigFraction ratio = factor.divide(other.factor);
    return Optional.of(new Measure(term, ratio, offset.subtract(ratio.multiply(other.offset))));
  }

  boolean isItself() {
    return factor.subtract(1).signum() == 0 && offset.signum() == 0;
  }

  boolean isReversed() {
    return factor.signum() < 0;
  }

  BigFraction at(long coreValue) {
    return factor.multiply(coreValue).add(offset);
  }

  /** From the least to the greatest that it is, for these values of the core. */
  Interval over(IntSet coreValues) {
    return Interval.of(coreValues).times(factor).plus(Interval.of(offset));
  }
}
