package org.setm.engine.count;

import org.jspecify.annotations.Nullable;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Term;

/**
 * {@code Σ weight * atom ≥ need}. It is a demand if all weights are positive, and a capacity if all
 * are negative.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the arrays never change.
public record Row(int[] atoms, long[] weights, long need, Source source) {
  /**
   * Why a row holds.
   *
   * @param ground the constraint, or the set whose size is declared; null if the row holds anyway
   */
  public record Source(Kind kind, Origin origin, @Nullable Term ground) {}

  public enum Kind {
    /** A comparison, a clause or a declared size. */
    STATED,
    /** One element's part in a constraint on sets. */
    ELEMENT,
    /** One value's part in an {@code alldifferent}. */
    VALUE,
    /** A variable has one value. */
    CHOICE,
    /** It ties an atom to others. */
    LINK
  }

  /** Whether each weight is this one. */
  boolean hasOnly(long weight) {
    for (long own : weights) {
      if (own != weight) {
        return false;
      }
    }
    return true;
  }
}
