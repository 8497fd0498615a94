package org.setm.api;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.analysis.Findings;

/**
 * Whether a model has a solution, and if not, why.
 *
 * @param status {@code SATISFIABLE}, {@code UNSATISFIABLE} or {@code UNKNOWN}
 */
public record Explanation(
    Result.Status status, Optional<Conflict> conflict, List<Diagnostic> diagnostics) {
  static Explanation of(Findings findings) {
    boolean isRefuted = findings.status() == Findings.Status.UNSATISFIABLE;
    return new Explanation(
        isRefuted
            ? Result.Status.UNSATISFIABLE
            : findings.status().hasSolution() ? Result.Status.SATISFIABLE : Result.Status.UNKNOWN,
        isRefuted ? Optional.of(Conflict.of(findings)) : Optional.empty(),
        Diagnostic.allOf(findings.problems()));
  }
}
