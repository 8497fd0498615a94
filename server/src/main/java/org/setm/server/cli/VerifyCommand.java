package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.Place;
import org.setm.dsl.io.formula.Formula;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.verify.FormulaVerification;
import org.setm.dsl.verify.Verification;
import org.setm.engine.base.Budget;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import org.setm.server.output.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    sortOptions = false,
    description = "Check values against a model, and name each constraint that they break.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm solve examples/queens.setm --json > answer.json",
      "  setm verify examples/queens.setm answer.json"
    })
final class VerifyCommand extends ModelCommand {
  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A JSON file: one entry of `solutions`, or the whole output of `solve --json`.")
  Path solution;

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    if (isFormula()) {
      Formula formula = formula();
      return report(FormulaVerification.of(formula, values()));
    }
    Analysis analysis = Analysis.grounded(program(), Budget.unlimited());
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    Verification result =
        Verification.of(analysis.program(), requireNonNull(analysis.ground()), values());
    terminal.warn(analysis.problems());
    return report(result);
  }

  private Source values() {
    Problems ofFile = new Problems();
    Source source = terminal.read(solution, ofFile);
    terminal.warn(ofFile.toList());
    return source;
  }

  private Exit report(Verification result) {
    if (json) {
      new Json(terminal.out)
          .field("valid", result.broken().isEmpty())
          .field("broken", result.broken().stream().map(VerifyCommand::shape).toList())
          .end();
    } else if (result.broken().isEmpty()) {
      terminal.print(
          (result.solutions() == 1
                  ? "The values satisfy"
                  : "All " + result.solutions() + " solutions satisfy")
              + (isFormula() ? " the formula.\n" : " the model.\n"));
    } else {
      for (Verification.Breach breach : result.broken()) {
        Problem problem = breach.problem();
        String which = result.solutions() == 1 ? "" : "in solution " + breach.solution() + ", ";
        terminal.print(
            ProblemText.of(new Problem(problem.code(), problem.span(), which + problem.message())));
      }
    }
    return result.broken().isEmpty() ? Exit.SUCCESS : Exit.REFUTED;
  }

  private static Map<String, @Nullable Object> shape(Verification.Breach breach) {
    Place place = breach.place();
    String name =
        place instanceof Place.OfConstraint constraint
            ? constraint.statement().label()
            : place instanceof Place.OfVariable variable ? TermText.key(variable) : null;
    Environment bindings =
        place instanceof Place.OfConstraint constraint ? constraint.bindings() : null;
    return Json.object(
        "solution",
        breach.solution(),
        "file",
        place.span().source().name(),
        "line",
        place.span().line(),
        "name",
        name,
        "bindings",
        JsonShapes.bindings(bindings),
        "message",
        breach.problem().message());
  }
}
