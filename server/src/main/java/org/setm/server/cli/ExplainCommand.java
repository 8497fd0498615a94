package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.ground.Place;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Variable;
import org.setm.server.editor.HoverText;
import org.setm.server.editor.Hovers;
import org.setm.server.editor.VariableHover;
import org.setm.server.output.ConflictOutput;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    sortOptions = false,
    description = "Say why there is no solution, or why a variable has its bounds.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm explain examples/golfers.setm -D groups=2 -D perGroup=2",
      "  setm explain examples/picnic.setm Shoppers",
      "  setm explain examples/sudoku.setm 'Places[8]' --json"
    })
final class ExplainCommand extends ModelCommand {
  private static final double CONFLICT_SECONDS = 60;
  private static final int MOST_REASONS = 200;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "VARIABLE",
      description = "A variable, an array, or a part of one such as 'x[2, 1]'.")
  @Nullable String variable;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 1,
      description = "Search for this long: 60 by default, and 5 for a variable.")
  @Nullable Double seconds;

  ExplainCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    Analysis analysis = Analysis.reduced(program(), Budget.unlimited());
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    terminal.warn(
        analysis.problems().stream()
            .filter(problem -> problem.code().severity() == Code.Severity.WARNING)
            .toList());
    return variable == null
        ? conflict(analysis)
        : bounds(analysis, VariableNames.find(variable, requireNonNull(analysis.ground())));
  }

  private Exit conflict(Analysis analysis) {
    Findings findings = investigate(analysis, Investigation.Goal.CONFLICT, CONFLICT_SECONDS);
    if (findings.status() == Findings.Status.UNDECIDED
        && findings.limit() != null
        && findings.limit().code().isBadInput()) {
      return fail(List.of(findings.limit()));
    } else if (json) {
      ConflictOutput.json(
              findings, new Json(terminal.out).field("status", JsonShapes.status(findings)))
          .end();
    } else {
      terminal.print(ConflictOutput.text(findings));
      if (analysis.reduction() != null && analysis.reduction().shortage().isPresent()) {
        terminal.print("\n`setm repair` finds the least relaxation that gives a solution.\n");
      }
    }
    return findings.status() == Findings.Status.UNSATISFIABLE
        ? Exit.REFUTED
        : findings.status().hasSolution() ? Exit.SUCCESS : Exit.UNDECIDED;
  }

  private Exit bounds(Analysis analysis, List<Variable> variables) {
    Findings findings =
        investigate(analysis, Investigation.Goal.BOUNDS, Investigation.USUAL_SECONDS);
    VariableHover hovers = new VariableHover(findings);
    Map<String, Object> shapes = new LinkedHashMap<>();
    for (Variable one : variables) {
      Place.OfVariable place = (Place.OfVariable) one.origin();
      HoverText text = hovers.one(one.term(), place.span(), MOST_REASONS);
      if (json) {
        Map<String, @Nullable Object> shape =
            JsonShapes.bounds(one.term(), place.type(), findings.bounds());
        shape.putAll(
            Json.object(
                "exact", findings.isExact(one), "reasons", JsonShapes.reasons(text.reasons())));
        shapes.put(TermText.key(place), shape);
      } else {
        terminal.print((one == variables.get(0) ? "" : "\n") + text.plain() + "\n");
      }
    }
    if (json) {
      new Json(terminal.out)
          .field("status", JsonShapes.status(findings))
          .field("variables", shapes)
          .end();
    } else {
      Hovers.caveats(findings).forEach(caveat -> terminal.print("\n" + caveat + "\n"));
      if (findings.status() != Findings.Status.UNSATISFIABLE
          && !variables.stream()
              .allMatch(one -> findings.isExact(one) || findings.bounds().isFixed(one.term()))) {
        terminal.print(
            "\nSearch has not shown that these bounds are the tightest"
                + (findings.limit() == null ? ".\n" : ": " + findings.limit().message() + ".\n"));
      }
    }
    return findings.status() == Findings.Status.UNSATISFIABLE ? Exit.REFUTED : Exit.SUCCESS;
  }

  private Findings investigate(Analysis analysis, Investigation.Goal goal, double usualSeconds) {
    return Investigation.run(
        analysis,
        Set.of(goal),
        Budget.ofSeconds(seconds != null ? seconds : usualSeconds),
        found -> {});
  }
}
