package org.setm.engine.reduce;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;

/** The premises of a narrowing, worked out only if it narrows something. */
@FunctionalInterface
interface Because {
  Because OF_ITS_MEANING = changed -> List.of();

  /** The facts that justify the change. For a size or a truth value, {@code changed} is empty. */
  List<Fact> premises(IntSet changed);

  /** These premises, and that the condition holds. */
  default Because and(BoolTerm condition) {
    return changed -> {
      List<Fact> premises = new ArrayList<>(premises(changed));
      premises.add(new Fact.Holds(condition));
      return premises;
    };
  }

  static Because holds(BoolTerm condition) {
    return changed -> List.of(new Fact.Holds(condition));
  }

  /** One list for many narrowings, so that a rule on n terms does not record n times n facts. */
  static Because shared(Supplier<List<Fact>> premises) {
    return new Because() {
      private volatile @Nullable List<Fact> known;

      @Override
      public List<Fact> premises(IntSet changed) {
        if (known == null) {
          known = List.copyOf(premises.get());
        }
        return known;
      }
    };
  }

  /**
   * One list for many narrowings, which is worked out only if it is read. It must not depend on the
   * bounds.
   */
  static Because lazily(Supplier<List<Fact>> premises) {
    Because shared = shared(premises);
    List<Fact> view =
        new AbstractList<>() {
          @Override
          public Fact get(int index) {
            return shared.premises(IntSet.EMPTY).get(index);
          }

          @Override
          public int size() {
            return shared.premises(IntSet.EMPTY).size();
          }
        };
    return changed -> view;
  }
}
