package org.setm.server.cli;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.flatzinc.FlatModel;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Assignment;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;
import org.setm.server.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "flatzinc",
    sortOptions = false,
    description = "Solve a FlatZinc file, with the flags and the output of a MiniZinc solver.",
    footerHeading = "%nExample:%n",
    footer = {"  MZN_SOLVER_PATH=minizinc minizinc --solver setm model.mzn"})
final class FlatZincCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The .fzn file, or - for standard input.")
  Path file;

  @Option(names = "-a", description = "Print every solution, or every better one.")
  boolean all;

  @Option(names = "-i", description = "Print every better solution.")
  boolean intermediate;

  @Option(
      names = "-n",
      paramLabel = "K",
      description = "Without an objective, stop after K solutions; 0 for all.")
  @Nullable Long most;

  @Option(names = "-t", paramLabel = "MILLISECONDS", description = "Stop after this long.")
  long milliseconds;

  @Option(names = "-p", paramLabel = "N", description = "Search on at most N threads.")
  int threads;

  /** MiniZinc passes it as an unsigned 64-bit number. */
  @Option(names = "-r", paramLabel = "N", description = "Seed the search.")
  BigInteger seed = BigInteger.ZERO;

  @Option(names = "-s", description = "Print statistics.")
  boolean statistics;

  @Option(names = "-f", description = "Accepted: setm always ignores search annotations.")
  boolean free;

  @Mixin EngineFlags engines;

  @Mixin LimitsFlag limits;

  private boolean solved;

  FlatZincCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** MiniZinc takes any status but 0 for a failure, so "no solution" gives 0 too. */
  @Override
  public Integer call() {
    limits.apply();
    return terminal.finish(this::solve, file.toString()).status();
  }

  private Exit solve() {
    Budget budget = milliseconds > 0 ? Budget.ofSeconds(milliseconds / 1000.0) : Budget.unlimited();
    terminal.onInterrupt(budget);
    Problems problems = new Problems();
    Outcome outcome = Outcome.NOT_STARTED;
    boolean proved = false;
    try {
      Source source = terminal.read(file, problems);
      FlatModel flat = FlatModel.read(source, problems, budget);
      terminal.warn(problems.toList());
      boolean optimises = flat.model().goal().isPresent();
      long wanted = most != null ? most : all ? 0 : 1;
      long limit = optimises ? 1 : wanted > 0 ? wanted : Long.MAX_VALUE;
      SearchListener printer =
          printer(flat, optimises && (all || intermediate), new ProgressLine(terminal, budget));
      if (limit > 1 && wanted > 0 && flat.hasHiddenVariables()) {
        outcome = new DistinctSolutions(flat, printer).list(limit, this::options, budget);
      } else {
        outcome = Planner.run(flat.model(), options(limit), budget, printer);
      }
      terminal.warn(Faults.ofEngines(outcome, source));
      proved = outcome.complete() && !flat.isNarrowed();
    } catch (StoppedException stopped) {
      // The time ended while the file was read, so there is no answer.
    }
    terminal.print(
        solved
            ? (proved ? "==========\n" : "")
            : proved ? "=====UNSATISFIABLE=====\n" : "=====UNKNOWN=====\n");
    if (statistics) {
      printStatistics(outcome, budget);
    }
    return Exit.SUCCESS;
  }

  private SearchOptions options(long limit) {
    return new SearchOptions(limit, true, true, threads, seed.longValue(), CoverBound.LAGRANGIAN)
        .using(engines.chosen());
  }

  private SearchListener printer(FlatModel flat, boolean eachBetter, ProgressLine progress) {
    return new SearchListener() {
      @Override
      public void noted(String sentence) {
        if (engines.verbose) {
          progress.note(sentence);
        }
      }

      @Override
      public void found(Assignment solution) {
        if (!eachBetter) {
          print(solution);
        }
      }

      @Override
      public void progressed(ObjectiveBounds standing, @Nullable Assignment better) {
        if (eachBetter && better != null) {
          print(better);
        }
      }

      private void print(Assignment solution) {
        solved = true;
        terminal.print(flat.describe(solution) + "----------\n");
        terminal.flush();
      }
    };
  }

  private void printStatistics(Outcome outcome, Budget budget) {
    ObjectiveBounds standing = requireNonNullElse(outcome.standing(), ObjectiveBounds.UNKNOWN);
    Json.object(
            "boolVariables", outcome.variables(),
            "clauses", outcome.clauses(),
            "objective",
                standing.objective() == null ? null : ValueText.fraction(standing.objective()),
            "objectiveBound",
                standing.bound() == null ? null : ValueText.fraction(standing.bound()),
            "solveTime", String.format(Locale.ROOT, "%.3f", budget.secondsSpent()))
        .forEach(
            (name, value) ->
                terminal.print(value == null ? "" : "%%%mzn-stat: " + name + "=" + value + "\n"));
    terminal.print("%%%mzn-stat-end\n");
  }
}
