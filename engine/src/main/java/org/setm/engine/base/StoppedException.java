package org.setm.engine.base;

/** Unwinds work whose {@link Budget} has ended. */
public class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoppedException() {
    super("stopped", null, false, false);
  }
}
