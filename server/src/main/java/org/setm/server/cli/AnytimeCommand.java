package org.setm.server.cli;

import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.engine.base.Budget;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that improves one answer until it is proved, time ends, or Ctrl-C is pressed. */
abstract class AnytimeCommand extends ModelCommand {
  @Spec CommandSpec spec;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = TimeLimit.class,
      order = 5,
      description = "Stop after this long, with the best answer so far.")
  double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 11,
      description = "Search on at most N threads.")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", order = 12, description = "Seed the search.")
  long seed;

  AnytimeCommand(Terminal terminal) {
    super(terminal);
  }

  abstract Program read();

  abstract Exit answer(
      Program program, SearchOptions options, Budget budget, ProgressLine progress);

  static Stream<BigFraction> valueOf(@Nullable Score score) {
    return score == null ? Stream.empty() : score.values().stream();
  }

  @Override
  public Integer call() {
    if (threads != null && threads < 1) {
      throw new ParameterException(spec.commandLine(), "`--threads` takes a number from 1");
    }
    return super.call();
  }

  @Override
  final Exit run() {
    Budget budget = Budget.ofSeconds(seconds);
    Program program = read();
    terminal.onInterrupt(budget);
    SearchOptions options =
        new SearchOptions(
            1, true, true, threads == null ? 0 : threads, seed, CoverBound.LAGRANGIAN);
    return answer(program, options, budget, new ProgressLine(terminal, budget));
  }
}
