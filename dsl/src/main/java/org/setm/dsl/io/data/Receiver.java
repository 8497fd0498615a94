package org.setm.dsl.io.data;

import java.util.List;

/**
 * A parameter or an enum, as far as its declaration says how a table for it is laid out.
 *
 * @param axes for each level of array, its index set as the model writes it, or ""
 * @param element the type of an entry or of its members as the model writes it, or ""
 * @param fields those of an entry that is a tuple; one with no name is called ""
 * @param hasDefault whether the data may leave entries out
 */
public record Receiver(
    String name,
    Kind kind,
    List<String> axes,
    String element,
    List<Receiver> fields,
    boolean hasDefault) {
  public enum Kind {
    /** An enum that takes its values from data. */
    ENUM,
    /** An enum whose values the model lists. */
    LISTED_ENUM,
    /** A parameter whose entries are sets. */
    SETS,
    /** A parameter whose entries are single values. */
    VALUES,
    /** A parameter with no indices, type or default. */
    ANYTHING
  }

  boolean isEnum() {
    return kind == Kind.ENUM || kind == Kind.LISTED_ENUM;
  }

  boolean isScalar() {
    return kind == Kind.VALUES && axes.isEmpty() && fields.isEmpty();
  }

  boolean isNumeric() {
    return element.equals("int") || element.equals("real") || element.contains("..");
  }

  boolean takesMatrix() {
    return !isListOfTuples() && axes.size() >= (kind == Kind.SETS || !fields.isEmpty() ? 1 : 2);
  }

  boolean isListOfTuples() {
    return !fields.isEmpty() && axes.equals(List.of(""));
  }

  /** Whether it is a list of lists or of sets, and so has no index for a column to label. */
  boolean isListOfRows() {
    return takesMatrix() && axes.stream().allMatch(String::isEmpty);
  }

  /** What labels the rows (0) or the columns (1) of its matrix. */
  String labels(int level) {
    return level < axes.size() ? axes.get(level) : element;
  }
}
