package org.setm.engine.search;

import org.setm.engine.model.Variable;

/** The solutions cannot be listed, as a real can move without leaving them. */
public final class NotFixedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Variable variable;

  public NotFixedException(Variable variable) {
    this.variable = variable;
  }

  public Variable variable() {
    return variable;
  }
}
