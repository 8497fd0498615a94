package org.setm.dsl.oracle;

import java.util.List;

/** The type of a single value, or of the innermost entries of a list. */
enum Kind {
  BOOL,
  INT,
  RATIONAL,
  COLOUR,
  INT_SET,
  COLOUR_SET;

  static final List<String> COLOURS = List.of("red", "grün", "'dark blue'");

  static Kind any(Dice dice) {
    return dice.among(List.of(BOOL, INT, INT, INT, RATIONAL, COLOUR, INT_SET, INT_SET, COLOUR_SET));
  }

  static Kind anyElement(Dice dice) {
    return dice.percent(75) ? INT : COLOUR;
  }

  boolean isSet() {
    return this == INT_SET || this == COLOUR_SET;
  }

  Kind set() {
    return this == COLOUR ? COLOUR_SET : INT_SET;
  }

  Kind element() {
    return this == COLOUR_SET ? COLOUR : INT;
  }
}
