package org.setm.engine.encode;

import java.util.function.IntPredicate;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.RealTerm;

/** The circuit inputs that stand for a declared variable. */
interface VariableCode {
  /** Takes an input and what it says. */
  @FunctionalInterface
  interface Legend {
    void add(int input, Meaning.Kind kind, long value);
  }

  /** Called once the constraints are encoded. */
  default void finish() {}

  /** Reads the variable's value from those of the inputs. */
  void decode(IntPredicate holds, int index, Assignment values);

  /** Names inputs whose values stand one to one for the variable's. */
  void describe(Legend legend);

  record OfBool(int literal) implements VariableCode {
    @Override
    public void decode(IntPredicate holds, int index, Assignment values) {
      values.put(index, holds.test(literal) ? 1 : 0);
    }

    @Override
    public void describe(Legend legend) {
      legend.add(literal, Meaning.Kind.TRUE, 1);
    }
  }

  record OfSet(SetCode set) implements VariableCode {
    @Override
    public void decode(IntPredicate holds, int index, Assignment values) {
      IntSetBuilder chosen = new IntSetBuilder();
      for (int i = 0; i < set.elements.length; i++) {
        if (holds.test(set.literals[i])) {
          chosen.add(set.elements[i]);
        }
      }
      values.put(index, set.sure.union(chosen.build()));
    }

    @Override
    public void describe(Legend legend) {
      for (int i = 0; i < set.elements.length; i++) {
        legend.add(set.literals[i], Meaning.Kind.HOLDS, set.elements[i]);
      }
    }
  }

  record OfReal(RealTerm term, RealTheory theory) implements VariableCode {
    @Override
    public void decode(IntPredicate holds, int index, Assignment values) {
      values.put(index, theory.value(term));
    }

    @Override
    public void describe(Legend legend) {
      // No inputs stand for a real's value.
    }
  }
}
