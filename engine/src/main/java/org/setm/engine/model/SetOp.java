package org.setm.engine.model;

import java.util.List;
import org.setm.engine.base.IntSet;

/** The operations that give a set. */
public sealed interface SetOp extends Op {

  /** A method for each operation, so that a missing case does not compile. */
  interface Visitor<R> {
    R visit(Constant op);

    R visit(Unknown op);

    R visit(Singleton op);

    R visit(Union op);

    R visit(Inter op);

    R visit(Diff op);

    R visit(SymDiff op);

    R visit(Select op);
  }

  <R> R accept(Visitor<R> visitor);

  record Constant(IntSet members) implements SetOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Unknown(int index, SetBounds declared) implements SetOp, Op.Declared {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Singleton(IntTerm member) implements SetOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(member);
    }
  }

  record Union(List<SetTerm> operands) implements SetOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Inter(List<SetTerm> operands) implements SetOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Diff(SetTerm left, SetTerm right) implements SetOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  record SymDiff(SetTerm left, SetTerm right) implements SetOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  record Select(Choice<SetTerm> choice) implements SetOp {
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
