package org.setm.engine.model;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Interval;

/** The operations that give a rational. */
public sealed interface RealOp extends Op {

  /** A method for each operation, so that a missing case does not compile. */
  interface Visitor<R> {
    R visit(Constant op);

    R visit(Unknown op);

    R visit(OfInteger op);

    R visit(Linear op);

    R visit(Product op);

    R visit(Reciprocal op);

    R visit(Select op);
  }

  <R> R accept(Visitor<R> visitor);

  record Constant(BigFraction value) implements RealOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Unknown(int index, Interval declared) implements RealOp, Op.Declared {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record OfInteger(IntTerm value) implements RealOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Linear(LinearForm form) implements RealOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<RealTerm> operands() {
      return List.copyOf(form.weights().keySet());
    }
  }

  record Product(RealTerm left, RealTerm right) implements RealOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  /** One over the value, and zero for zero. */
  record Reciprocal(RealTerm value) implements RealOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  record Select(Choice<RealTerm> choice) implements RealOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return choice.operands();
    }
  }
}
