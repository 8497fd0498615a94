package org.setm.engine.encode;

/** The meaning of a literal of a {@link Circuit}, in terms of earlier or simpler ones. */
@FunctionalInterface
interface Gate {
  /** Where a gate writes its clauses. */
  @FunctionalInterface
  interface Clauses {
    void add(int... literals);
  }

  /** Writes clauses that can be met exactly when the gate has the given value. */
  void define(boolean value, Clauses clauses);
}
