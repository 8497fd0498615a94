package org.setm.engine.model;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes rational terms, and the conditions on them. */
public final class Reals {
  private final Terms terms;

  Reals(Terms terms) {
    this.terms = terms;
  }

  public RealTerm constant(BigFraction value) {
    return terms.real(new RealOp.Constant(value));
  }

  public RealTerm of(IntTerm value) {
    return value.isConstant()
        ? constant(BigFraction.of(value.extent().min()))
        : terms.real(new RealOp.OfInteger(value));
  }

  public RealTerm of(LinearForm form) {
    if (form.isConstant()) {
      return constant(form.constant());
    }
    return form.equals(LinearForm.of(form.weights().firstKey()))
        ? form.weights().firstKey()
        : terms.real(new RealOp.Linear(form));
  }

  /** Constant factors go outside, so that multiples of one product cancel. */
  public RealTerm times(RealTerm left, RealTerm right) {
    LinearForm a = LinearForm.of(left);
    LinearForm b = LinearForm.of(right);
    if (a.isConstant() || b.isConstant()) {
      return of(a.isConstant() ? b.times(a.constant()) : a.times(b.constant()));
    }
    RealTerm first = of(a.times(a.lead().reciprocal()));
    RealTerm second = of(b.times(b.lead().reciprocal()));
    RealTerm product =
        terms.real(
            first.id() <= second.id()
                ? new RealOp.Product(first, second)
                : new RealOp.Product(second, first));
    return of(LinearForm.of(product).times(a.lead().multiply(b.lead())));
  }

  /** One over the value, and zero for zero. */
  public RealTerm reciprocal(RealTerm value) {
    if (value.op() instanceof RealOp.Constant known) {
      return known.value().signum() == 0 ? value : constant(known.value().reciprocal());
    }
    return terms.real(new RealOp.Reciprocal(value));
  }

  /** {@code values.get(i)} when the index is {@code keys[i]}; the first value if it is no key. */
  public RealTerm select(IntTerm index, long[] keys, List<RealTerm> values) {
    Choice<RealTerm> choice = Choice.of(index, keys, values);
    return choice.settled().orElseGet(() -> terms.real(new RealOp.Select(choice)));
  }

  public BoolTerm less(RealTerm left, RealTerm right) {
    LinearForm difference = LinearForm.of(left).minus(LinearForm.of(right));
    if (difference.isConstant()) {
      return terms.logic().constant(difference.constant().signum() < 0);
    }
    boolean rising = difference.lead().signum() > 0;
    return terms
        .bool(
            new BoolOp.Below(
                of(difference.direction()),
                difference.constant().divide(difference.lead()).negate(),
                rising))
        .is(rising);
  }

  public BoolTerm equal(RealTerm left, RealTerm right) {
    return terms.logic().and(less(left, right).not(), less(right, left).not());
  }
}
