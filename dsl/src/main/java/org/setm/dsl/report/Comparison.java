package org.setm.dsl.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Phrase;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealTerm;
import org.setm.engine.reduce.Bounds;

/** A comparison of numbers or enum values as it is written, turned so that a constant is last. */
record Comparison(Phrase amount, Operation relation, Phrase limit) {
  private static final Map<Operation, Operation> MIRRORED =
      Map.of(
          Operation.EQUAL, Operation.EQUAL,
          Operation.NOT_EQUAL, Operation.NOT_EQUAL,
          Operation.LESS, Operation.GREATER,
          Operation.GREATER, Operation.LESS,
          Operation.AT_MOST, Operation.AT_LEAST,
          Operation.AT_LEAST, Operation.AT_MOST);

  private static final Map<Operation, Operation> NEGATED =
      Map.of(
          Operation.EQUAL, Operation.NOT_EQUAL,
          Operation.NOT_EQUAL, Operation.EQUAL,
          Operation.LESS, Operation.AT_LEAST,
          Operation.AT_LEAST, Operation.LESS,
          Operation.GREATER, Operation.AT_MOST,
          Operation.AT_MOST, Operation.GREATER,
          Operation.IN, Operation.NOT_IN,
          Operation.NOT_IN, Operation.IN);

  /** What is asked if the phrase is to have this truth value. */
  static Optional<Comparison> of(Phrase phrase, boolean holds) {
    List<Phrase> sides = phrase.parts();
    if (!(phrase.expr().form() instanceof Form.Apply apply)
        || !NEGATED.containsKey(apply.operation())
        || sides.size() != 2
        || sides.get(0).expr() != apply.operands().get(0)
        || sides.get(1).expr() != apply.operands().get(1)
        || !isSingle(sides.get(0).value())
        || !(isSingle(sides.get(1).value()) || sides.get(1).value() instanceof Value.Members)) {
      return Optional.empty();
    }
    Operation relation = holds ? apply.operation() : requireNonNull(NEGATED.get(apply.operation()));
    Comparison written = new Comparison(sides.get(0), relation, sides.get(1));
    return Optional.of(
        sides.get(0).term() == null && sides.get(1).term() != null ? written.turned() : written);
  }

  private static boolean isSingle(Value value) {
    return value instanceof Value.Whole
        || value instanceof Value.Fraction
        || value instanceof Value.OpenInt
        || value instanceof Value.OpenReal
        || (value instanceof Value.OpenRatio ratio && ratio.denominator().isConstant());
  }

  /** The same with its sides exchanged, unless the second is a set. */
  Comparison turned() {
    Operation mirrored = MIRRORED.get(relation);
    return mirrored == null
        ? this
        : new Comparison(/* amount= */ limit, mirrored, /* limit= */ amount);
  }

  /** Whether an open number is held to a constant. */
  boolean hasFixedLimit() {
    return amount.term() != null
        && limit.term() == null
        && !(amount.expr().type() instanceof Type.Enumeration);
  }

  boolean isStrict() {
    return relation == Operation.LESS || relation == Operation.GREATER;
  }

  boolean isOfIntegers() {
    return amount.expr().type() == Basic.INT && limit.expr().type() != Basic.RATIONAL;
  }

  /** Whether it keeps the amount from going too far toward this end. */
  boolean limits(End end) {
    return switch (relation) {
      case LESS, AT_MOST -> end == End.GREATEST;
      case GREATER, AT_LEAST -> end == End.LEAST;
      default -> relation == Operation.EQUAL || relation == Operation.IN;
    };
  }

  /** The one end that it limits, if there is just one. */
  @Nullable End onlyEnd() {
    return limits(End.LEAST) == limits(End.GREATEST)
        ? null
        : limits(End.LEAST) ? End.LEAST : End.GREATEST;
  }

  /** "`load` must be at most `capacity`, which is 150", for one that has a fixed limit. */
  String demand(TermSources.Quote within) {
    String written = within.part(limit).text();
    String value =
        limit.value() instanceof Value.Members set
            ? ValueText.brief(set.members(), Basic.INT)
            : ValueText.of(limit.value(), limit.expr().type(), 1);
    boolean isNamed = written.chars().anyMatch(Character::isLetter);
    String phrase =
        switch (relation) {
          case LESS -> "be less than ";
          case AT_MOST -> "be at most ";
          case GREATER -> "be more than ";
          case AT_LEAST -> "be at least ";
          case NOT_EQUAL -> "not be ";
          case IN -> "be in ";
          case NOT_IN -> "not be in ";
          default -> "be ";
        };
    if (!isNamed && isStrict() && isOfIntegers() && limit.value() instanceof Value.Whole whole) {
      phrase = relation == Operation.LESS ? "be at most " : "be at least ";
      value =
          ValueText.decimal(BigFraction.of(whole.value()).add(relation == Operation.LESS ? -1 : 1));
    }
    return within.part(amount).quoted()
        + " must "
        + phrase
        + (isNamed ? "`" + written + "`, which is " : "")
        + value;
  }

  /** Whether the values of the sides show that it fails. It also does if one has no value. */
  boolean isRefutedBy(Bounds bounds) {
    Interval left = range(amount, bounds);
    Interval gap = left.plus(range(limit, bounds).times(BigFraction.of(-1)));
    IntSet some = integers(amount, bounds);
    IntSet others = integers(limit, bounds);
    Interval zero = Interval.of(BigFraction.ZERO);
    return switch (relation) {
      case LESS, AT_MOST -> gap.inter(Interval.below(BigFraction.ZERO, isStrict())).isEmpty();
      case GREATER, AT_LEAST -> gap.inter(Interval.above(BigFraction.ZERO, isStrict())).isEmpty();
      case NOT_EQUAL -> zero.containsAll(gap);
      case NOT_IN -> some != null && others != null && others.containsAll(some);
      default ->
          gap.inter(zero).isEmpty() || (some != null && others != null && !some.intersects(others));
    };
  }

  private static @Nullable IntSet integers(Phrase side, Bounds bounds) {
    Value value = side.value();
    if (value instanceof Value.OpenInt number) {
      return bounds.domain(number.term());
    }
    return value instanceof Value.Whole whole
        ? IntSet.of(whole.value())
        : value instanceof Value.Members set ? set.members() : null;
  }

  /** From the least to the greatest value of a side, for bounds that cover its term. */
  static Interval range(Phrase side, Bounds bounds) {
    Value value = side.value();
    if (value instanceof Value.Whole whole) {
      return Interval.of(BigFraction.of(whole.value()));
    } else if (value instanceof Value.Fraction fraction) {
      return Interval.of(fraction.value());
    } else if (value instanceof Value.Members set) {
      return set.members().isEmpty() ? Interval.ALL : Interval.of(set.members());
    } else if (value instanceof Value.OpenRatio ratio) {
      return Interval.of(bounds.domain(ratio.numerator()))
          .times(BigFraction.of(1L, ratio.denominator().extent().min()));
    } else if (side.term() instanceof RealTerm real) {
      return bounds.interval(real);
    }
    return side.term() instanceof IntTerm number
        ? Interval.of(bounds.domain(number))
        : Interval.ALL;
  }
}
