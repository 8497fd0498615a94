package org.setm.engine.model;

import java.util.List;
import org.setm.engine.base.IntSet;

/** The operations that give a set. */
public sealed interface SetOp extends Op {
  record Constant(IntSet members) implements SetOp {}

  record Unknown(int index, SetBounds declared) implements SetOp, Op.Declared {}

  record Singleton(IntTerm member) implements SetOp {
    @Override
    public List<Term> operands() {
      return List.of(member);
    }
  }

  record Union(List<SetTerm> operands) implements SetOp {}

  record Inter(List<SetTerm> operands) implements SetOp {}

  record Diff(SetTerm left, SetTerm right) implements SetOp {
    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  record SymDiff(SetTerm left, SetTerm right) implements SetOp {
    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }
  }

  record Select(Choice<SetTerm> choice) implements SetOp {
    @Override
    public List<Term> operands() {
      return choice.operands();
    }
  }
}
