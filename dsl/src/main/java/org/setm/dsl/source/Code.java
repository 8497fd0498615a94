package org.setm.dsl.source;

import java.util.Locale;

/** The kinds of problem. Their names are part of the JSON output and of editor diagnostics. */
public enum Code {
  USAGE(Severity.ERROR),
  FILE(Severity.ERROR),
  SYNTAX(Severity.ERROR),
  UNKNOWN_NAME(Severity.ERROR),
  DUPLICATE_NAME(Severity.ERROR),
  CIRCULAR(Severity.ERROR),
  TYPE(Severity.ERROR),
  NOT_CONSTANT(Severity.ERROR),
  DATA(Severity.ERROR),
  UNDEFINED(Severity.ERROR),
  OVERFLOW(Severity.ERROR),
  TOO_LARGE(Severity.ERROR),
  UNSUPPORTED(Severity.ERROR),
  NOT_FIXED(Severity.ERROR),
  SOLVER(Severity.ERROR),
  EMPTY_BOUND(Severity.ERROR),
  CONFLICT(Severity.ERROR),
  BROKEN(Severity.ERROR),
  INTERNAL(Severity.ERROR),
  REDECLARED(Severity.WARNING),
  UNUSED_DATA(Severity.WARNING),
  HIDDEN_DATA(Severity.WARNING),
  NO_DATA(Severity.WARNING),
  ASSUMED(Severity.WARNING),
  OUT_OF_ORDER(Severity.WARNING),
  MISCOUNTED(Severity.WARNING),
  ENCODING(Severity.WARNING),
  UNCHECKED_CLAIM(Severity.WARNING),
  FALSE_CLAIM(Severity.WARNING),
  EMPTY_FORALL(Severity.WARNING),
  LOOKALIKE(Severity.WARNING),
  NONLINEAR(Severity.WARNING),
  UNBOUNDED(Severity.WARNING),
  ENGINE(Severity.WARNING),
  FIXED(Severity.INFO),
  INCOMPLETE(Severity.INFO),
  PROVED(Severity.INFO),
  UNUSED(Severity.HINT),
  ALWAYS_HOLDS(Severity.HINT);

  public enum Severity {
    ERROR,
    WARNING,
    INFO,
    /** Text that could go without changing the model. An editor fades it. */
    HINT;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Severity severity;

  Code(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }

  /** Whether the input is at fault, as opposed to a sound model that has no solution. */
  public boolean isBadInput() {
    return severity == Severity.ERROR && this != EMPTY_BOUND && this != CONFLICT && this != BROKEN;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
