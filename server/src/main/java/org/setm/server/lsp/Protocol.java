package org.setm.server.lsp;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.server.editor.Revision;

/** Translates places, edits and problems to and from the protocol's types. */
final class Protocol {
  private static final int MOST_DIAGNOSTICS = 500;

  private Protocol() {}

  static int offset(Source source, Position position) {
    return source.offsetOf(position.getLine(), position.getCharacter());
  }

  static Range range(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  static String edited(Source source, List<TextDocumentContentChangeEvent> changes) {
    Source current = source;
    for (TextDocumentContentChangeEvent change : changes) {
      String text = current.text();
      int start = change.getRange() == null ? 0 : offset(current, change.getRange().getStart());
      int end =
          change.getRange() == null
              ? text.length()
              : Math.max(start, offset(current, change.getRange().getEnd()));
      current =
          new Source(
              source.name(),
              source.path(),
              text.substring(0, start) + change.getText() + text.substring(end));
    }
    return current.text();
  }

  static PublishDiagnosticsParams diagnostics(Revision revision, List<Problem> problems) {
    List<Diagnostic> diagnostics =
        problems.stream()
            .sorted(Comparator.comparing(problem -> problem.code().severity()))
            .limit(MOST_DIAGNOSTICS)
            .map(problem -> diagnostic(shownIn(revision, problem), revision))
            .distinct()
            .toList();
    return new PublishDiagnosticsParams(revision.uri(), diagnostics, revision.version());
  }

  /**
   * The problems in a file that is not an open model. Models that share the file may each have
   * found the same one.
   */
  static PublishDiagnosticsParams diagnostics(
      Path dataFile, List<Problem> problems, Revision model) {
    return new PublishDiagnosticsParams(
        dataFile.toUri().toString(),
        problems.stream()
            .map(problem -> diagnostic(problem, model))
            .distinct()
            .limit(MOST_DIAGNOSTICS)
            .toList());
  }

  static Problem shownIn(Revision revision, Problem problem) {
    return isIn(revision, problem.span()) ? problem : moved(problem, revision);
  }

  /**
   * A problem in another file is also shown on the statement that names the file, with a link into
   * it.
   */
  private static Problem moved(Problem problem, Revision revision) {
    Span span = problem.span();
    Optional<Program> program = revision.program().getNow(Optional.empty());
    boolean included = program.filter(one -> one.symbols().isInParts(span)).isPresent();
    Span anchor =
        program
            .flatMap(
                one ->
                    Optional.ofNullable(included ? span : one.dataStatement())
                        .flatMap(one.symbols()::wayTo))
            .orElse(revision.source().span(0, 0));
    String file =
        span.source().path() == null
            ? span.source().name()
            : String.valueOf(span.source().path().getFileName());
    Problem moved =
        new Problem(
            problem.code(),
            anchor,
            file
                + ", "
                + (span.source().sheet() == null ? "line " + span.line() : span.where())
                + ": "
                + problem.message(),
            problem.notes());
    return span.source().sheet() != null
        ? moved
        : moved.noting(span, included ? "the place in the included file" : "the place in the data");
  }

  static Diagnostic diagnostic(Problem problem, Revision revision) {
    DiagnosticSeverity severity =
        switch (problem.code().severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
          case HINT -> DiagnosticSeverity.Hint;
        };
    Diagnostic diagnostic =
        new Diagnostic(
            range(problem.span()), problem.message(), severity, "setm", problem.code().label());
    if (severity == DiagnosticSeverity.Hint) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (!problem.notes().isEmpty()) {
      diagnostic.setRelatedInformation(
          problem.notes().stream()
              .map(
                  note ->
                      new DiagnosticRelatedInformation(
                          location(note.span(), revision),
                          note.span().source().sheet() == null
                              ? note.message()
                              : note.span().where() + ": " + note.message()))
              .toList());
    }
    return diagnostic;
  }

  /** An editor cannot show a cell, so the model's {@code data} statement stands for it. */
  static Location location(Span span, Revision revision) {
    if (span.source().standIn() != null) {
      return location(span.shown(), revision);
    } else if (span.source().sheet() != null) {
      Optional<Span> statement =
          revision.program().getNow(Optional.empty()).map(Program::dataStatement);
      return location(statement.orElse(revision.source().span(0, 0)), revision);
    }
    Path path = span.source().path();
    return new Location(
        path == null || isIn(revision, span) ? revision.uri() : path.normalize().toUri().toString(),
        range(span));
  }

  static boolean isIn(Revision revision, Span span) {
    return span.source().name().equals(revision.source().name());
  }

  static Position position(Source source, int offset) {
    int line = source.lineOf(offset);
    return new Position(line, offset - source.lineStart(line));
  }
}
