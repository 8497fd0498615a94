package org.setm.engine.search.symmetry;

import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;

/** How far a condition is from holding: zero if it does, and else about the changes it needs. */
final class Violation {
  /** Below so many connectives, a condition just holds or fails. */
  private static final int MOST_DEPTH = 4;

  private static final int MOST_CASES = 2000;

  private Violation() {}

  static double of(BoolTerm condition, Evaluation values) {
    return of(condition, values, MOST_DEPTH);
  }

  private static double of(BoolTerm condition, Evaluation values, int depth) {
    if (values.of(condition)) {
      return 0;
    }
    boolean negated = condition.isNegated();
    BoolOp op = condition.op();
    if (op instanceof BoolOp.And and && depth > 0) {
      double total = negated ? Double.POSITIVE_INFINITY : 0;
      for (BoolTerm operand : and.operands()) {
        double own = of(operand.is(!negated), values, depth - 1);
        total = negated ? Math.min(total, own) : total + own;
      }
      return total;
    } else if (op instanceof BoolOp.Within within) {
      return distance(values.of(within.value()), within.allowed(negated));
    } else if (op instanceof BoolOp.Subset subset && !negated) {
      return (double) values.of(subset.part()).minus(values.of(subset.whole())).size();
    } else if (op instanceof BoolOp.SameSet same && !negated) {
      IntSet left = values.of(same.left());
      IntSet right = values.of(same.right());
      return (double) Math.max(left.minus(right).size(), right.minus(left).size());
    } else if (op instanceof BoolOp.Disjoint disjoint && !negated) {
      return (double) IntSet.overlapOf(disjoint.parts().stream().map(values::of).toList()).size();
    } else if (op instanceof BoolOp.Overlaps family && !negated) {
      return (double)
          family
              .cases()
              .limit(MOST_CASES)
              .mapToLong(
                  sets -> sets.stream().map(values::of).reduce(IntSet.ALL, IntSet::inter).size())
              .map(shared -> Math.max(0, shared - family.most()))
              .reduce(1, Saturating::add);
    } else if (op instanceof BoolOp.AllDifferent all && !negated) {
      return (double)
          (all.operands().size() - all.operands().stream().map(values::of).distinct().count());
    }
    return 1;
  }

  /** On a logarithmic scale, so that a sum of large weights does not drown the others. */
  private static double distance(long value, IntSet allowed) {
    long gap = Long.MAX_VALUE;
    if (!allowed.isEmpty() && allowed.min() < value) {
      gap = Saturating.distance(allowed.floor(value), value);
    }
    if (!allowed.isEmpty() && allowed.max() > value) {
      gap = Math.min(gap, Saturating.distance(value, allowed.ceiling(value)));
    }
    return 1 + Math.log((double) gap) * 2;
  }
}
