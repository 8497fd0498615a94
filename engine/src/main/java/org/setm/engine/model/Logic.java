package org.setm.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.IntSet;

/** Makes the Boolean connectives. */
public final class Logic {
  /** Longer conjunctions stay nested, or a chain of them would be copied again and again. */
  private static final int MOST_MERGED = 16;

  private final Terms terms;
  private final BoolTerm truth;

  Logic(Terms terms) {
    this.terms = terms;
    this.truth = terms.bool(new BoolOp.True());
  }

  public BoolTerm constant(boolean value) {
    return truth.is(value);
  }

  public BoolTerm and(BoolTerm left, BoolTerm right) {
    return left.isTrue() ? right : right.isTrue() ? left : and(List.of(left, right));
  }

  public BoolTerm and(List<BoolTerm> operands) {
    List<BoolTerm> merged = new ArrayList<>();
    for (BoolTerm operand : operands) {
      if (operand.isFalse()) {
        return operand;
      }
      if (!operand.isNegated()
          && operand.op() instanceof BoolOp.And inner
          && inner.operands().size() <= MOST_MERGED) {
        merged.addAll(inner.operands());
      } else if (!operand.isTrue()) {
        merged.add(operand);
      }
    }
    List<BoolTerm> distinct = Terms.distinct(merged);
    return switch (distinct.size()) {
      case 0 -> truth;
      case 1 -> distinct.get(0);
      default -> terms.bool(new BoolOp.And(distinct));
    };
  }

  public BoolTerm or(List<BoolTerm> operands) {
    List<BoolTerm> negations = new ArrayList<>(operands.size());
    for (BoolTerm operand : operands) {
      negations.add(operand.not());
    }
    return and(negations).not();
  }

  public BoolTerm implies(BoolTerm premise, BoolTerm conclusion) {
    return and(premise, conclusion.not()).not();
  }

  public BoolTerm iff(BoolTerm left, BoolTerm right) {
    if (right.id() < left.id()) {
      return iff(right, left);
    }
    boolean sameSign = left.isNegated() == right.isNegated();
    if (left.id() == right.id()) {
      return constant(sameSign);
    }
    if (left.id() == truth.id()) {
      return right.is(left.isTrue());
    }
    return terms.bool(new BoolOp.Iff(left.unsigned(), right.unsigned())).is(sameSign);
  }

  /** {@code values.get(i)} when the index is {@code keys[i]}; the first value if it is no key. */
  public BoolTerm select(IntTerm index, long[] keys, List<BoolTerm> values) {
    Arithmetic arithmetic = terms.arithmetic();
    List<IntTerm> indicators = values.stream().map(arithmetic::indicator).toList();
    return terms
        .comparisons()
        .within(arithmetic.select(index, keys, indicators), IntSet.atLeast(1));
  }
}
