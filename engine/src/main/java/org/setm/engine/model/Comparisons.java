package org.setm.engine.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;

/** Makes conditions on integers. Comparing never overflows. */
public final class Comparisons {
  private final Terms terms;

  Comparisons(Terms terms) {
    this.terms = terms;
  }

  public BoolTerm equal(IntTerm left, IntTerm right) {
    return compare(left, right, IntSet.of(0));
  }

  public BoolTerm less(IntTerm left, IntTerm right) {
    return compare(left, right, IntSet.atMost(-1));
  }

  public BoolTerm allDifferent(List<IntTerm> values) {
    if (values.size() <= 2) {
      return values.size() < 2
          ? terms.logic().constant(true)
          : equal(values.get(0), values.get(1)).not();
    }
    boolean distinct = Terms.distinct(values).size() == values.size();
    if (!distinct || values.stream().allMatch(IntTerm::isConstant)) {
      return terms.logic().constant(distinct);
    }
    return terms.bool(new BoolOp.AllDifferent(List.copyOf(values)));
  }

  /** Each row has as many entries as there are values. */
  public BoolTerm table(List<IntTerm> values, List<List<Long>> rows) {
    if (rows.isEmpty() || values.stream().allMatch(IntTerm::isConstant)) {
      return terms
          .logic()
          .constant(rows.contains(values.stream().map(value -> value.extent().min()).toList()));
    }
    return terms.bool(new BoolOp.Table(List.copyOf(values), rows.stream().distinct().toList()));
  }

  /**
   * The lists have an entry for each task. Throws {@link ArithmeticException} if an end or the
   * total demand could overflow.
   */
  public BoolTerm cumulative(
      List<IntTerm> starts, List<IntTerm> durations, List<IntTerm> demands, IntTerm capacity) {
    List<BoolOp.Cumulative.Task> tasks = new ArrayList<>();
    long load = magnitude(capacity);
    for (int i = 0; i < starts.size(); i++) {
      IntTerm end =
          terms
              .arithmetic()
              .sum(List.of(new Summand(1, starts.get(i)), new Summand(1, durations.get(i))), 0);
      tasks.add(new BoolOp.Cumulative.Task(starts.get(i), durations.get(i), end, demands.get(i)));
      load = Math.addExact(load, magnitude(demands.get(i)));
    }
    return tasks.isEmpty()
        ? within(capacity, IntSet.atLeast(0))
        : terms.bool(new BoolOp.Cumulative(List.copyOf(tasks), capacity));
  }

  private static long magnitude(IntTerm value) {
    return Math.max(Math.absExact(value.extent().min()), Math.absExact(value.extent().max()));
  }

  public BoolTerm within(IntTerm value, IntSet allowed) {
    Logic logic = terms.logic();
    if (allowed.contains(Long.MAX_VALUE)) {
      return within(value, allowed.complement()).not();
    }
    if (allowed.isEmpty() || value.isConstant()) {
      return logic.constant(allowed.contains(value.extent().min()));
    }
    if (value.op() instanceof IntOp.Indicator indicator) {
      return allowed.contains(0) == allowed.contains(1)
          ? logic.constant(allowed.contains(0))
          : indicator.condition().is(allowed.contains(1));
    }
    if (value.op() instanceof IntOp.Select select
        && select.choice().values().stream().allMatch(IntTerm::isConstant)) {
      Choice<IntTerm> choice = select.choice();
      return within(choice.index(), choice.indicesWhere(one -> allowed.containsAll(one.extent())));
    }
    BoolTerm simpler = value.op() instanceof IntOp.Linear sum ? withinCore(sum, allowed) : null;
    return simpler != null ? simpler : terms.bool(new BoolOp.Within(value, allowed));
  }

  /**
   * Divides a sum by its common factor and drops its constant, so that {@code x < y} and {@code 2 *
   * y <= 2 * x + 4} both speak of {@code x - y}. Null if there is nothing to do.
   */
  private @Nullable BoolTerm withinCore(IntOp.Linear sum, IntSet allowed) {
    if (sum.constant() == 0 && sum.summands().get(0).weight() == 1) {
      return null;
    }
    BigInteger factor = BigInteger.ZERO;
    for (Summand summand : sum.summands()) {
      factor = factor.gcd(BigInteger.valueOf(summand.weight()));
    }
    factor = sum.summands().get(0).weight() < 0 ? factor.negate() : factor;
    if (factor.equals(BigInteger.ONE) && sum.constant() == 0) {
      return null;
    }
    IntTerm core;
    try {
      List<Summand> divided = new ArrayList<>();
      for (Summand summand : sum.summands()) {
        long weight = IntOperator.DIV.apply(summand.weight(), factor.longValueExact());
        divided.add(weight == summand.weight() ? summand : new Summand(weight, summand.term()));
      }
      core = terms.arithmetic().linear(divided, 0);
    } catch (ArithmeticException overflow) {
      return null;
    }
    Affine scale = new Affine(factor, BigInteger.valueOf(sum.constant()));
    IntSet preimage = scale.preimage(allowed);
    if (allowed.min() == Long.MIN_VALUE && !preimage.isEmpty()) {
      // No sum falls below 64 bits. An open end stays open, so that opposites share a term.
      End open = factor.signum() > 0 ? End.LEAST : End.GREATEST;
      IntSet possible = scale.preimage(IntSet.ALL);
      preimage = preimage.union(open.from(open.of(possible)).minus(possible));
    }
    return within(core, preimage);
  }

  private BoolTerm compare(IntTerm left, IntTerm right, IntSet signs) {
    if (left.isConstant() && right.isConstant()) {
      return terms
          .logic()
          .constant(signs.contains(Long.compare(left.extent().min(), right.extent().min())));
    }
    IntOp.Linear difference;
    try {
      difference = terms.arithmetic().difference(left, right);
    } catch (ArithmeticException overflow) {
      return within(signOfDifference(left, right), signs);
    }
    BoolTerm simpler = difference.summands().isEmpty() ? null : withinCore(difference, signs);
    return simpler != null
        ? simpler
        : within(terms.arithmetic().linear(difference.summands(), difference.constant()), signs);
  }

  /** A small integer with the sign of {@code left - right}: by their quarters, then by the rest. */
  private IntTerm signOfDifference(IntTerm left, IntTerm right) {
    Arithmetic math = terms.arithmetic();
    IntTerm four = math.constant(4);
    IntTerm quarters =
        math.minus(
            math.apply(IntOperator.DIV, left, four), math.apply(IntOperator.DIV, right, four));
    IntTerm atMostTwo = math.extreme(End.LEAST, List.of(quarters, math.constant(2)));
    IntTerm clamped = math.extreme(End.GREATEST, List.of(atMostTwo, math.constant(-2)));
    return math.sum(
        List.of(
            new Summand(4, clamped),
            new Summand(1, math.apply(IntOperator.MOD, left, four)),
            new Summand(-1, math.apply(IntOperator.MOD, right, four))),
        0);
  }
}
