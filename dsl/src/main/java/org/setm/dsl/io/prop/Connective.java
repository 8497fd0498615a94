package org.setm.dsl.io.prop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binary operators of a formula, from the tightest to the loosest. */
public enum Connective {
  AND('&'),
  OR('|'),
  IFF('='),
  /** Groups to the right. For the others, grouping makes no difference. */
  IMPLIES('>');

  private static final List<Connective> ALL = List.of(values());

  private final char symbol;

  Connective(char symbol) {
    this.symbol = symbol;
  }

  static @Nullable Connective of(char symbol) {
    for (Connective connective : ALL) {
      if (connective.symbol == symbol) {
        return connective;
      }
    }
    return null;
  }

  boolean isTighterThan(Connective other) {
    return compareTo(other) < 0;
  }
}
