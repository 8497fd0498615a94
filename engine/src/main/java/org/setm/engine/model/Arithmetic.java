package org.setm.engine.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;

/**
 * Makes integer terms. Each method throws {@link ArithmeticException} if the declared bounds allow
 * a result that does not fit in 64 bits.
 */
public final class Arithmetic {
  /** Longer sums stay nested, or a chain of running totals would be copied again and again. */
  private static final int MOST_MERGED = 64;

  private static final IntSet BIT = IntSet.range(0, 1);

  private final Terms terms;

  Arithmetic(Terms terms) {
    this.terms = terms;
  }

  public IntTerm constant(long value) {
    return terms.integer(new IntOp.Constant(value), () -> IntSet.of(value));
  }

  public IntTerm indicator(BoolTerm condition) {
    if (condition.isConstant()) {
      return constant(condition.isTrue() ? 1 : 0);
    }
    return terms.integer(new IntOp.Indicator(condition), () -> BIT);
  }

  public IntTerm minus(IntTerm left, IntTerm right) {
    return sum(List.of(new Summand(1, left), new Summand(-1, right)), 0);
  }

  public IntTerm sum(List<Summand> summands, long constant) {
    try {
      return sum(summands, constant, MOST_MERGED);
    } catch (ArithmeticException overflow) {
      // Multiplying out can overflow where the sum as written does not.
      return sum(summands, constant, 0);
    }
  }

  /**
   * {@code left - right} in normal form, but as no term. A comparison seldom keeps its difference
   * as it is, and a term that nothing uses would still take an id and its memory.
   */
  IntOp.Linear difference(IntTerm left, IntTerm right) {
    List<Summand> both = List.of(new Summand(1, left), new Summand(-1, right));
    try {
      return fitting(normalForm(both, 0, MOST_MERGED));
    } catch (ArithmeticException overflow) {
      return fitting(normalForm(both, 0, 0));
    }
  }

  private static IntOp.Linear fitting(IntOp.Linear form) {
    hull(form);
    return form;
  }

  private IntTerm sum(List<Summand> summands, long constant, int mostMerged) {
    IntOp.Linear form = normalForm(summands, constant, mostMerged);
    return linear(form.summands(), form.constant());
  }

  private static IntOp.Linear normalForm(List<Summand> summands, long constant, int mostMerged) {
    List<Summand> parts = new ArrayList<>(summands.size());
    BigInteger offset = BigInteger.valueOf(constant);
    for (Summand summand : summands) {
      long weight = summand.weight();
      if (summand.term().op() instanceof IntOp.Constant known) {
        offset = new Affine(BigInteger.valueOf(weight), offset).at(known.value());
      } else if (summand.term().op() instanceof IntOp.Linear inner
          && inner.summands().size() <= mostMerged) {
        offset = new Affine(BigInteger.valueOf(weight), offset).at(inner.constant());
        for (Summand part : inner.summands()) {
          parts.add(
              weight == 1
                  ? part
                  : new Summand(Math.multiplyExact(weight, part.weight()), part.term()));
        }
      } else {
        parts.add(summand);
      }
    }
    parts.sort(Comparator.comparingInt(part -> part.term().id()));
    List<Summand> merged = new ArrayList<>(parts.size());
    for (Summand part : parts) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).term() == part.term()) {
        merged.set(
            last,
            new Summand(Math.addExact(merged.get(last).weight(), part.weight()), part.term()));
      } else {
        merged.add(part);
      }
    }
    merged.removeIf(part -> part.weight() == 0);
    return new IntOp.Linear(merged, offset.longValueExact());
  }

  /** For summands that are in normal form already. */
  IntTerm linear(List<Summand> summands, long constant) {
    if (summands.isEmpty()) {
      return constant(constant);
    }
    if (summands.size() == 1 && summands.get(0).weight() == 1 && constant == 0) {
      return summands.get(0).term();
    }
    IntOp.Linear linear = new IntOp.Linear(List.copyOf(summands), constant);
    return terms.integer(linear, () -> hull(linear));
  }

  private static IntSet hull(IntOp.Linear linear) {
    BigInteger low = BigInteger.valueOf(linear.constant());
    BigInteger high = low;
    for (Summand summand : linear.summands()) {
      long first = Math.multiplyExact(summand.weight(), summand.term().extent().min());
      long last = Math.multiplyExact(summand.weight(), summand.term().extent().max());
      low = low.add(BigInteger.valueOf(Math.min(first, last)));
      high = high.add(BigInteger.valueOf(Math.max(first, last)));
    }
    return IntSet.range(low.longValueExact(), high.longValueExact());
  }

  public IntTerm apply(IntOperator operator, IntTerm left, IntTerm right) {
    if (left.isConstant() && right.isConstant()) {
      return constant(operator.apply(left.extent().min(), right.extent().min()));
    }
    if (operator == IntOperator.TIMES) {
      if (left.isConstant() || right.isConstant()) {
        IntTerm factor = left.isConstant() ? left : right;
        return sum(List.of(new Summand(factor.extent().min(), factor == left ? right : left)), 0);
      }
      if (right.id() < left.id()) {
        return apply(operator, right, left);
      }
    }
    return terms.integer(
        new IntOp.Binary(operator, left, right),
        () -> operator.hull(left.extent(), right.extent()));
  }

  public IntTerm abs(IntTerm value) {
    IntSet extent = value.extent();
    long greatest = Math.max(Math.absExact(extent.min()), Math.absExact(extent.max()));
    return value.isConstant()
        ? constant(greatest)
        : terms.integer(new IntOp.Abs(value), () -> IntSet.range(0, greatest));
  }

  /** The least or greatest of one or more integers. */
  public IntTerm extreme(End end, List<IntTerm> values) {
    List<IntTerm> distinct = Terms.distinct(values);
    if (distinct.size() == 1) {
      return distinct.get(0);
    }
    IntSet extent = end.extremes(distinct.stream().map(IntTerm::extent).toList());
    return distinct.stream().allMatch(IntTerm::isConstant)
        ? constant(extent.min())
        : terms.integer(new IntOp.Extreme(end, distinct), () -> extent);
  }

  /** {@code values.get(i)} when the index is {@code keys[i]}; the first value if it is no key. */
  public IntTerm select(IntTerm index, long[] keys, List<IntTerm> values) {
    if (index.op() instanceof IntOp.Indicator
        && Arrays.equals(keys, new long[] {0, 1})
        && values.get(0) == constant(0)
        && values.get(1).isConstant()) {
      // As a multiple of its condition, an amount that may be absent stays visible to linear
      // reasoning.
      return apply(IntOperator.TIMES, values.get(1), index);
    }
    Choice<IntTerm> choice = Choice.of(index, keys, values);
    Supplier<IntSet> extent = () -> IntSet.unionOf(values.stream().map(IntTerm::extent).toList());
    return choice.settled().orElseGet(() -> terms.integer(new IntOp.Select(choice), extent));
  }

  public IntTerm ifElse(BoolTerm condition, IntTerm whenTrue, IntTerm whenFalse) {
    return select(indicator(condition), new long[] {0, 1}, List.of(whenFalse, whenTrue));
  }

  public IntTerm size(SetTerm set) {
    long most = set.extent().size();
    return set.isConstant()
        ? constant(most)
        : terms.integer(new IntOp.Size(set), () -> IntSet.range(0, most));
  }

  /** The least or greatest member. An empty set gives some integer. */
  public IntTerm extremeMember(End end, SetTerm set) {
    if (set.extent().isEmpty()) {
      return constant(0);
    }
    return set.isConstant()
        ? constant(end.of(set.extent()))
        : terms.integer(new IntOp.ExtremeMember(end, set), set::extent);
  }
}
