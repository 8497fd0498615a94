package org.setm.dsl.ground;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;

/**
 * Exact arithmetic on integers and rationals, constant or not. A Boolean counts as 0 or 1. Overflow
 * is an {@link ArithmeticException}.
 */
final class Numbers {
  /** Squaring a rational again and again would otherwise fill the memory. */
  private static final int MOST_BITS = 1 << 14;

  private final Terms terms;
  private final Arithmetic math;
  final RealNumbers reals;

  Numbers(Terms terms) {
    this.terms = terms;
    this.math = terms.arithmetic();
    reals = new RealNumbers(terms, this);
  }

  static boolean isRational(Value value) {
    return value instanceof Value.Fraction
        || value instanceof Value.OpenRatio
        || value instanceof Value.OpenReal;
  }

  /** The value of a constant, else null. */
  static @Nullable BigFraction known(Value value) {
    if (value instanceof Value.Whole whole) {
      return BigFraction.of(whole.value());
    } else if (value instanceof Value.Truth truth && truth.term().isConstant()) {
      return truth.term().isTrue() ? BigFraction.ONE : BigFraction.ZERO;
    }
    return value instanceof Value.Fraction fraction ? fraction.value() : null;
  }

  /** For a value that is not rational. */
  IntTerm integer(Value value) {
    if (value instanceof Value.Whole whole) {
      return math.constant(whole.value());
    }
    return value instanceof Value.Truth truth
        ? math.indicator(truth.term())
        : ((Value.OpenInt) value).term();
  }

  Value.OpenRatio ratio(Value value) {
    if (value instanceof Value.Fraction fraction) {
      BigInteger denominator = fraction.value().getDenominator();
      BigInteger numerator =
          fraction.value().getNumerator().multiply(BigInteger.valueOf(denominator.signum()));
      return new Value.OpenRatio(
          math.constant(numerator.longValueExact()),
          math.constant(denominator.abs().longValueExact()));
    }
    return value instanceof Value.OpenRatio ratio
        ? ratio
        : new Value.OpenRatio(integer(value), math.constant(1));
  }

  Value sum(List<Value> values) {
    if (values.stream().anyMatch(Numbers::isRational)) {
      return RealNumbers.any(values) ? reals.sum(values) : rationalSum(values);
    }
    List<Summand> summands = new ArrayList<>();
    long constant = 0;
    for (Value value : values) {
      if (value instanceof Value.Whole whole) {
        constant = Math.addExact(constant, whole.value());
      } else {
        summands.add(new Summand(1, integer(value)));
      }
    }
    return summands.isEmpty() ? new Value.Whole(constant) : Value.of(math.sum(summands, constant));
  }

  Value negate(Value value) {
    return times(new Value.Whole(-1), value);
  }

  Value times(Value left, Value right) {
    if (!isRational(left) && !isRational(right)) {
      return apply(IntOperator.TIMES, left, right);
    } else if (RealNumbers.any(List.of(left, right))) {
      return reals.times(left, right);
    }
    BigFraction a = known(left);
    BigFraction b = known(right);
    if (a != null && b != null) {
      return fraction(a.multiply(b));
    }
    Value.OpenRatio x = ratio(left);
    Value.OpenRatio y = ratio(right);
    return quotient(
        product(x.numerator(), y.numerator()), product(x.denominator(), y.denominator()));
  }

  /**
   * One over a value that is not the constant zero. Where it is zero, the result is some number.
   */
  Value reciprocal(Value value) {
    BigFraction constant = known(value);
    if (constant != null) {
      return fraction(constant.reciprocal());
    } else if (value instanceof Value.OpenReal real) {
      return Value.of(terms.reals().reciprocal(real.term()));
    }
    Value.OpenRatio ratio = ratio(value);
    IntTerm top = ratio.denominator();
    IntTerm bottom = ratio.numerator();
    if (bottom.extent().min() > 0) {
      return quotient(top, bottom);
    }
    BoolTerm negative = terms.comparisons().within(bottom, IntSet.atMost(-1));
    IntTerm signed = math.ifElse(negative, product(math.constant(-1), top), top);
    return quotient(
        signed, math.extreme(End.GREATEST, List.of(math.abs(bottom), math.constant(1))));
  }

  /** For values that are not rational. */
  Value apply(IntOperator operator, Value left, Value right) {
    if (left instanceof Value.Whole a && right instanceof Value.Whole b) {
      return new Value.Whole(operator.apply(a.value(), b.value()));
    }
    return Value.of(math.apply(operator, integer(left), integer(right)));
  }

  Value abs(Value value) {
    if (value instanceof Value.Fraction fraction) {
      return fraction(fraction.value().abs());
    } else if (value instanceof Value.OpenReal) {
      return reals.abs(value);
    }
    return value instanceof Value.OpenRatio ratio
        ? quotient(math.abs(ratio.numerator()), ratio.denominator())
        : Value.of(math.abs(integer(value)));
  }

  BoolTerm equal(Value left, Value right) {
    return compare(left, right, false);
  }

  BoolTerm less(Value left, Value right) {
    return compare(left, right, true);
  }

  /** Whether the value is one of the integers. */
  BoolTerm isWhole(Value.OpenRatio ratio) {
    return terms
        .comparisons()
        .within(math.apply(IntOperator.MOD, ratio.numerator(), ratio.denominator()), IntSet.of(0));
  }

  /** The values over one denominator, if theirs are constant; else each over its own. */
  List<Value.OpenRatio> overCommonDenominator(List<Value> values) {
    List<Value.OpenRatio> ratios = values.stream().map(this::ratio).toList();
    if (!ratios.stream().allMatch(ratio -> ratio.denominator().isConstant())) {
      return ratios;
    }
    long common = 1;
    for (Value.OpenRatio ratio : ratios) {
      long denominator = ratio.denominator().extent().min();
      common =
          Math.multiplyExact(
              common,
              denominator
                  / BigInteger.valueOf(common).gcd(BigInteger.valueOf(denominator)).longValue());
    }
    List<Value.OpenRatio> scaled = new ArrayList<>();
    for (Value.OpenRatio ratio : ratios) {
      IntTerm factor = math.constant(common / ratio.denominator().extent().min());
      scaled.add(new Value.OpenRatio(product(ratio.numerator(), factor), math.constant(common)));
    }
    return scaled;
  }

  Value quotient(IntTerm numerator, IntTerm denominator) {
    return numerator.isConstant() && denominator.isConstant()
        ? fraction(BigFraction.of(numerator.extent().min(), denominator.extent().min()))
        : new Value.OpenRatio(numerator, denominator);
  }

  private Value rationalSum(List<Value> values) {
    BigFraction constant = BigFraction.ZERO;
    List<Value> open = new ArrayList<>();
    for (Value value : values) {
      BigFraction known = known(value);
      if (known == null) {
        open.add(value);
      } else {
        constant = constant.add(known);
      }
    }
    if (open.isEmpty()) {
      return fraction(constant);
    }
    open.add(fraction(constant));
    Map<IntTerm, List<Summand>> byDenominator = new LinkedHashMap<>();
    for (Value.OpenRatio ratio : overCommonDenominator(open)) {
      byDenominator
          .computeIfAbsent(ratio.denominator(), key -> new ArrayList<>())
          .add(new Summand(1, ratio.numerator()));
    }
    IntTerm top = math.constant(0);
    IntTerm bottom = math.constant(1);
    for (Map.Entry<IntTerm, List<Summand>> group : byDenominator.entrySet()) {
      IntTerm added = product(math.sum(group.getValue(), 0), bottom);
      top =
          math.sum(List.of(new Summand(1, product(top, group.getKey())), new Summand(1, added)), 0);
      bottom = product(bottom, group.getKey());
    }
    return quotient(top, bottom);
  }

  private BoolTerm compare(Value left, Value right, boolean less) {
    if (left instanceof Value.Whole a && right instanceof Value.Whole b) {
      return terms.logic().constant(less ? a.value() < b.value() : a.value() == b.value());
    } else if (left instanceof Value.OpenReal || right instanceof Value.OpenReal) {
      return reals.compare(left, right, less);
    }
    IntTerm x;
    IntTerm y;
    if (isRational(left) || isRational(right)) {
      BigFraction a = known(left);
      BigFraction b = known(right);
      if (a != null && b != null) {
        return terms.logic().constant(a.subtract(b).signum() == (less ? -1 : 0));
      }
      x = product(ratio(left).numerator(), ratio(right).denominator());
      y = product(ratio(right).numerator(), ratio(left).denominator());
    } else if (!less && left instanceof Value.Truth a && right instanceof Value.Truth b) {
      return terms.logic().iff(a.term(), b.term());
    } else {
      x = integer(left);
      y = integer(right);
    }
    return less ? terms.comparisons().less(x, y) : terms.comparisons().equal(x, y);
  }

  private IntTerm product(IntTerm left, IntTerm right) {
    return math.apply(IntOperator.TIMES, left, right);
  }

  private static Value fraction(BigFraction value) {
    requireFewDigits(value);
    return new Value.Fraction(value);
  }

  static void requireFewDigits(BigFraction value) {
    if (value.getNumerator().bitLength() > MOST_BITS
        || value.getDenominator().bitLength() > MOST_BITS) {
      throw new ArithmeticException("too many digits");
    }
  }
}
