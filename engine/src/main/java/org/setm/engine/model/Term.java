package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression of a ground model. {@link Terms} makes each distinct expression once, so terms are
 * compared by identity. Every term has a value under every assignment: whoever builds a model
 * states beside a partial operation when its value counts.
 */
public abstract sealed class Term permits BoolTerm, IntTerm, RealTerm, SetTerm {
  private final int id;

  Term(int id) {
    this.id = id;
  }

  /** A small number, greater than those of the operands. A negation shares its opposite's. */
  public final int id() {
    return id;
  }

  public abstract Op op();

  /** The roots and everything under them, operands first, with no negations. */
  public static List<Term> closure(Collection<? extends Term> roots) {
    int count = 0;
    for (Term root : roots) {
      count = Math.max(count, root.id + 1);
    }
    @Nullable Term[] reached = new Term[count];
    for (Term root : roots) {
      reached[root.id] = root;
    }
    List<Term> closure = new ArrayList<>();
    for (int id = count - 1; id >= 0; id--) {
      Term term = reached[id];
      if (term != null) {
        closure.add(term.unsigned());
        for (Term operand : term.op().operands()) {
          reached[operand.id] = operand;
        }
      }
    }
    Collections.reverse(closure);
    return Collections.unmodifiableList(closure);
  }

  /** The length of an array that has a place for each id of a {@link #closure}. */
  public static int idLimit(List<Term> closure) {
    return closure.isEmpty() ? 0 : closure.get(closure.size() - 1).id + 1;
  }

  /** This term, or its opposite if it is a negation. */
  public Term unsigned() {
    return this;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Repeats from run to run, unlike the identity hash, and spreads well inside lists. */
  @Override
  public final int hashCode() {
    int mixed = (2 * id + (unsigned() == this ? 0 : 1)) * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  @Override
  public final String toString() {
    return (unsigned() == this ? "" : "not ") + op();
  }
}
