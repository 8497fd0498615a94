package org.setm.dsl.ground;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Terms;

/** Arithmetic in which a real variable has a part. */
final class RealNumbers {
  /** A real is compared with each possible member of a set, so there must not be too many. */
  private static final int MOST_MEMBERS = 10_000;

  private final Terms terms;
  private final Reals reals;
  private final Numbers numbers;

  RealNumbers(Terms terms, Numbers numbers) {
    this.terms = terms;
    this.reals = terms.reals();
    this.numbers = numbers;
  }

  static boolean any(List<Value> values) {
    return values.stream().anyMatch(Value.OpenReal.class::isInstance);
  }

  /** For any number. */
  RealTerm of(Value value) {
    BigFraction known = Numbers.known(value);
    if (value instanceof Value.OpenRatio ratio) {
      return reals.times(
          reals.of(ratio.numerator()), reals.reciprocal(reals.of(ratio.denominator())));
    }
    return value instanceof Value.OpenReal real
        ? real.term()
        : known != null ? reals.constant(known) : reals.of(numbers.integer(value));
  }

  Value sum(List<Value> values) {
    return Value.of(
        reals.of(LinearForm.sum(values.stream().map(this::of).map(LinearForm::of).toList())));
  }

  Value times(Value left, Value right) {
    RealTerm product = reals.times(of(left), of(right));
    LinearForm form = LinearForm.of(product);
    form.weights().values().forEach(Numbers::requireFewDigits);
    Numbers.requireFewDigits(form.constant());
    return Value.of(product);
  }

  Value abs(Value value) {
    IntTerm negative = terms.arithmetic().indicator(compare(value, new Value.Whole(0), true));
    return select(negative, new long[] {0, 1}, List.of(value, numbers.negate(value)));
  }

  Value select(IntTerm index, long[] keys, List<Value> values) {
    return Value.of(reals.select(index, keys, values.stream().map(this::of).toList()));
  }

  BoolTerm compare(Value left, Value right, boolean less) {
    return less ? reals.less(of(left), of(right)) : reals.equal(of(left), of(right));
  }

  /** Whether the value is one of the possible members for which the test holds. */
  BoolTerm member(Value value, IntSet possible, LongFunction<BoolTerm> isMember, Span span) {
    if (possible.size() > MOST_MEMBERS) {
      throw new ProblemException(
          Code.TOO_LARGE,
          span,
          "a real can be looked for only in a set of at most "
              + Words.number(MOST_MEMBERS)
              + " integers; for an interval, write its ends out after `in`");
    }
    return terms
        .logic()
        .or(
            Arrays.stream(possible.toArray())
                .mapToObj(
                    one ->
                        terms
                            .logic()
                            .and(isMember.apply(one), compare(value, new Value.Whole(one), false)))
                .toList());
  }
}
