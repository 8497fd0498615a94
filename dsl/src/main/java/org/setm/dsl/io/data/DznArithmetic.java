package org.setm.dsl.io.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;

/** Works out the constant arithmetic and the anonymous enums of MiniZinc data. */
final class DznArithmetic {
  private static final int MOST_BITS = 1600;
  private static final int MOST_VALUES = 1_000_000;

  private DznArithmetic() {}

  /** Exact. A quotient that is no decimal is written as a fraction, as JSON would have it. */
  static Datum apply(Datum.Calculation sum, Datum left, Datum right) {
    BigFraction a = number(left);
    BigFraction b = number(right);
    if (b.signum() == 0 && List.of("/", "div", "mod").contains(sum.operator())) {
      throw new ProblemException(Code.DATA, sum.span(), sum.span().quoted() + " divides by zero");
    }
    BigFraction result =
        switch (sum.operator()) {
          case "+" -> a.add(b);
          case "-" -> a.subtract(b);
          case "*" -> a.multiply(b);
          case "/" -> a.divide(b);
          case "div" -> BigFraction.of(whole(left).divide(whole(right)));
          default -> BigFraction.of(whole(left).remainder(whole(right)));
        };
    BigInteger above = result.getNumerator().abs().multiply(BigInteger.valueOf(result.signum()));
    BigInteger below = result.getDenominator().abs();
    if (Math.max(above.bitLength(), below.bitLength()) > MOST_BITS) {
      throw new ProblemException(
          Code.OVERFLOW, sum.span(), sum.span().quoted() + " has too many digits");
    }
    try {
      return new Datum.Numeral(sum.span(), new BigDecimal(above).divide(new BigDecimal(below)));
    } catch (ArithmeticException noDecimal) {
      return new Datum.Text(sum.span(), above + "/" + below);
    }
  }

  /**
   * {@code Job = anon_enum(3)} or {@code _(1..3)}, whose values are {@code Job1} to {@code Job3}.
   */
  static Datum anonymous(Datum.Calculation call, Datum size) {
    BigInteger count =
        size instanceof Datum.Members set
                && set.items().size() == 1
                && set.items().get(0) instanceof Datum.Sequence range
            ? whole(range.items().get(1)).subtract(whole(range.items().get(0))).add(BigInteger.ONE)
            : whole(size);
    if (count.compareTo(BigInteger.valueOf(MOST_VALUES)) > 0) {
      throw new ProblemException(
          Code.TOO_LARGE, call.span(), "an anonymous enum may have at most 1,000,000 values");
    }
    return new Datum.Members(
        call.span(),
        LongStream.rangeClosed(1, count.max(BigInteger.ZERO).longValue())
            .mapToObj(position -> value(call, BigInteger.valueOf(position)))
            .toList());
  }

  /** {@code to_enum(Job, 2)}. */
  static Datum member(Datum.Calculation call, Datum position) {
    return value(call, whole(position));
  }

  private static Datum value(Datum.Calculation call, BigInteger position) {
    if (!(call.left() instanceof Datum.Text enumeration)) {
      throw DznTokens.invalid(call.left().span(), "expected the name of an enum");
    }
    return new Datum.Text(call.span(), enumeration.value() + position);
  }

  private static BigInteger whole(Datum datum) {
    BigFraction number = number(datum);
    if (!number.getDenominator().abs().equals(BigInteger.ONE)) {
      throw DznTokens.invalid(datum.span(), "expected an integer, but this is a fraction");
    }
    return number.getNumerator().multiply(number.getDenominator());
  }

  private static BigFraction number(Datum datum) {
    if (datum instanceof Datum.Numeral number) {
      BigDecimal plain = number.value().setScale(Math.max(0, number.value().scale()));
      return BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    } else if (datum instanceof Datum.Flag flag) {
      return BigFraction.of(flag.value() ? 1 : 0);
    } else if (datum instanceof Datum.Text text && text.value().matches("-?\\d+/[1-9]\\d*")) {
      return BigFraction.parse(text.value());
    }
    throw new ProblemException(
        Code.UNSUPPORTED,
        datum.span(),
        datum.span().quoted()
            + " is not a number that this file gives; write the result, or calculate it in the"
            + " model");
  }
}
