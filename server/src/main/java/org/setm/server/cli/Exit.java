package org.setm.server.cli;

import java.util.List;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;

/** The exit statuses. */
public enum Exit {
  /** A solution, or a clean check. */
  SUCCESS(0),
  /** No solution, or values that break the model. */
  REFUTED(1),
  BAD_INPUT(2),
  /** No answer in time, or a count cut short. */
  UNDECIDED(3),
  FAULT(4);

  private final int status;

  Exit(int status) {
    this.status = status;
  }

  public int status() {
    return status;
  }

  static Exit after(List<Problem> problems) {
    if (problems.stream().anyMatch(problem -> problem.code() == Code.INTERNAL)) {
      return FAULT;
    }
    boolean anyError =
        problems.stream().anyMatch(problem -> problem.code().severity() == Code.Severity.ERROR);
    return Problem.anyBadInput(problems) ? BAD_INPUT : anyError ? REFUTED : SUCCESS;
  }
}
