package org.setm.engine.reduce;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;

/** Comparisons, and the integer operators that are not linear. */
final class IntegerRules {
  private IntegerRules() {}

  /** {@code subject ↔ value ∈ allowed}. */
  record Within(BoolTerm subject, IntTerm value, IntSet allowed) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      IntSet domain = bounds.domain(value);
      if (bounds.isTrue(subject)) {
        bounds.keep(value, allowed, Because.holds(subject));
      } else if (bounds.isFalse(subject)) {
        bounds.remove(value, allowed, Because.holds(subject.not()));
      } else if (allowed.containsAll(domain)) {
        bounds.require(subject, changed -> List.of(new Fact.Avoids(value, allowed.complement())));
      } else if (!allowed.intersects(domain)) {
        bounds.require(subject.not(), changed -> List.of(new Fact.Avoids(value, allowed)));
      }
    }
  }

  /** {@code subject = left ∘ right}: value by value on small domains, else on their ends. */
  record Binary(IntTerm subject, IntOperator operator, IntTerm left, IntTerm right)
      implements Rule {
    private static final int MOST_PAIRS = 1024;

    @Override
    public void narrow(Narrowing bounds) {
      IntSet lefts = bounds.domain(left);
      IntSet rights = bounds.domain(right);
      long pairs = left == right ? lefts.size() : Saturating.multiply(lefts.size(), rights.size());
      if (pairs <= MOST_PAIRS) {
        keepSupported(bounds);
        return;
      }
      bounds.keep(
          subject, operator.hull(lefts, rights), changed -> bounds.allOf(List.of(left, right)));
      if (operator == IntOperator.TIMES && left == right) {
        takeRoots(bounds);
      } else if (operator == IntOperator.TIMES) {
        divideOut(bounds, left, right);
        divideOut(bounds, right, left);
      } else {
        Division division = new Division(lefts, rights, bounds.domain(subject));
        Because all = changed -> everything(bounds);
        boolean quotient = operator == IntOperator.DIV;
        bounds.keep(
            left, quotient ? division.dividendsByQuotient() : division.dividendsByRemainder(), all);
        bounds.keep(
            right, quotient ? division.divisorsByQuotient() : division.divisorsByRemainder(), all);
      }
    }

    private void keepSupported(Narrowing bounds) {
      IntSetBuilder results = new IntSetBuilder();
      IntSetBuilder lefts = new IntSetBuilder();
      IntSetBuilder rights = new IntSetBuilder();
      long[] rightValues = bounds.domain(right).toArray();
      for (long a : bounds.domain(left).toArray()) {
        for (long b : left == right ? new long[] {a} : rightValues) {
          long result = operator.apply(a, b);
          results.add(result);
          if (bounds.domain(subject).contains(result)) {
            lefts.add(a);
            rights.add(b);
          }
        }
      }
      bounds.keep(subject, results.build(), changed -> bounds.allOf(List.of(left, right)));
      Because all = changed -> bounds.allOf(List.of(subject, left, right));
      bounds.keep(left, lefts.build(), all);
      bounds.keep(right, rights.build(), all);
    }

    /** {@code subject = left²}, so {@code √min(subject) ≤ |left| ≤ √max(subject)}. */
    private void takeRoots(Narrowing bounds) {
      bounds.keep(subject, IntSet.atLeast(0), Because.OF_ITS_MEANING);
      IntSet squares = bounds.domain(subject);
      long most = BigInteger.valueOf(squares.max()).sqrt().longValue();
      long least =
          squares.min() == 0 ? 0 : BigInteger.valueOf(squares.min() - 1).sqrt().longValue() + 1;
      bounds.keep(
          left,
          IntSet.range(-most, -least).union(IntSet.range(least, most)),
          changed -> bounds.allOf(List.of(subject)));
    }

    /** {@code factor = subject / other}, unless both of those can be zero. */
    private void divideOut(Narrowing bounds, IntTerm factor, IntTerm other) {
      IntSet products = bounds.domain(subject);
      IntSet divisors = bounds.domain(other).minus(IntSet.of(0));
      boolean anyFactorWillDo = products.contains(0) && bounds.domain(other).contains(0);
      if (!anyFactorWillDo && !divisors.isEmpty() && products.min() != Long.MIN_VALUE) {
        IntSet quotients = IntOperator.DIV.hull(products, divisors);
        bounds.keep(factor, quotients, changed -> bounds.allOf(List.of(subject, other)));
      }
    }

    @Override
    public boolean isCostly() {
      return true;
    }
  }

  /** {@code subject = |value|}. */
  record Abs(IntTerm subject, IntTerm value) implements Rule {
    private static final Affine MIRROR = Affine.of(-1, 0);

    @Override
    public void narrow(Narrowing bounds) {
      bounds.keep(
          subject, withMirror(bounds.domain(value)), changed -> List.of(bounds.valuesOf(value)));
      bounds.keep(
          value, withMirror(bounds.domain(subject)), changed -> List.of(bounds.valuesOf(subject)));
    }

    private static IntSet withMirror(IntSet values) {
      return values.union(MIRROR.image(values));
    }
  }

  /** {@code subject = max(operands)}, or the minimum. */
  record Extreme(IntTerm subject, End end, List<IntTerm> operands) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      List<IntSet> domains = operands.stream().map(bounds::domain).toList();
      bounds.keep(subject, end.extremes(domains), changed -> bounds.allOf(operands));
      IntSet results = bounds.domain(subject);
      List<IntTerm> candidates = new ArrayList<>();
      for (IntTerm operand : operands) {
        bounds.keep(
            operand, end.upTo(end.of(results)), changed -> List.of(bounds.limitOf(subject, end)));
        if (bounds.domain(operand).intersects(results)) {
          candidates.add(operand);
        }
      }
      if (candidates.size() == 1) {
        bounds.keep(candidates.get(0), results, changed -> everything(bounds));
      }
    }
  }
}
