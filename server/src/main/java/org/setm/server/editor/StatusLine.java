package org.setm.server.editor;

import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.engine.explain.Core;

/** Where a model stands, in a few words and in a sentence. */
public record StatusLine(State state, String text, String detail) {
  public enum State {
    ANALYSING,
    SEARCHING,
    SOLVABLE,
    UNIQUE,
    UNSATISFIABLE,
    UNDECIDED,
    INVALID
  }

  public static final StatusLine ANALYSING =
      new StatusLine(State.ANALYSING, "Analysing", "The model is being read and reduced.");

  public static StatusLine of(Findings findings) {
    return switch (findings.status()) {
      case INVALID ->
          new StatusLine(State.INVALID, "Has errors", "Search starts once the errors are gone.");
      case UNSATISFIABLE ->
          new StatusLine(
              State.UNSATISFIABLE,
              "No solution",
              findings.hasShortage()
                  ? "The rules find a shortage, which is underlined."
                  : (findings.analysis().isRefuted()
                          ? "The rules find a contradiction."
                          : "Search has proved that there is no solution.")
                      + conflict(findings.core()));
      case UNIQUE ->
          new StatusLine(
              State.UNIQUE, "Exactly one solution", "There is a solution, and no other.");
      case SEVERAL ->
          new StatusLine(State.SOLVABLE, "Solvable", "There is more than one solution.");
      case SOLVABLE ->
          new StatusLine(
              State.SOLVABLE,
              "Solvable",
              "There is a solution. Whether there is another is not known.");
      case UNDECIDED ->
          findings.limit() != null
              ? new StatusLine(
                  State.UNDECIDED,
                  findings.limit().code() == Code.TOO_LARGE ? "Too large to search" : "Not linear",
                  "The rules find no contradiction. On "
                      + findings.limit().span().where()
                      + ", "
                      + findings.limit().message()
                      + ".")
              : findings.finished()
                  ? new StatusLine(
                      State.UNDECIDED,
                      "Not decided in the budget",
                      "The rules find no contradiction, and the background search did not get to an answer. Solve the model to search for longer.")
                  : new StatusLine(
                      State.SEARCHING,
                      "Searching",
                      "The rules find no contradiction. Search is looking for a solution.");
    };
  }

  static StatusLine failed(Problem fault) {
    return new StatusLine(State.UNDECIDED, "Not decided", fault.message());
  }

  private static String conflict(@Nullable Core core) {
    return core == null || core.constraints().isEmpty()
        ? ""
        : core.minimal()
            ? " A minimal conflict is underlined."
            : " A conflict is underlined; it was not shown to be minimal.";
  }
}
