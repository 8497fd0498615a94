package org.setm.engine.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * Makes terms, and decides those that the extents of their operands decide. That is sound for a
 * lowered model, whose variables are declared with their reduced bounds.
 */
public final class Folding {
  private final Terms terms;

  Folding(Terms terms) {
    this.terms = terms;
  }

  public Logic logic() {
    return terms.logic();
  }

  public Arithmetic arithmetic() {
    return terms.arithmetic();
  }

  public BoolTerm within(IntTerm value, IntSet allowed) {
    if (allowed.containsAll(value.extent()) || !allowed.intersects(value.extent())) {
      return logic().constant(allowed.intersects(value.extent()));
    }
    return decided(terms.comparisons().within(value, allowed));
  }

  public BoolTerm equal(IntTerm left, IntTerm right) {
    return left.extent().intersects(right.extent())
        ? decided(terms.comparisons().equal(left, right))
        : logic().constant(false);
  }

  public BoolTerm less(IntTerm left, IntTerm right) {
    return decided(terms.comparisons().less(left, right));
  }

  /** How many of the conditions hold, and so many more. */
  public IntTerm count(List<BoolTerm> conditions, long more) {
    return arithmetic()
        .sum(
            conditions.stream().map(one -> new Summand(1, arithmetic().indicator(one))).toList(),
            more);
  }

  /** The cases of the choice that the index can reach, with other values. */
  <T extends Term> IntTerm select(
      IntTerm index, List<Choice.Case<T>> cases, Function<T, IntTerm> value) {
    LongStream.Builder keys = LongStream.builder();
    List<IntTerm> values = new ArrayList<>();
    for (Choice.Case<T> one : cases) {
      IntSet reached = one.when().inter(index.extent());
      if (!reached.isEmpty()) {
        IntTerm own = value.apply(one.value());
        // The first value serves every index that is no key, so one key stands for all of its own.
        for (long key : values.isEmpty() ? new long[] {reached.min()} : Members.listed(reached)) {
          keys.add(key);
          values.add(own);
        }
      }
    }
    return arithmetic().select(index, keys.build().toArray(), values);
  }

  private BoolTerm decided(BoolTerm condition) {
    if (condition.op() instanceof BoolOp.Within within) {
      IntSet allowed = within.allowed(condition.isNegated());
      IntSet extent = within.value().extent();
      if (allowed.containsAll(extent) || !allowed.intersects(extent)) {
        return logic().constant(allowed.intersects(extent));
      }
    }
    return condition;
  }
}
