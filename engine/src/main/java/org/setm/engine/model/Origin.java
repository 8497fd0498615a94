package org.setm.engine.model;

import java.util.List;

/** Where a variable or constraint comes from. The engine hands it back and never reads it. */
public interface Origin {
  /** Equal for the cases of one statement, and for the variables of one declaration. */
  default Object group() {
    return this;
  }

  /** Whether it is that of one of the {@link Families}, whose cases have origins of their own. */
  default boolean hasCases() {
    return false;
  }

  /** The origin of the case on these sets, in any order. */
  default Origin ofCase(List<SetTerm> sets) {
    return this;
  }

  /** Orders the cases as they were written. */
  default int positionOf(List<SetTerm> sets) {
    return 0;
  }
}
