package org.setm.server.assist;

/** A request that cannot be met, with the reason in words for the user. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RefusedException(String reason) {
    super(reason, null, false, false);
  }
}
