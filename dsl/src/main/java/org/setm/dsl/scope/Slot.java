package org.setm.dsl.scope;

/** What belongs at a place in a statement. */
public enum Slot {
  STATEMENT,
  NEW_NAME,
  TYPE,
  FIELD,
  OPERAND,
  OPERATOR
}
