package org.setm.engine.encode;

import java.util.function.IntPredicate;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Assignment;

/** The circuit inputs that stand for a declared variable. */
interface VariableCode {
  /** Takes an input and what it says. */
  @FunctionalInterface
  interface Legend {
    void add(int input, Meaning.Kind kind, long value);
  }

  /** Called once the constraints are encoded. */
  default void finish() {}

  /**
   * Reads the variable's value from those of the inputs.
   *
   * @param evidence receives true literals that together allow no other value
   */
  void decode(IntPredicate holds, int index, Assignment values, Literals evidence);

  void describe(Legend legend);

  record OfBool(int literal) implements VariableCode {
    @Override
    public void decode(IntPredicate holds, int index, Assignment values, Literals evidence) {
      values.put(index, holds.test(literal) ? 1 : 0);
      evidence.add(holds.test(literal) ? literal : -literal);
    }

    @Override
    public void describe(Legend legend) {
      legend.add(literal, Meaning.Kind.TRUE, 1);
    }
  }

  record OfSet(SetCode set, long maxSize) implements VariableCode {
    @Override
    public void decode(IntPredicate holds, int index, Assignment values, Literals evidence) {
      IntSetBuilder chosen = new IntSetBuilder();
      for (int i = 0; i < set.elements.length; i++) {
        if (holds.test(set.literals[i])) {
          chosen.add(set.elements[i]);
        }
      }
      IntSet members = set.sure.union(chosen.build());
      values.put(index, members);
      for (int literal : set.literals) {
        if (holds.test(literal)) {
          evidence.add(literal);
        } else if (members.size() < maxSize) {
          evidence.add(-literal);
        }
      }
    }

    @Override
    public void describe(Legend legend) {
      for (int i = 0; i < set.elements.length; i++) {
        legend.add(set.literals[i], Meaning.Kind.HOLDS, set.elements[i]);
      }
    }
  }
}
