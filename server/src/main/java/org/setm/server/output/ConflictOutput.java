package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.Place;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.report.Cases;
import org.setm.dsl.report.CoreReport;
import org.setm.dsl.report.ShortageReport;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Constraint;

/** What {@code explain} says of a whole model. */
public final class ConflictOutput {
  private static final int MOST_DOUBTFUL_CASES = 20;

  private ConflictOutput() {}

  public static Json json(Findings findings, Json out) {
    Core core = findings.core();
    List<Constraint> conflict = core == null ? List.of() : core.constraints();
    out.field(
        "conflict",
        conflict.stream()
            .map(one -> (Place.OfConstraint) one.origin())
            .map(
                place ->
                    Json.object(
                        "file",
                        place.span().source().name(),
                        "line",
                        place.span().line(),
                        "name",
                        place.statement().label(),
                        "bindings",
                        JsonShapes.bindings(place.bindings())))
            .toList());
    shortage(findings).ifPresent(report -> out.field("shortage", ShortageOutput.json(report)));
    out.field("minimal", core != null && core.minimal());
    out.field(
        "declarations",
        declarations(findings).stream()
            .map(
                one ->
                    Json.object(
                        "file",
                        one.heading().span().source().name(),
                        "line",
                        one.heading().span().line(),
                        "name",
                        one.name()))
            .toList());
    return out.field("diagnostics", JsonShapes.diagnostics(errors(findings)));
  }

  public static String text(Findings findings) {
    Core core = findings.core();
    if (core == null) {
      return findings.status().hasSolution()
          ? "The model has a solution, so there is no conflict to explain.\n"
          : findings.limit() != null
              ? "Whether the model has a solution cannot be decided.\n\n"
                  + ProblemText.of(findings.limit())
              : "Whether the model has a solution was not decided in the time allowed; `--time-limit` allows more time.\n";
    } else if (core.constraints().isEmpty()) {
      return "No solution: a declaration contradicts itself.\n\n"
          + ProblemText.of(errors(findings).get(0));
    }
    Optional<ShortageReport> shortage = shortage(findings);
    if (shortage.isPresent()) {
      return ShortageOutput.text(shortage.get()) + minimalPart(core, shortage.get());
    }
    StringBuilder text =
        new StringBuilder(
            core.constraints().size() == 1
                ? "No solution. This cannot hold:\n\n"
                : "No solution. These cannot all hold:\n\n");
    text.append(members(core));
    List<Declaration> declarations = declarations(findings);
    text.append(declarations.isEmpty() ? "" : "\ngiven:\n\n");
    declarations.forEach(declaration -> text.append(statement(declaration.heading().span())));
    errors(findings).stream()
        .filter(problem -> problem.code() == Code.EMPTY_BOUND)
        .forEach(
            clash ->
                text.append("\nThe rules meet the clash on ")
                    .append(Names.printable(clash.span().where()))
                    .append(": ")
                    .append(Names.printable(clash.message().replace(CoreReport.NOT_MINIMAL, "")))
                    .append(".\n"));
    return text
        + (!core.minimal()
            ? "\nThe budget ended, or a size limit was reached, before this conflict was minimal, so some of it may play no part; `--time-limit` allows more time.\n"
            : core.constraints().size() == 1
                ? ""
                : "\nThis conflict is minimal: without any one member, the others can hold.\n");
  }

  /** Nothing if the whole shortage is minimal already, or if that was not settled. */
  private static String minimalPart(Core core, ShortageReport shortage) {
    long cases = shortage.shares().stream().flatMap(one -> one.cases().stream()).distinct().count();
    return core.minimal() && core.constraints().size() < cases
        ? "\nEven this part of it cannot hold, and it is minimal:\n\n" + members(core)
        : "";
  }

  private static String members(Core core) {
    return CoreReport.byStatement(core.constraints()).stream()
        .map(
            cases ->
                statement(cases.get(0).span())
                    + cases(cases, core.minimal() ? Integer.MAX_VALUE : MOST_DOUBTFUL_CASES))
        .collect(Collectors.joining());
  }

  static String cases(List<Place.OfConstraint> cases, int most) {
    List<String> blocks = Cases.blocks(cases);
    return blocks.stream()
            .limit(most)
            .map(one -> "    with " + Names.printable(one) + "\n")
            .collect(Collectors.joining())
        + (blocks.size() > most
            ? "    and others, "
                + Words.number(cases.size())
                + " cases in all, which `--json` lists\n"
            : "");
  }

  private static Optional<ShortageReport> shortage(Findings findings) {
    return Optional.ofNullable(findings.analysis().reduction()).flatMap(ShortageReport::of);
  }

  static String statement(Span span) {
    return Names.printable(span.source().name() + ":" + span.line() + ": " + span.shortened(160))
        + "\n";
  }

  private static List<Declaration> declarations(Findings findings) {
    Core core = findings.core();
    return core == null
        ? List.of()
        : CoreReport.declarations(requireNonNull(findings.analysis().ground()), core);
  }

  private static List<Problem> errors(Findings findings) {
    return findings.problems().stream()
        .filter(problem -> problem.code().severity() == Code.Severity.ERROR)
        .toList();
  }
}
