package org.setm.engine.reduce;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Summand;

/** {@code subject = Σ weight * term + constant}. */
record LinearRule(IntTerm subject, IntOp.Linear sum) implements Rule {
  @Override
  public void narrow(Narrowing bounds) {
    narrowToward(bounds, End.LEAST);
    narrowToward(bounds, End.GREATEST);
    narrowHoles(bounds);
  }

  /**
   * The sum cannot pass the total of its terms' extremes. The slack between that total and the
   * sum's other end is how far any one term may stray from its extreme.
   */
  private void narrowToward(Narrowing bounds, End end) {
    // A partial total may wrap around, but the whole is known to fit.
    long total = sum.constant();
    for (Summand summand : sum.summands()) {
      total += summand.weight() * endOf(summand, end).of(bounds.domain(summand.term()));
    }
    bounds.keep(subject, end.upTo(total), changed -> limits(bounds, end));
    long otherEnd = end.opposite().of(bounds.domain(subject));
    long slack = Saturating.distance(Math.min(total, otherEnd), Math.max(total, otherEnd));
    if (slack == Long.MAX_VALUE) {
      return;
    }
    Because because =
        Because.shared(
            () -> {
              List<Fact> premises = limits(bounds, end);
              premises.add(bounds.limitOf(subject, end.opposite()));
              return premises;
            });
    for (Summand summand : sum.summands()) {
      IntSet domain = bounds.domain(summand.term());
      long reach = Math.abs(slack / summand.weight());
      if (reach < Saturating.distance(domain.min(), domain.max())) {
        IntSet near =
            endOf(summand, end) == End.LEAST
                ? IntSet.atMost(domain.min() + reach)
                : IntSet.atLeast(domain.max() - reach);
        bounds.keep(summand.term(), near, because);
      }
    }
  }

  /** With two unknowns left, the sum among them, each one's values map onto the other's. */
  private void narrowHoles(Narrowing bounds) {
    List<Summand> open = new ArrayList<>();
    if (!bounds.isFixed(subject)) {
      open.add(new Summand(-1, subject));
    }
    for (Summand summand : sum.summands()) {
      if (!bounds.isFixed(summand.term())) {
        open.add(summand);
        if (open.size() > 2) {
          return;
        }
      }
    }
    if (open.size() < 2 || (isPlain(open.get(0), bounds) && isPlain(open.get(1), bounds))) {
      return;
    }
    BigInteger rest = BigInteger.valueOf(sum.constant());
    if (bounds.isFixed(subject)) {
      rest = rest.subtract(BigInteger.valueOf(bounds.domain(subject).min()));
    }
    for (Summand summand : sum.summands()) {
      if (bounds.isFixed(summand.term())) {
        rest = rest.add(BigInteger.valueOf(summand.weight() * bounds.domain(summand.term()).min()));
      }
    }
    solveFor(open.get(0), open.get(1), rest, bounds);
    solveFor(open.get(1), open.get(0), rest, bounds);
  }

  /** {@code target + other + rest = 0}. */
  private void solveFor(Summand target, Summand other, BigInteger rest, Narrowing bounds) {
    // Solving for the sum itself, and not for its negation, keeps the values within 64 bits.
    BigInteger sign = BigInteger.valueOf(target.term() == subject ? 1 : -1);
    Affine needed =
        new Affine(BigInteger.valueOf(other.weight()).multiply(sign), rest.multiply(sign));
    IntSet values = needed.image(bounds.domain(other.term()));
    if (target.term() != subject) {
      values = Affine.of(target.weight(), 0).preimage(values);
    }
    bounds.keep(target.term(), values, changed -> everything(bounds));
  }

  private static boolean isPlain(Summand summand, Bounds bounds) {
    return Math.abs(summand.weight()) == 1 && bounds.domain(summand.term()).rangeCount() == 1;
  }

  private List<Fact> limits(Bounds bounds, End end) {
    List<Fact> limits = new ArrayList<>();
    for (Summand summand : sum.summands()) {
      limits.add(bounds.limitOf(summand.term(), endOf(summand, end)));
    }
    return limits;
  }

  /** The end of a term's domain that takes the sum toward {@code end}. */
  private static End endOf(Summand summand, End end) {
    return summand.weight() > 0 ? end : end.opposite();
  }
}
