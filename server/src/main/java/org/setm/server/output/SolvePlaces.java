package org.setm.server.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** Places as an editor counts them, for the model at {@code uri} and for its data. */
public record SolvePlaces(String uri, Source model) {
  public List<?> problems(List<Problem> problems) {
    return problems.stream().map(this::problem).toList();
  }

  Map<String, @Nullable Object> location(Span span) {
    Source source = span.source();
    Path path = source.path();
    boolean inModel = path == null || source.name().equals(model.name());
    return Json.object(
        "uri",
        path == null || inModel ? uri : path.normalize().toUri().toString(),
        "range",
        Json.object("start", position(source, span.start()), "end", position(source, span.end())));
  }

  private Map<String, @Nullable Object> problem(Problem problem) {
    return Json.object(
        "severity", problem.code().severity().label(),
        "code", problem.code().label(),
        "message", problem.message(),
        "location", location(problem.span()),
        "related", problem.notes().stream().map(this::note).toList());
  }

  private Map<String, @Nullable Object> note(Problem.Note note) {
    return Json.object("message", note.message(), "location", location(note.span()));
  }

  private static Map<String, @Nullable Object> position(Source source, int offset) {
    int line = source.lineOf(offset);
    return Json.object("line", line, "character", offset - source.lineStart(line));
  }
}
