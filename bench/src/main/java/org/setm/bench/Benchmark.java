package org.setm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.setm.bench.problems.Problem;
import org.setm.bench.problems.Suite;
import org.setm.bench.process.Scratch;
import org.setm.bench.solvers.CpSat;
import org.setm.bench.solvers.Job;
import org.setm.bench.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench/peers",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Run setm beside other solvers, and check every answer.")
public final class Benchmark implements Callable<Integer> {
  @Mixin Options options = new Options();

  @Option(names = "--seeds", description = "The number of runs of each solver on each instance.")
  int seeds = 3;

  @Option(names = "--threads", description = "The threads that each solver may use.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--give-up",
      description = "If so many first seeds all miss, count the others as missed too.",
      paramLabel = "MISSES")
  int patience = Integer.MAX_VALUE;

  @Option(names = "--instances", description = "A regular expression, such as 'golfers|code:9'.")
  Pattern instances = Pattern.compile("");

  @Option(
      names = "--cp-sat",
      paramLabel = "PARAMETERS",
      description = "CP-SAT's parameters, in the text form of its SatParameters.")
  String cpSat = CpSat.FOR_TWO_CORES;

  @Option(names = "--plot", description = "Write the cactus plot to this SVG file.")
  @Nullable Path plot;

  public static void main(String[] arguments) {
    System.exit(Options.execute(new Benchmark(), arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Problem> problems =
        Suite.ALL.stream().filter(one -> instances.matcher(Suite.label(one)).find()).toList();
    if (problems.isEmpty() || solvers().isEmpty()) {
      System.err.println("No " + (problems.isEmpty() ? "instance" : "solver") + " matches.");
      return 2;
    }
    options.build();
    List<Run> startUp = measure(List.of(Suite.TINY));
    List<Run> runs = measure(problems);
    System.out.print(new Report(runs, startUp, options.limit).text());
    if (plot != null) {
      Files.writeString(plot, Cactus.of(runs, options.limit));
    }
    return 0;
  }

  /** Throws if an answer is wrong, or two solvers disagree. */
  List<Run> measure(List<Problem> problems) throws IOException, InterruptedException {
    List<Run> all = new ArrayList<>();
    for (Problem problem : problems) {
      List<Run> runs = new ArrayList<>();
      try (Scratch scratch = Scratch.create()) {
        Job job = new Job(problem, options.root, options.setm(), scratch.folder(), threads);
        for (Solver solver : solvers()) {
          runs.addAll(measure(solver, job));
        }
      }
      if (runs.stream().filter(Run::solved).map(Run::claim).distinct().count() > 1) {
        throw new IllegalStateException("the solvers disagree: " + runs);
      }
      System.err.println(Report.row(runs));
      all.addAll(runs);
    }
    return all;
  }

  private List<Solver> solvers() {
    return Solver.all(options.setm(), options.baseline, cpSat).stream()
        .filter(one -> options.chooses(one.name()))
        .toList();
  }

  private List<Run> measure(Solver solver, Job job) throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      boolean tries =
          solver.takes(job.problem())
              && (runs.size() < patience || runs.stream().anyMatch(Run::solved));
      runs.add(
          tries ? Run.of(solver, job, seed, options.limit) : Run.missed(job.problem(), solver));
    }
    return runs;
  }
}
