package org.setm.server.cli;

import java.util.List;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.server.output.ProblemText;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    sortOptions = false,
    description = "Show what the editor would: errors, and contradictions that reduction finds.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm check examples/picnic.setm",
      "  setm check examples/golfers.setm -D weeks=6 --json"
    })
final class CheckCommand extends ModelCommand {
  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    List<Problem> problems = Analysis.reduced(program(), Budget.unlimited()).problems();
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
