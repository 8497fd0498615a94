package org.setm.engine.reduce;

import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;

/** The Boolean connectives. */
final class LogicRules {
  private LogicRules() {}

  /** {@code subject ↔ a ∧ b ∧ …}. */
  record And(BoolTerm subject, List<BoolTerm> operands) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      if (bounds.isTrue(subject)) {
        operands.forEach(operand -> bounds.require(operand, Because.holds(subject)));
        return;
      }
      BoolTerm open = null;
      int openCount = 0;
      for (BoolTerm operand : operands) {
        if (bounds.isFalse(operand)) {
          bounds.require(subject.not(), Because.holds(operand.not()));
          return;
        }
        if (!bounds.isTrue(operand)) {
          open = operand;
          openCount++;
        }
      }
      if (open == null) {
        bounds.require(subject, changed -> bounds.allOf(operands));
      } else if (openCount == 1 && bounds.isFalse(subject)) {
        Because others = changed -> bounds.allOf(operands);
        bounds.require(open.not(), others.and(subject.not()));
      }
    }
  }

  /** {@code subject ↔ (left ↔ right)}, where any two of the three decide the third. */
  record Iff(BoolTerm subject, BoolTerm left, BoolTerm right) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      decide(bounds, right, subject, left);
      decide(bounds, left, subject, right);
      decide(bounds, subject, left, right);
    }

    private static void decide(Narrowing bounds, BoolTerm third, BoolTerm first, BoolTerm second) {
      if (bounds.isFixed(first) && bounds.isFixed(second)) {
        bounds.require(
            third.is(bounds.isTrue(first) == bounds.isTrue(second)),
            changed -> bounds.allOf(List.of(first, second)));
      }
    }
  }

  /** {@code subject = 1 ↔ condition}. */
  record Indicator(IntTerm subject, BoolTerm condition) implements Rule {
    @Override
    public void narrow(Narrowing bounds) {
      if (bounds.isFixed(subject)) {
        boolean truth = bounds.domain(subject).contains(1);
        bounds.require(condition.is(truth), changed -> List.of(bounds.valuesOf(subject)));
      } else if (bounds.isFixed(condition)) {
        boolean truth = bounds.isTrue(condition);
        bounds.keep(subject, IntSet.of(truth ? 1 : 0), Because.holds(condition.is(truth)));
      }
    }
  }
}
