package org.setm.engine.sat;

import java.util.List;

/** Another program failed to give an answer. The message is for the user. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SolverException(List<String> command, String what) {
    super("the solver `" + String.join(" ", command) + "` " + what);
  }
}
