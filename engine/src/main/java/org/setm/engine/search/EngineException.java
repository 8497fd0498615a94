package org.setm.engine.search;

/** An engine cannot go on with a problem. The message is for the user. */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean failure;

  private EngineException(String message, boolean failure) {
    super(message);
    this.failure = failure;
  }

  /** A closer look has shown that the problem is not for it. The reason follows "as". */
  public static EngineException declining(String reason) {
    return new EngineException(reason, false);
  }

  /** It should have worked, so the user gets a warning. The reason follows "as". */
  public static EngineException failing(String reason) {
    return new EngineException(reason, true);
  }

  public boolean isFailure() {
    return failure;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
