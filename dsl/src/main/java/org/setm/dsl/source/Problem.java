package org.setm.dsl.source;

import java.util.List;
import java.util.stream.Stream;

/** Something to tell the user about a place. */
public record Problem(Code code, Span span, String message, List<Note> notes, List<Fix> fixes) {
  /** Another place that has a part in the problem. */
  public record Note(Span span, String message) {}

  /** An edit that the editor offers as a cure: the span's text gives way to the replacement. */
  public record Fix(String title, Span span, String replacement) {}

  public Problem(Code code, Span span, String message) {
    this(code, span, message, List.of());
  }

  public Problem(Code code, Span span, String message, List<Note> notes) {
    this(code, span, message, notes, List.of());
  }

  public Problem noting(Span other, String note) {
    return new Problem(code, span, message, plus(notes, new Note(other, note)), fixes);
  }

  public Problem offering(Fix fix) {
    return new Problem(code, span, message, notes, plus(fixes, fix));
  }

  /** The same, at places that a user can see. An edit of a text in no document is no cure. */
  Problem shown() {
    List<Note> placed =
        notes.stream().map(note -> new Note(note.span.shown(), note.message)).toList();
    return span.source().standIn() == null
        ? new Problem(code, span, message, placed, fixes)
        : new Problem(code, span.shown(), span.source().name() + ": " + message, placed);
  }

  public static boolean anyBadInput(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> problem.code.isBadInput());
  }

  private static <T> List<T> plus(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
