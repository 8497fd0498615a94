package org.setm.engine.model;

import java.util.AbstractList;
import java.util.List;
import org.setm.engine.base.IntSet;

/** The operations that give an integer. None can overflow: {@link Arithmetic} refuses those. */
public sealed interface IntOp extends Op {

  /** A method for each operation, so that a missing case does not compile. */
  interface Visitor<R> {
    R visit(Constant op);

    R visit(Unknown op);

    R visit(Indicator op);

    R visit(Linear op);

    R visit(Binary op);

    R visit(Abs op);

    R visit(Extreme op);

    R visit(Select op);

    R visit(Size op);

    R visit(ExtremeMember op);
  }

  <R> R accept(Visitor<R> visitor);

  record Constant(long value) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Unknown(int index, IntSet domain) implements IntOp, Op.Declared {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** 1 if the condition holds, else 0. */
  record Indicator(BoolTerm condition) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(condition);
    }
  }

  /** The terms differ, no weight is zero, and each weighted term fits in 64 bits. */
  record Linear(List<Summand> summands, long constant) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<IntTerm> operands() {
      return new AbstractList<>() {
        @Override
        public IntTerm get(int index) {
          return summands.get(index).term();
        }

        @Override
        public int size() {
          return summands.size();
        }
      };
    }
  }

  record Binary(IntOperator operator, IntTerm left, IntTerm right) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  record Abs(IntTerm value) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  /** The least or greatest of two or more integers. */
  record Extreme(End end, List<IntTerm> operands) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Select(Choice<IntTerm> choice) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return choice.operands();
    }
  }

  record Size(SetTerm set) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(set);
    }
  }

  /** The least or greatest member of a set. */
  record ExtremeMember(End end, SetTerm set) implements IntOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** The value for an empty set: the far end of the extent, which no member could lose to. */
    public long whenEmpty() {
      return end.opposite().of(set.extent());
    }

    @Override
    public List<Term> operands() {
      return List.of(set);
    }
  }
}
