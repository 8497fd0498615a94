package org.setm.dsl.io.data;

import java.util.List;

/**
 * A parameter or an enum, as far as its declaration says how a table for it is laid out.
 *
 * @param axes for each level of array, its index set as the model writes it, or ""
 * @param element the type of an entry or of its members as the model writes it, or ""
 */
public record Receiver(String name, Kind kind, List<String> axes, String element) {
  public enum Kind {
    ENUM,
    /** A parameter whose entries are sets. */
    SETS,
    /** A parameter whose entries are single values. */
    VALUES,
    /** A parameter with no indices, type or default. */
    ANYTHING
  }

  boolean isEnum() {
    return kind == Kind.ENUM;
  }

  boolean isScalar() {
    return kind == Kind.VALUES && axes.isEmpty();
  }

  boolean takesMatrix() {
    return axes.size() >= (kind == Kind.SETS ? 1 : 2);
  }

  /** What labels the rows (0) or the columns (1) of its matrix. */
  String labels(int level) {
    return level < axes.size() ? axes.get(level) : element;
  }
}
