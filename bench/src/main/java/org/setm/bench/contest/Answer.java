package org.setm.bench.contest;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a solver says when it ends.
 *
 * @param firstSeconds from the start of the process to its first solution
 */
record Answer(
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    @Nullable Double firstSeconds) {
  enum Status {
    OPTIMAL,
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN,
    /** The solver did not take the model, as when it is too large. */
    REFUSED,
    /** It ran far past its time limit. */
    KILLED,
    /** It crashed. */
    FAILED,
    /** Its solution breaks the model. */
    WRONG
  }

  static Answer without(Status status) {
    return new Answer(status, null, null, null);
  }

  boolean hasSolution() {
    return status == Status.OPTIMAL || status == Status.SATISFIABLE;
  }

  /** Whether more time would add nothing. */
  boolean isFinal() {
    return status == Status.OPTIMAL
        || status == Status.UNSATISFIABLE
        || (status == Status.SATISFIABLE && objective == null);
  }

  /** Whether this has a solution that the other has ruled out. */
  boolean contradicts(Answer other, boolean maximises) {
    if (other.status == Status.UNSATISFIABLE) {
      return hasSolution();
    }
    BigDecimal limit = other.status == Status.OPTIMAL ? other.objective : other.bound;
    return objective != null
        && limit != null
        && (maximises ? objective.compareTo(limit) > 0 : objective.compareTo(limit) < 0);
  }
}
