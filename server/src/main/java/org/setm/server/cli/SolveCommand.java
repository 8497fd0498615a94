package org.setm.server.cli;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solutions;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Outcome;
import org.setm.engine.search.SearchOptions;
import org.setm.server.output.SolveJson;
import org.setm.server.output.SolveText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    sortOptions = false,
    description = "Find a solution, list them all, or count them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  setm solve examples/picnic.setm",
      "  setm solve examples/queens.setm -D n=6 --all",
      "  setm solve examples/queens.setm --count",
      "  setm solve examples/golfers.setm -D weeks=5 --time-limit 30 --json"
    })
final class SolveCommand extends ModelCommand {
  @Spec CommandSpec spec;

  @Option(names = "--all", order = 1, description = "List every solution.")
  boolean all;

  @Option(names = "-n", paramLabel = "K", order = 2, description = "Stop after K solutions.")
  @Nullable Long most;

  @Option(names = "--count", order = 3, description = "Count the solutions, and list none.")
  boolean count;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 4,
      description = "Give up after this long.")
  double seconds = Double.POSITIVE_INFINITY;

  @Option(names = "--no-reduce", order = 5, description = "Encode the model as it is declared.")
  boolean unreduced;

  private long printed;

  SolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    if (most != null && most < 1) {
      throw new ParameterException(spec.commandLine(), "`-n` takes a number of solutions, from 1");
    }
    return super.call();
  }

  @Override
  Exit run() {
    Budget budget = Budget.ofSeconds(seconds);
    Program program = program();
    long limit = most != null ? most : all || count ? Long.MAX_VALUE : 1;
    SolveJson object = new SolveJson(terminal.out, program.source());
    Consumer<List<Solutions.Entry>> sink =
        json ? object::add : solution -> print(solution, limit > 1);
    Solving solving =
        Solving.run(
            program,
            new SearchOptions(limit, !unreduced),
            budget,
            solution -> {
              if (!count) {
                sink.accept(solution.get());
              }
            });
    if (json) {
      object.finish(solving).end();
    } else {
      terminal.warn(solving.problems());
      if (!solving.hasBadInput()) {
        terminal.print((count ? "" : "// ") + SolveText.summary(solving, limit) + "\n");
      }
      if (solving.outcome().status() == Outcome.Status.UNSATISFIABLE && !count) {
        terminal.flush();
        terminal.err.println("`setm explain` finds a minimal set of constraints that conflict.");
      }
    }
    return solving.hasBadInput() ? Exit.after(solving.problems()) : exit(solving.outcome(), limit);
  }

  private Exit exit(Outcome outcome, long limit) {
    if (outcome.complete()) {
      return outcome.count() > 0 ? Exit.SUCCESS : Exit.REFUTED;
    }
    return outcome.count() == 0 || count || (all && outcome.count() < limit)
        ? Exit.UNDECIDED
        : Exit.SUCCESS;
  }

  private void print(List<Solutions.Entry> solution, boolean numbered) {
    printed++;
    terminal.print(
        numbered
            ? "// Solution " + printed + "\n" + SolveText.solution(solution) + "\n"
            : SolveText.solution(solution));
    terminal.flush();
  }
}
