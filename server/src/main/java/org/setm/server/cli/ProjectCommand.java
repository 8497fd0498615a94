package org.setm.server.cli;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Projection;
import org.setm.server.output.Json;
import org.setm.server.output.ProjectionOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "project",
    sortOptions = false,
    description = "Say what the model says about some variables alone.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm project examples/house.setm 'start[doors]' 'start[windows]'",
      "  setm project examples/picnic.setm Shoppers --json"
    })
final class ProjectCommand extends ModelCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "VARIABLE",
      description = "A variable, an array, or a part of one such as 'x[2, 1]'.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 1,
      description = "Give up after this long: 60 by default.")
  double seconds = 60;

  ProjectCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Exit run() {
    Analysis analysis = Analysis.grounded(program(), Budget.unlimited());
    if (analysis.hasBadInput()) {
      return fail(analysis.problems());
    }
    GroundModel ground = requireNonNull(analysis.ground());
    List<Variable> kept =
        names.stream()
            .flatMap(name -> VariableNames.find(name, ground).stream())
            .distinct()
            .toList();
    ProjectionOutput output =
        new ProjectionOutput(ground, kept, terminal::print, json ? new Json(terminal.out) : null);
    List<Problem> problems = new ArrayList<>(analysis.problems());
    Budget budget = Budget.ofSeconds(seconds);
    terminal.onInterrupt(budget);
    boolean complete = false;
    try {
      Projection.run(ground.model(), kept, budget, output::add);
      complete = true;
    } catch (UncheckedIOException unwritable) {
      throw unwritable;
    } catch (RuntimeException | VirtualMachineError ended) {
      if (ended.getClass() != StoppedException.class) {
        problems.add(Faults.describe(ended, analysis.program().source()));
      }
    }
    terminal.warn(json ? List.of() : problems);
    output.finish(complete, problems);
    return Problem.anyBadInput(problems)
        ? Exit.after(problems)
        : !complete ? Exit.UNDECIDED : output.count() > 0 ? Exit.SUCCESS : Exit.REFUTED;
  }
}
