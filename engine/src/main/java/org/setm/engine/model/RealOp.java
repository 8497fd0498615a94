package org.setm.engine.model;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Interval;

/** The operations that give a rational. */
public sealed interface RealOp extends Op {
  record Constant(BigFraction value) implements RealOp {}

  record Unknown(int index, Interval declared) implements RealOp, Op.Declared {}

  record OfInteger(IntTerm value) implements RealOp {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Linear(LinearForm form) implements RealOp {
    @Override
    public List<RealTerm> operands() {
      return List.copyOf(form.weights().keySet());
    }
  }

  record Product(RealTerm left, RealTerm right) implements RealOp {
    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  /** One over the value, and zero for zero. */
  record Reciprocal(RealTerm value) implements RealOp {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Select(Choice<RealTerm> choice) implements RealOp {
    @Override
    public List<Term> operands() {
      return choice.operands();
    }
  }
}
