package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.ground.Place;
import org.setm.dsl.report.BoundsText;
import org.setm.dsl.report.SolvedForms;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.server.output.Json;
import org.setm.server.output.JsonShapes;
import picocli.CommandLine.Command;

@Command(
    name = "reduce",
    sortOptions = false,
    description = "Show each variable's bounds after reduction, with no search.",
    footerHeading = "%nExamples:%n",
    footer = {"  setm reduce examples/picnic.setm", "  setm reduce examples/sudoku.setm --json"})
final class ReduceCommand extends ModelCommand {
  ReduceCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    Analysis analysis = Analysis.reduced(program(), Budget.unlimited());
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    Bounds bounds = requireNonNull(analysis.reduction()).bounds();
    List<Variable> variables =
        analysis.isRefuted() ? List.of() : requireNonNull(analysis.ground()).model().variables();
    boolean solved = analysis.isSolved();

    if (json) {
      Json result =
          new Json(terminal.out)
              .field("status", analysis.isRefuted() ? "unsatisfiable" : solved ? "solved" : "open")
              .field("variables", JsonShapes.reduced(analysis));
      List<Problem> remarks = remarks(analysis.problems());
      (remarks.isEmpty() ? result : result.field("diagnostics", JsonShapes.diagnostics(remarks)))
          .end();
    } else {
      terminal.warn(remarks(analysis.problems()));
      SolvedForms forms = new SolvedForms(requireNonNull(analysis.ground()), bounds);
      variables.forEach(
          variable ->
              terminal.print(
                  BoundsText.line(
                          variable.term(),
                          (Place.OfVariable) variable.origin(),
                          bounds,
                          Integer.MAX_VALUE)
                      + forms
                          .of(variable.term(), Integer.MAX_VALUE)
                          .map(form -> ", and equals " + form)
                          .orElse("")
                      + "\n"));
      long fixed = variables.stream().filter(variable -> bounds.isFixed(variable.term())).count();
      String open =
          "Reduction fixes "
              + Words.number(fixed)
              + " of "
              + Words.count(variables.size(), "variable", "variables");
      terminal.print(
          "// "
              + (analysis.isRefuted()
                  ? "No solution: reduction finds a contradiction"
                  : solved ? "Solved by reduction alone" : open)
              + "\n");
    }
    return Exit.after(analysis.problems());
  }

  /** The bounds themselves show which sets are fixed. */
  private static List<Problem> remarks(List<Problem> problems) {
    return problems.stream()
        .filter(
            problem ->
                problem.code() != Code.FIXED && problem.code().severity() != Code.Severity.HINT)
        .toList();
  }
}
