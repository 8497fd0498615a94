package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.LinearText;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Words;
import org.setm.engine.linear.Inequality;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Projection;

/** What {@code project} prints. Without reals, each combination is written as it comes. */
public final class ProjectionOutput {
  private final GroundModel ground;
  private final List<Variable> kept;
  private final Consumer<CharSequence> text;
  private final @Nullable Json json;
  private final boolean anyReal;
  private final List<List<String>> cases = new ArrayList<>();
  private long count;

  /** It writes JSON if it is given an object, and else text. */
  public ProjectionOutput(
      GroundModel ground, List<Variable> kept, Consumer<CharSequence> text, @Nullable Json json) {
    this.ground = ground;
    this.kept = kept;
    this.text = text;
    this.json = json;
    anyReal = kept.stream().anyMatch(one -> one.term() instanceof RealTerm);
    if (json != null) {
      json.beginList("cases");
    }
  }

  public long count() {
    return count;
  }

  public void add(Projection.Case one) {
    count++;
    List<Solutions.Entry> values =
        kept.stream()
            .filter(variable -> !(variable.term() instanceof RealTerm))
            .map(
                variable ->
                    Solutions.entryOf(
                        variable, one.solution(), json != null ? TermText::key : TermText::name))
            .toList();
    List<String> constraints =
        one.constraints().stream()
            .map(row -> LinearText.of(ground).inequality(row, subjectOf(row)))
            .toList();
    if (json != null) {
      json.item(
          Json.object(
              "values",
              JsonShapes.solution(values, ((Place) kept.get(0).origin()).span().source()),
              "constraints",
              constraints));
      return;
    }
    List<String> equalities =
        values.stream()
            .map(
                entry ->
                    entry.name()
                        + " = "
                        + ValueText.of(
                            requireNonNull(entry.value()), entry.type(), Integer.MAX_VALUE))
            .toList();
    if (anyReal) {
      cases.add(Stream.concat(equalities.stream(), constraints.stream()).toList());
    } else {
      text.accept(String.join("; ", equalities) + ";\n");
    }
  }

  /** {@code complete} says whether the cases hold every solution. */
  public void finish(boolean complete, List<Problem> problems) {
    if (json != null) {
      json.endList();
      json.field("status", count > 0 ? "satisfiable" : complete ? "unsatisfiable" : "unknown")
          .field("complete", complete)
          .field("count", count)
          .field("diagnostics", JsonShapes.diagnostics(problems))
          .end();
      return;
    } else if (cases.stream().anyMatch(List::isEmpty)) {
      text.accept("constraint true;\n");
    } else if (cases.size() == 1) {
      cases.get(0).forEach(part -> text.accept("constraint " + part + ";\n"));
    } else if (!cases.isEmpty()) {
      text.accept(
          cases.stream()
              .map(
                  parts ->
                      parts.size() == 1 ? parts.get(0) : "(" + String.join(" and ", parts) + ")")
              .collect(Collectors.joining("\n  or ", "constraint\n  ", ";\n")));
    }
    text.accept(
        count == 0
            ? (complete ? "// No solution\n" : "// No answer\n")
            : !complete
                ? "// The search did not end, so there may be more solutions than these\n"
                : anyReal
                    ? ""
                    : "// Exactly " + Words.count(count, "combination", "combinations") + "\n");
  }

  /** An equation is solved for the first of its variables that the user named. */
  private @Nullable RealTerm subjectOf(Inequality row) {
    return row.relation() != Inequality.Relation.EQUAL
        ? null
        : (RealTerm)
            kept.stream()
                .map(Variable::term)
                .filter(
                    term ->
                        term instanceof RealTerm real && row.form().weightOf(real).signum() != 0)
                .findFirst()
                .orElseThrow();
  }
}
