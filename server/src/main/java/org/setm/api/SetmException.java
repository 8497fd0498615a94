package org.setm.api;

import java.util.List;
import java.util.stream.Collectors;
import org.setm.dsl.source.Problem;

/** The model or its data is bad, or past a limit. Having no solution is not an exception. */
public final class SetmException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  SetmException(List<Problem> problems) {
    super(
        Diagnostic.allOf(problems.stream().filter(one -> one.code().isBadInput()).toList()).stream()
            .map(Diagnostic::toString)
            .collect(Collectors.joining("\n")));
    diagnostics = Diagnostic.allOf(problems);
  }

  /** The errors, and any warnings beside them. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
