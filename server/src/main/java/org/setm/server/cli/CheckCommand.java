package org.setm.server.cli;

import java.util.EnumSet;
import java.util.List;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.FormulaFile;
import org.setm.dsl.analysis.Investigation;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.server.output.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    sortOptions = false,
    description = "Show what the editor would: errors, conflicts and false claims.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm check examples/picnic.setm",
      "  setm check examples/golfers.setm -D weeks=6 --json"
    })
final class CheckCommand extends ModelCommand {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 1,
      description = "Search for this long after reduction: 5 by default, and 0 for no search.")
  double seconds = Investigation.USUAL_SECONDS;

  @Option(
      names = "--verbose",
      order = 2,
      description = "Say on standard error how each data file was read.")
  boolean verbose;

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    return isFormula() ? checkFormula() : checkModel();
  }

  private Exit checkFormula() {
    FormulaFile file = formulaFile();
    boolean decided = file.check(seconds);
    Exit exit = report(file.problems().toList());
    if (!decided && seconds > 0) {
      terminal.err.println(
          "setm: whether the formula has a solution was not decided in the time allowed");
    }
    return exit;
  }

  private Exit checkModel() {
    Program program = program();
    if (verbose) {
      program.dataReadings().forEach(reading -> reading.lines().forEach(terminal.err::println));
    }
    Analysis analysis = Analysis.reduced(program, Budget.unlimited());
    Findings findings =
        seconds == 0
            ? Findings.of(analysis)
            : Investigation.run(
                analysis,
                EnumSet.complementOf(EnumSet.of(Investigation.Goal.BOUNDS)),
                Budget.ofSeconds(seconds),
                found -> {});
    Exit exit = report(findings.problems());
    if (findings.status() == Findings.Status.UNDECIDED && seconds > 0) {
      Problem limit = findings.limit();
      terminal.err.println(
          "setm: whether the model has a solution was not decided"
              + (limit == null
                  ? " in the time allowed"
                  : "; on " + Names.printable(limit.span().where()) + ", " + limit.message()));
    }
    return exit;
  }

  private Exit report(List<Problem> problems) {
    if (json) {
      terminal.printJson(problems);
    } else if (problems.isEmpty()) {
      terminal.print(Names.printable(model.toString()) + ": no problems found\n");
    } else {
      problems.forEach(problem -> terminal.print(ProblemText.of(problem)));
    }
    return Exit.after(problems);
  }
}
