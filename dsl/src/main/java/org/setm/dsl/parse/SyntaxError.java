package org.setm.dsl.parse;

import java.util.List;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;

/** A syntax error, by its offsets in the text. */
public record SyntaxError(int start, int end, String message, List<Edit> fixes) {
  /** A cure: the text between the offsets gives way to the replacement. */
  public record Edit(String title, int start, int end, String replacement) {}

  public SyntaxError(int start, int end, String message) {
    this(start, end, message, List.of());
  }

  SyntaxError offering(List<Edit> edits) {
    return new SyntaxError(start, end, message, edits);
  }

  public Problem in(Source source) {
    return new Problem(
        Code.SYNTAX,
        source.span(start, end),
        message,
        List.of(),
        fixes.stream()
            .map(
                edit ->
                    new Problem.Fix(
                        edit.title, source.span(edit.start, edit.end), edit.replacement))
            .toList());
  }
}
