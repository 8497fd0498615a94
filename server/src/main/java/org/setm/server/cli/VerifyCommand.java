package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.io.formula.Formula;
import org.setm.dsl.io.plan.PlanFile;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.verify.FormulaVerification;
import org.setm.dsl.verify.Verification;
import org.setm.engine.base.Budget;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import org.setm.server.output.VerifyOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    sortOptions = false,
    description = "Check values against a model, and name each constraint that they break.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm solve examples/rota.setm --output plan.xlsx",
      "  setm verify examples/rota.setm plan.xlsx",
      "  setm solve examples/queens.setm --json > answer.json",
      "  setm verify examples/queens.setm answer.json"
    })
final class VerifyCommand extends ModelCommand {
  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A plan (.xlsx, .csv or .json), or one entry of `solutions`.")
  Path solution;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 1,
      description = "Search this long for values of what the plan lacks: 60 by default.")
  double seconds = 60;

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    Problems notes = new Problems();
    if (isFormula()) {
      Formula formula = formula();
      Source values = terminal.read(solution, notes);
      terminal.warn(notes.toList());
      return report(FormulaVerification.of(formula, values), values, List.of());
    }
    Analysis analysis = Analysis.grounded(program(), Budget.unlimited());
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    GroundModel ground = requireNonNull(analysis.ground());
    PlanFile file =
        notes
            .attempt(
                () ->
                    Terminal.isStandardInput(solution)
                        ? PlanFile.read(terminal.read(solution, notes), ground, notes)
                        : PlanFile.read(solution, ground, notes))
            .orElse(null);
    if (file == null) {
      return fail(notes.toList());
    }
    terminal.warn(notes.toList());
    terminal.warn(analysis.problems());
    Budget budget = Budget.ofSeconds(seconds);
    terminal.onInterrupt(budget);
    return report(
        Verification.of(analysis.program(), ground, file, budget),
        analysis.program().source(),
        notes.toList());
  }

  private Exit report(Verification result, Source source, List<Problem> notes) {
    if (json) {
      Json object = VerifyOutput.json(result, new Json(terminal.out), source);
      (notes.isEmpty() ? object : object.field("diagnostics", JsonShapes.diagnostics(notes))).end();
    } else {
      terminal.print(VerifyOutput.text(result, isFormula() ? "formula" : "model"));
    }
    return !result.broken().isEmpty()
        ? Exit.REFUTED
        : result.decided() ? Exit.SUCCESS : Exit.UNDECIDED;
  }
}
