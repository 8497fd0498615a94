package org.setm.server.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Start;
import org.setm.dsl.analysis.WhyNot;
import org.setm.dsl.program.Program;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;
import org.setm.server.output.Json;
import org.setm.server.output.WhyNotOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "why-not",
    sortOptions = false,
    description = "Say what a condition would break, or cost.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm why-not examples/picnic.setm 'ana in Cooks'",
      "  setm why-not examples/knapsack.setm 'book in Pack' --json"
    })
final class WhyNotCommand extends AnytimeCommand {
  @Parameters(
      index = "1",
      paramLabel = "CONDITION",
      description = "What you would like to hold, written as in a constraint.")
  String condition;

  @Option(
      names = "--near",
      paramLabel = "PLAN",
      order = 1,
      description = "Meet the condition with the fewest changes to this plan.")
  @Nullable Path near;

  WhyNotCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Program read() {
    return program(inputs -> inputs.asking(condition));
  }

  @Override
  Exit answer(Program program, SearchOptions options, Budget budget, ProgressLine progress) {
    WhyNot answer =
        WhyNot.run(
            program,
            near == null ? null : Start.ofFile(near, true),
            options,
            budget,
            soFar ->
                progress.show(
                    () -> WhyNotOutput.progress(soFar),
                    Stream.concat(valueOf(soFar.objective()), valueOf(soFar.best())).toList()));
    progress.clear();
    if (answer.hasBadInput()) {
      return fail(answer.problems());
    } else if (json) {
      WhyNotOutput.json(answer, program.source(), new Json(terminal.out)).end();
    } else {
      terminal.warn(answer.problems());
      terminal.print(WhyNotOutput.text(answer));
    }
    return switch (answer.status()) {
      case COSTS, FREE -> Exit.SUCCESS;
      case IMPOSSIBLE -> Exit.REFUTED;
      case UNKNOWN -> Exit.UNDECIDED;
    };
  }
}
