package org.setm.engine.encode;

import org.setm.engine.model.Variable;

/** What one SAT variable says about a declared variable. */
public record Meaning(int satVariable, Variable variable, Kind kind, long value) {
  public enum Kind {
    /** The Boolean is true. */
    TRUE,
    /** The set holds the value. */
    HOLDS,
    EQUALS,
    AT_LEAST,
    /** The integer, in two's complement, has a one at this position. */
    BIT
  }
}
