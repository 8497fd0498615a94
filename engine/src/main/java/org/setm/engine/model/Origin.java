package org.setm.engine.model;

/** Where a variable or constraint comes from. The engine hands it back and never reads it. */
public interface Origin {
  /** Equal for the cases of one statement, and for the variables of one declaration. */
  default Object group() {
    return this;
  }
}
