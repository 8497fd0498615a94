package org.setm.engine.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.search.ObjectiveBounds;

/**
 * A wide sum as the digits of its written addition, carries included. To minimise them one after
 * another is to minimise the sum, and each is small enough for every engine.
 *
 * <p>The base is a power of ten, so that round weights such as 10^18 and 1 need no carry.
 */
final class Digits {
  /** The most significant first. There is at least one. */
  private final List<Goal> goals = new ArrayList<>();

  /** What one unit of each digit adds to the sum. */
  private final List<BigFraction> places = new ArrayList<>();

  private final Arithmetic math;
  private final Goal.WideSum sum;

  /** The sum's value when every term is at its best. */
  private BigFraction ideal;

  Digits(Goal.WideSum sum, Terms terms) {
    this.sum = sum;
    math = terms.arithmetic();
    ideal = BigFraction.of(sum.constant(), sum.denominator());
    List<IntTerm> losses = new ArrayList<>();
    for (Goal.WideSum.Addend addend : sum.addends()) {
      End end = addend.weight().signum() > 0 ? sum.best() : sum.best().opposite();
      IntTerm best = math.constant(end.of(addend.term().extent()));
      ideal =
          ideal.add(
              BigFraction.of(addend.weight(), sum.denominator()).multiply(best.extent().min()));
      losses.add(
          end == End.LEAST ? math.minus(addend.term(), best) : math.minus(best, addend.term()));
    }
    split(losses, sum.addends().stream().map(addend -> addend.weight().abs()).toList());
    if (goals.isEmpty()) {
      add(math.constant(0), BigInteger.ONE);
    }
  }

  List<Goal> goals() {
    return goals;
  }

  /** Where the sum stands, given where each digit does. */
  ObjectiveBounds combine(List<ObjectiveBounds> digits) {
    BigFraction value = ideal;
    BigFraction bound = ideal;
    boolean proved = true;
    for (int i = 0; i < digits.size(); i++) {
      ObjectiveBounds digit = digits.get(i);
      value = value.add(worth(i, digit.objective()));
      bound = proved ? bound.add(worth(i, digit.bound())) : bound;
      proved &= digit.proved();
    }
    return new ObjectiveBounds(digits.get(0).objective() == null ? null : value, bound, proved);
  }

  private BigFraction worth(int position, @Nullable BigFraction digit) {
    return digit == null ? BigFraction.ZERO : places.get(position).multiply(digit);
  }

  /** A factor that is common to what is left of the weights goes into the place instead. */
  private void split(List<IntTerm> losses, List<BigInteger> weights) {
    BigInteger base = sum.base();
    List<BigInteger> rest = weights;
    BigInteger place = BigInteger.ONE;
    IntTerm carry = math.constant(0);
    while (rest.stream().anyMatch(weight -> weight.signum() > 0)) {
      BigInteger common =
          carry.isConstant()
              ? rest.stream().reduce(BigInteger.ZERO, BigInteger::gcd)
              : BigInteger.ONE;
      place = place.multiply(common);
      List<Summand> column = new ArrayList<>(List.of(new Summand(1, carry)));
      List<BigInteger> higher = new ArrayList<>();
      for (int i = 0; i < losses.size(); i++) {
        BigInteger[] parts = rest.get(i).divide(common).divideAndRemainder(base);
        higher.add(parts[0]);
        column.add(new Summand(parts[1].longValueExact(), losses.get(i)));
      }
      IntTerm total = math.sum(column, 0);
      IntTerm radix = math.constant(base.longValueExact());
      boolean carries =
          total.extent().max() >= base.longValueExact()
              && higher.stream().anyMatch(weight -> weight.signum() > 0);
      carry = carries ? math.apply(IntOperator.DIV, total, radix) : math.constant(0);
      add(carries ? math.apply(IntOperator.MOD, total, radix) : total, place);
      place = place.multiply(base);
      rest = higher;
    }
  }

  private void add(IntTerm digit, BigInteger place) {
    goals.add(0, new Objective(digit, math.constant(1), End.LEAST, sum.origin()));
    places.add(
        0, BigFraction.of(sum.best() == End.LEAST ? place : place.negate(), sum.denominator()));
  }
}
