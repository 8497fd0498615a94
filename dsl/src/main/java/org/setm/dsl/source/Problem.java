package org.setm.dsl.source;

import java.util.ArrayList;
import java.util.List;

/** Something to tell the user about a place. */
public record Problem(Code code, Span span, String message, List<Note> notes) {
  /** Another place that has a part in the problem. */
  public record Note(Span span, String message) {}

  public Problem(Code code, Span span, String message) {
    this(code, span, message, List.of());
  }

  public Problem noting(Span other, String note) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(other, note));
    return new Problem(code, span, message, List.copyOf(more));
  }

  public static boolean anyBadInput(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> problem.code.isBadInput());
  }
}
