package org.setm.engine.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.Interval;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * How far a comparison is from holding: from {@code numerator / denominator} to the nearest value
 * that would do. It is in the units that the comparison was written in, which its term has lost.
 *
 * @param applies where the comparison is reached and both its sides have values
 * @param numerator an integer or a real
 * @param target the closure of the values that would do: closed intervals, and at least one
 * @param open whether some value of the target would not do, so that it can be missed by 0
 */
public record Distance(
    BoolTerm applies, Term numerator, long denominator, List<Interval> target, boolean open) {

  /** Works it out from the value, and shares nothing with the terms that are minimised. */
  BigFraction at(Evaluation values) {
    BigFraction value =
        (numerator instanceof IntTerm whole
                ? BigFraction.of(values.of(whole))
                : values.of((RealTerm) numerator))
            .divide(denominator);
    return target.stream().map(one -> from(value, one)).min(Fractions::compare).orElseThrow();
  }

  private static BigFraction from(BigFraction value, Interval interval) {
    DeltaRational low = interval.low();
    DeltaRational high = interval.high();
    if (low != null && Fractions.compare(value, low.value()) < 0) {
      return low.value().subtract(value);
    }
    return high != null && Fractions.compare(value, high.value()) > 0
        ? value.subtract(high.value())
        : BigFraction.ZERO;
  }

  /** A multiple of all of these makes the distance of an integer whole. */
  Stream<BigFraction> units() {
    return Stream.concat(
        Stream.of(BigFraction.of(1, denominator)),
        target.stream()
            .flatMap(
                one -> Stream.concat(Stream.ofNullable(one.low()), Stream.ofNullable(one.high())))
            .map(DeltaRational::value));
  }

  /** {@code scale} times the distance of an integer. Overflow is an {@link ArithmeticException}. */
  IntTerm scaled(long scale, Arithmetic math) {
    IntTerm value = math.sum(List.of(new Summand(scale / denominator, (IntTerm) numerator)), 0);
    Function<DeltaRational, IntTerm> end =
        limit -> math.constant(Fractions.floor(limit.value().multiply(scale)).longValueExact());
    List<IntTerm> distances = new ArrayList<>();
    for (Interval interval : target) {
      DeltaRational low = interval.low();
      DeltaRational high = interval.high();
      List<IntTerm> excesses = new ArrayList<>(List.of(math.constant(0)));
      if (low != null) {
        excesses.add(math.minus(end.apply(low), value));
      }
      if (high != null) {
        excesses.add(math.minus(value, end.apply(high)));
      }
      distances.add(
          interval.point().isPresent()
              ? math.abs(excesses.get(2))
              : math.extreme(End.GREATEST, excesses));
    }
    return math.extreme(End.LEAST, distances);
  }

  /** That the distance is at most the slack, wherever it applies. */
  BoolTerm isWithin(RealTerm slack, Terms terms) {
    Reals reals = terms.reals();
    LinearForm value =
        LinearForm.of(numerator instanceof IntTerm whole ? reals.of(whole) : (RealTerm) numerator)
            .times(BigFraction.of(1, denominator));
    RealTerm raised = reals.of(value.plus(LinearForm.of(slack)));
    RealTerm lowered = reals.of(value.minus(LinearForm.of(slack)));
    Logic logic = terms.logic();
    List<BoolTerm> options = new ArrayList<>();
    for (Interval interval : target) {
      DeltaRational low = interval.low();
      DeltaRational high = interval.high();
      options.add(
          logic.and(
              low == null
                  ? logic.constant(true)
                  : reals.less(raised, reals.constant(low.value())).not(),
              high == null
                  ? logic.constant(true)
                  : reals.less(reals.constant(high.value()), lowered).not()));
    }
    return logic.implies(applies, logic.or(options));
  }
}
