package org.setm.dsl.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the statement at hand, so that one mistake gives one error. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Problem problem;

  public ProblemException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  public ProblemException(Code code, Span span, String message) {
    this(new Problem(code, span, message));
  }

  private ProblemException() {
    super(null, null, false, false);
    this.problem = null;
  }

  /** For a statement that depends on one whose error has been reported. */
  public static ProblemException alreadyReported() {
    return new ProblemException();
  }

  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }
}
