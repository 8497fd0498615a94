package org.setm.engine.encode;

import org.setm.engine.model.Assignment;
import org.setm.engine.model.Variable;

/** What one SAT variable says about a declared variable. */
public record Meaning(int satVariable, Variable variable, Kind kind, long value) {
  /** Whether the SAT variable is true under these values. */
  public boolean holdsIn(Assignment values) {
    long number = values.number(variable.index());
    return switch (kind) {
      case TRUE, EQUALS -> number == value;
      case HOLDS -> values.set(variable.index()).contains(value);
      case AT_LEAST -> number >= value;
      case BIT -> (number >> value & 1) == 1;
    };
  }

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
