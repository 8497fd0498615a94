package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.repair.Distance;

/**
 * Measures the cases of constraints that are one comparison of numbers, from their two sides as
 * they are written. It looks through {@code not}, {@code let} and the call of a {@code def}.
 */
final class Distances {
  /** A rational is measured against each member of a set, so there must not be too many. */
  private static final int MOST_MEMBERS = 10_000;

  private record Gap(Value value, List<Interval> target, boolean open) {}

  private final Context context;
  private final Numbers numbers;
  private final Expander expander;

  Distances(Context context, Expander expander) {
    this.context = context;
    this.numbers = context.numbers;
    this.expander = expander;
  }

  /** For a case that counts where the guard holds. */
  Optional<Distance> of(Expr expr, @Nullable Environment environment, BoolTerm guard) {
    List<Gap> found = new ArrayList<>();
    BoolTerm defined =
        context
            .definedness
            .isolate(
                () -> {
                  gap(expr, environment, true).ifPresent(found::add);
                  return new Value.Truth(guard);
                })
            .defined();
    return found.stream()
        .filter(gap -> !gap.target.isEmpty())
        .findFirst()
        .map(gap -> distance(gap, context.logic.and(guard, defined)));
  }

  private Distance distance(Gap gap, BoolTerm applies) {
    try {
      if (!(gap.value instanceof Value.OpenReal)) {
        Value.OpenRatio ratio = numbers.ratio(gap.value);
        if (ratio.denominator().isConstant()) {
          return new Distance(
              applies, ratio.numerator(), ratio.denominator().extent().min(), gap.target, gap.open);
        }
      }
    } catch (ArithmeticException overflow) {
      // A real has no limit.
    }
    return new Distance(applies, numbers.reals.of(gap.value), 1, gap.target, gap.open);
  }

  /** {@code holds} is false under a {@code not}. */
  private Optional<Gap> gap(Expr expr, @Nullable Environment environment, boolean holds) {
    Form form = expr.form();
    if (form instanceof Form.Bind let) {
      Value value = expander.value(let.value(), environment);
      return gap(let.body(), Environment.matching(let.pattern(), value, environment), holds);
    } else if (form instanceof Form.Invoke call) {
      Environment arguments = null;
      for (int i = 0; i < call.arguments().size(); i++) {
        Value value = expander.value(call.arguments().get(i), environment);
        arguments = new Environment(call.definition().parameters().get(i), value, arguments);
      }
      return gap(call.definition().body(), arguments, holds);
    } else if (form instanceof Form.Apply apply) {
      return apply.operation() == Operation.NOT
          ? gap(apply.operands().get(0), environment, !holds)
          : comparison(apply, environment, holds);
    }
    return Optional.empty();
  }

  private Optional<Gap> comparison(
      Form.Apply apply, @Nullable Environment environment, boolean holds) {
    List<Expr> operands = apply.operands();
    if (!operands.get(0).type().isNumber()
        || operands.stream().allMatch(one -> one.type() == Basic.BOOL)) {
      return Optional.empty();
    }
    boolean isWhole = operands.stream().noneMatch(one -> one.type() == Basic.RATIONAL);
    IntFunction<Value> side = i -> expander.value(operands.get(i), environment);
    Operation operation = apply.operation();
    return switch (operation) {
      case EQUAL, NOT_EQUAL ->
          equality(
              difference(side.apply(0), side.apply(1)),
              holds == (operation == Operation.EQUAL),
              isWhole);
      case LESS, AT_LEAST ->
          sign(
              difference(side.apply(0), side.apply(1)),
              holds == (operation == Operation.LESS),
              isWhole);
      case GREATER, AT_MOST ->
          sign(
              difference(side.apply(1), side.apply(0)),
              holds == (operation == Operation.GREATER),
              isWhole);
      case IN, NOT_IN ->
          side.apply(1) instanceof Value.Members set
              ? membership(
                  side.apply(0), set.members(), holds == (operation == Operation.IN), isWhole)
              : Optional.empty();
      case BETWEEN, NOT_BETWEEN ->
          interval(
              side.apply(0),
              Numbers.known(side.apply(1)),
              Numbers.known(side.apply(2)),
              holds == (operation == Operation.BETWEEN));
      default -> Optional.empty();
    };
  }

  /** Integers that must differ are missed by 1, like any condition that has no distance. */
  private static Optional<Gap> equality(Value difference, boolean isZero, boolean isWhole) {
    if (isZero) {
      return Optional.of(new Gap(difference, List.of(Interval.of(BigFraction.ZERO)), false));
    }
    return isWhole ? Optional.empty() : Optional.of(almostAnywhere());
  }

  private static Optional<Gap> sign(Value difference, boolean isNegative, boolean isWhole) {
    Interval target =
        isNegative
            ? Interval.below(BigFraction.of(isWhole ? -1 : 0), false)
            : Interval.above(BigFraction.ZERO, false);
    return Optional.of(new Gap(difference, List.of(target), isNegative && !isWhole));
  }

  private static Optional<Gap> membership(Value value, IntSet set, boolean isIn, boolean isWhole) {
    if (isWhole) {
      IntSet allowed = isIn ? set : set.complement();
      List<Interval> ranges =
          IntStream.range(0, allowed.rangeCount())
              .mapToObj(i -> new Interval(end(allowed.low(i)), end(allowed.high(i))))
              .toList();
      return Optional.of(new Gap(value, ranges, false));
    } else if (!isIn) {
      return Optional.of(almostAnywhere());
    } else if (set.size() > MOST_MEMBERS) {
      return Optional.empty();
    }
    List<Interval> points =
        Arrays.stream(set.toArray()).mapToObj(one -> Interval.of(BigFraction.of(one))).toList();
    return Optional.of(new Gap(value, points, false));
  }

  private static Optional<Gap> interval(
      Value value, @Nullable BigFraction low, @Nullable BigFraction high, boolean isIn) {
    if (low == null || high == null || Fractions.compare(low, high) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        isIn
            ? new Gap(value, List.of(Interval.closed(low, high)), false)
            : new Gap(
                value, List.of(Interval.below(low, false), Interval.above(high, false)), true));
  }

  /** For a rational that must avoid single points, which it can miss only by 0. */
  private static Gap almostAnywhere() {
    return new Gap(new Value.Whole(0), List.of(Interval.ALL), true);
  }

  private static @Nullable DeltaRational end(long value) {
    return value == Long.MIN_VALUE || value == Long.MAX_VALUE
        ? null
        : DeltaRational.at(BigFraction.of(value));
  }

  private Value difference(Value left, Value right) {
    try {
      return numbers.sum(List.of(left, numbers.negate(right)));
    } catch (ArithmeticException overflow) {
      LinearForm exact =
          LinearForm.of(numbers.reals.of(left)).minus(LinearForm.of(numbers.reals.of(right)));
      return Value.of(context.terms.reals().of(exact));
    }
  }
}
