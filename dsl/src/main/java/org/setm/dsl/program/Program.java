package org.setm.dsl.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.engine.model.End;

/**
 * The statements of a model that passed the type checker, and the problems of those that did not.
 *
 * @param declarations in the order of the text
 * @param definitions the {@code def}s with no parameters, the shown values among them
 * @param mentions each place where a declaration's name is used
 * @param dataStatement the first {@code data} statement, if there is one
 * @param dataReadings how each data file was read
 * @param hasItsData false if data is missing or broken, so that the parameters cannot be trusted
 * @param symbols every name in the text, those in the statements with errors too
 */
public record Program(
    Source source,
    List<Declaration> declarations,
    List<Condition> conditions,
    List<Condition> claims,
    List<Goal> goals,
    List<Shown> shown,
    List<Form.Instance> definitions,
    List<Mention> mentions,
    List<Problem> problems,
    @Nullable Span dataStatement,
    List<DataReading> dataReadings,
    boolean hasItsData,
    Symbols symbols) {

  public Program withProblems(List<Problem> more) {
    List<Problem> all = Stream.concat(more.stream(), problems.stream()).toList();
    return new Program(
        source,
        declarations,
        conditions,
        claims,
        goals,
        shown,
        definitions,
        mentions,
        all,
        dataStatement,
        dataReadings,
        hasItsData,
        symbols);
  }

  /** The same model, with one of its files as the {@link #source}. */
  public Optional<Program> seenFrom(Path file) {
    return symbols
        .seenFrom(file)
        .map(
            seen ->
                new Program(
                    seen.source(),
                    declarations,
                    conditions,
                    claims,
                    goals,
                    shown,
                    definitions,
                    mentions,
                    problems,
                    dataStatement,
                    dataReadings,
                    hasItsData,
                    seen));
  }

  /** A {@code constraint} or {@code assert} statement, or a goal. */
  public record Condition(@Nullable String label, Span span, Expr body, boolean isObjective) {
    /** The name of the text that holds the condition of {@code why-not}. */
    public static final String ASKED = "condition";

    public Condition(@Nullable String label, Span span, Expr body) {
      this(label, span, body, false);
    }

    public boolean isAsked() {
      return span.source().name().equals(ASKED);
    }
  }

  /**
   * A {@code minimize} or {@code maximize} statement, whose body is a number, or a wish, whose body
   * is a condition.
   *
   * @param loops a wish's generators, which its weight and its body see
   */
  public record Goal(
      Condition statement,
      Kind kind,
      List<Form.Loop> loops,
      @Nullable Expr weight,
      @Nullable Expr priority) {
    public enum Kind {
      MINIMIZE,
      MAXIMIZE,
      PREFER
    }

    public End best() {
      return kind == Kind.MAXIMIZE ? End.GREATEST : End.LEAST;
    }

    public boolean isRational() {
      return statement.body().type() == Basic.RATIONAL
          || (weight != null && weight.type() == Basic.RATIONAL);
    }
  }

  /** A {@code show} statement. */
  public record Shown(String name, Expr body) {}

  public record Mention(Span span, Declaration declaration) {}
}
