package org.setm.dsl.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.DataCells;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Constraint;
import org.setm.engine.reduce.Reduction;

/**
 * Tells a conflict as an error on each of its constraints, with the others, the declarations and
 * its cells of the data as related places.
 */
public final class CoreReport {
  public static final String NOT_MINIMAL =
      "; this conflict was not shown to be minimal, so some of it may play no part";

  private static final int MOST_NAMED = 3;
  private static final int MOST_CASES = 8;
  private static final int MOST_NOTES = 20;

  private final List<List<Place.OfConstraint>> statements;
  private final List<Declaration> declarations;
  private final boolean minimal;
  private final DataCells data = new DataCells(Budget.unlimited());

  private CoreReport(GroundModel ground, Core core) {
    statements = byStatement(core.constraints());
    declarations = declarations(ground, core);
    minimal = core.minimal();
  }

  /** {@code clash} is what reduction said of the whole model, if it found a contradiction. */
  public static List<Problem> of(
      GroundModel ground, Core core, @Nullable Problem clash, Budget budget) {
    if (core.constraints().isEmpty()) {
      return List.of(requireNonNull(clash));
    }
    Problem own = clash;
    if (clash != null) {
      Reduction reduction = Reduction.of(ground.model().about(core.constraints()), budget);
      if (reduction.shortage().isPresent()) {
        // A minimal conflict is only just short, so the totals are those of its whole statements.
        Set<Object> statements =
            core.constraints().stream()
                .map(one -> one.origin().group())
                .collect(Collectors.toSet());
        Reduction whole =
            Reduction.of(
                ground
                    .model()
                    .about(
                        ground.model().constraints().stream()
                            .filter(one -> statements.contains(one.origin().group()))
                            .toList()),
                budget);
        reduction = whole.shortage().isPresent() ? whole : reduction;
      }
      own =
          reduction.conflict() != null
              ? ConflictReport.of(ground, reduction)
              : core.minimal() ? null : clash;
    }
    CoreReport report = new CoreReport(ground, core);
    List<Problem> problems = new ArrayList<>();
    for (List<Place.OfConstraint> cases : report.statements) {
      problems.add(
          report.problem(
              cases, own != null && own.span().equals(cases.get(0).span()) ? own : null));
    }
    return problems;
  }

  /** The instances of each statement, in the order of the text. */
  public static List<List<Place.OfConstraint>> byStatement(List<Constraint> constraints) {
    Map<Span, List<Place.OfConstraint>> cases = new TreeMap<>(Span.BY_START);
    for (Constraint constraint : constraints) {
      Place.OfConstraint place = (Place.OfConstraint) constraint.origin();
      cases.computeIfAbsent(place.span(), span -> new ArrayList<>()).add(place);
    }
    return List.copyOf(cases.values());
  }

  /** The declarations of the variables that a conflict is about. */
  public static List<Declaration> declarations(GroundModel ground, Core core) {
    return ground.model().about(core.constraints()).variables().stream()
        .map(variable -> ((Place.OfVariable) variable.origin()).declaration())
        .distinct()
        .toList();
  }

  private Problem problem(List<Place.OfConstraint> cases, @Nullable Problem clash) {
    Program.Condition statement = cases.get(0).statement();
    List<List<Place.OfConstraint>> others =
        statements.stream()
            .filter(one -> one.get(0).statement() != statement)
            .limit(MOST_NOTES)
            .toList();
    List<Problem.Note> notes = new ArrayList<>();
    if (clash != null && cases.size() > 1) {
      notes.add(partOf(cases));
    }
    others.forEach(other -> notes.add(partOf(other)));
    declarations.stream()
        .limit(MOST_NOTES)
        .forEach(
            declaration ->
                notes.add(
                    new Problem.Note(
                        declaration.heading().span(),
                        "`" + declaration.name() + "` is declared here")));
    if (minimal) {
      data.readBy(cases.stream().limit(MOST_NOTES).toList()).stream()
          .limit(MOST_NOTES)
          .forEach(
              cell ->
                  notes.add(
                      new Problem.Note(cell.span(), "`" + cell.name() + "` is " + cell.value())));
    }
    String message =
        (clash != null ? clash.message() : together(cases, others)) + (minimal ? "" : NOT_MINIMAL);
    return new Problem(
            clash != null ? Code.EMPTY_BOUND : Code.CONFLICT, statement.span(), message, notes)
        .offering(commentOut(statement));
  }

  private String together(List<Place.OfConstraint> cases, List<List<Place.OfConstraint>> others) {
    String subject = ConflictReport.subject(cases.get(0));
    String cannot = " cannot " + ConflictReport.verb(cases.get(0));
    if (others.isEmpty()) {
      return cases.size() == 1
          ? subject + cannot + " within the declared bounds" + when(cases)
          : subject + cannot + " in all of these cases at once" + when(cases);
    }
    int count = statements.size() - 1;
    List<String> names =
        new ArrayList<>(
            others.stream()
                .limit(count > MOST_NAMED + 1 ? MOST_NAMED : count)
                .map(other -> name(other.get(0).statement()))
                .toList());
    String last =
        names.size() < count
            ? Words.number(count - names.size()) + " more constraints"
            : names.remove(names.size() - 1);
    return subject
        + when(cases)
        + cannot
        + " together with "
        + (names.isEmpty() ? "" : String.join(", ", names) + " and ")
        + last;
  }

  private static Problem.Note partOf(List<Place.OfConstraint> cases) {
    return new Problem.Note(cases.get(0).span(), ConflictReport.part(cases.get(0)) + when(cases));
  }

  private static String when(List<Place.OfConstraint> cases) {
    return Cases.when(cases, MOST_CASES);
  }

  static String name(Program.Condition statement) {
    return statement.label() != null
        ? "`" + statement.label() + "`"
        : statement.isAsked()
            ? "the condition"
            : (statement.isObjective() ? "the objective on " : "the constraint on ")
                + statement.span().where();
  }

  static Problem.Fix commentOut(Program.Condition statement) {
    Span span = statement.span();
    Source source = span.source();
    String rest =
        source.text().substring(span.end(), source.lineEnd(source.lineOf(span.end()))).strip();
    // What follows on the last line must not be swept into the comment.
    String lineBreak =
        rest.isEmpty() || rest.startsWith("//")
            ? ""
            : source.text().contains("\r\n") ? "\r\n" : "\n";
    return new Problem.Fix(
        "Comment out " + name(statement),
        span,
        "// " + span.text().replaceAll("\r\n|\r|\n", "$0// ") + lineBreak);
  }
}
