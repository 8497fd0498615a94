package org.setm.server.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * Places as an editor counts them, for the model at {@code uri} and for its data.
 *
 * @param dataStatement stands for the cells of a workbook, which an editor cannot show
 */
public record SolvePlaces(String uri, Source model, @Nullable Span dataStatement, Pins pins) {
  public SolvePlaces in(Program program) {
    return new SolvePlaces(uri, model, program.dataStatement(), pins);
  }

  public List<?> problems(List<Problem> problems) {
    return problems.stream().map(this::problem).toList();
  }

  /** Null for a text that is in no document, such as the condition of "why not". */
  @Nullable Map<String, @Nullable Object> location(Span span) {
    Source source = span.source();
    if (source.sheet() != null) {
      return location(dataStatement != null ? dataStatement : model.span(0, 0));
    }
    Path path = source.path();
    boolean inModel = source.name().equals(model.name());
    if (!inModel && (path == null || !path.isAbsolute())) {
      return null;
    }
    return Json.object(
        "uri",
        path == null || inModel ? uri : path.normalize().toUri().toString(),
        "range",
        Json.object("start", position(source, span.start()), "end", position(source, span.end())));
  }

  private Map<String, @Nullable Object> problem(Problem problem) {
    return withPin(
        problem.span(),
        Json.object(
            "severity", problem.code().severity().label(),
            "code", problem.code().label(),
            "message", withCell(problem.message(), problem.span()),
            "location", location(problem.span()),
            "related", problem.notes().stream().map(this::note).toList()));
  }

  private Map<String, @Nullable Object> note(Problem.Note note) {
    return withPin(
        note.span(),
        Json.object(
            "message", withCell(note.message(), note.span()), "location", location(note.span())));
  }

  private Map<String, @Nullable Object> withPin(Span span, Map<String, @Nullable Object> json) {
    pins.at(span).ifPresent(condition -> json.put("pin", condition));
    return json;
  }

  private static String withCell(String message, Span span) {
    return span.source().sheet() == null ? message : span.where() + ": " + message;
  }

  private static Map<String, @Nullable Object> position(Source source, int offset) {
    int line = source.lineOf(offset);
    return Json.object("line", line, "character", offset - source.lineStart(line));
  }
}
