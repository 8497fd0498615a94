package org.setm.engine.reduce;

/** Ends reduction at the first conflict. */
final class ConflictException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Conflict conflict;

  ConflictException(Conflict conflict) {
    super(null, null, false, false);
    this.conflict = conflict;
  }
}
