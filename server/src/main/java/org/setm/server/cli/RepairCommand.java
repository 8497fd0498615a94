package org.setm.server.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.RepairPlan;
import org.setm.engine.base.Budget;
import org.setm.engine.search.SearchOptions;
import org.setm.server.output.Json;
import org.setm.server.output.RepairOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "repair",
    sortOptions = false,
    description = "Find the plan that misses the constraints by the least.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm repair examples/golfers.setm -D groups=2 -D perGroup=2",
      "  setm repair examples/knapsack.setm --with 'constraint all: |Pack| >= 11' --keep all"
    })
final class RepairCommand extends AnytimeCommand {
  @Option(
      names = "--keep",
      paramLabel = "NAME",
      order = 1,
      description = "Do not bend the constraint with this name. It can be repeated.")
  List<String> keep = new ArrayList<>();

  RepairCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Program read() {
    return program();
  }

  @Override
  Exit answer(Program program, SearchOptions options, Budget budget, ProgressLine progress) {
    Repairing repairing =
        Repairing.run(
            program,
            keep,
            options,
            budget,
            soFar -> progress.show(() -> RepairOutput.progress(soFar), best(soFar.plan())));
    progress.clear();
    if (repairing.hasBadInput()) {
      return fail(repairing.problems());
    } else if (json) {
      RepairOutput.json(repairing, program.source(), new Json(terminal.out)).end();
    } else {
      terminal.warn(repairing.problems());
      terminal.print(RepairOutput.text(repairing));
    }
    return switch (repairing.status()) {
      case REPAIRED, SOLVABLE -> Exit.SUCCESS;
      case UNSATISFIABLE -> Exit.REFUTED;
      case UNKNOWN -> Exit.UNDECIDED;
    };
  }

  private static List<BigFraction> best(@Nullable RepairPlan plan) {
    return plan == null
        ? List.of()
        : Stream.concat(Stream.of(plan.total()), valueOf(plan.score())).toList();
  }
}
