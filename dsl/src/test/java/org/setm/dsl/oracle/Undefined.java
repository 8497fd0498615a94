package org.setm.dsl.oracle;

/** Travels up to the nearest Boolean expression, which is then false. */
final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undefined() {
    super(null, null, false, false);
  }
}
