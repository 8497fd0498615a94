package org.setm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.bench.problems.Problem;
import org.setm.bench.problems.Suite;
import org.setm.bench.solvers.Job;
import org.setm.bench.solvers.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench/peers",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Run setm beside other solvers, and check every answer.")
public final class Benchmark implements Callable<Integer> {
  @Option(names = "--root", hidden = true)
  Path root = Path.of(".");

  @Option(names = "--seconds", description = "The time limit of each run.")
  int limit = 10;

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

  @Option(names = "--solvers", description = "A regular expression, such as 'setm|CP-SAT'.")
  Pattern solvers = Pattern.compile("");

  @Option(names = "--plot", description = "Write the cactus plot to this SVG file.")
  @Nullable Path plot;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Run> startUp = measure(List.of(Suite.TINY));
    List<Run> runs =
        measure(
            Suite.ALL.stream().filter(one -> instances.matcher(Suite.label(one)).find()).toList());
    System.out.print(new Report(runs, startUp, limit).text());
    if (plot != null) {
      Files.writeString(plot, Cactus.of(runs, limit));
    }
    return 0;
  }

  /** Throws if an answer is wrong, or two solvers disagree. */
  List<Run> measure(List<Problem> problems) throws IOException, InterruptedException {
    List<Run> all = new ArrayList<>();
    for (Problem problem : problems) {
      Path scratch = Files.createTempDirectory("setm-bench");
      List<Run> runs = new ArrayList<>();
      for (Solver solver :
          Solver.all().stream().filter(one -> solvers.matcher(one.name()).find()).toList()) {
        runs.addAll(measure(solver, new Job(problem, root, scratch, threads)));
      }
      try (Stream<Path> files = Files.list(scratch)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(scratch);
      if (runs.stream().filter(Run::solved).map(Run::claim).distinct().count() > 1) {
        throw new IllegalStateException("the solvers disagree: " + runs);
      }
      System.err.println(Report.row(runs));
      all.addAll(runs);
    }
    return all;
  }

  private List<Run> measure(Solver solver, Job job) throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      boolean tries =
          solver.takes(job.problem())
              && (runs.size() < patience || runs.stream().anyMatch(Run::solved));
      runs.add(tries ? Run.of(solver, job, seed, limit) : Run.missed(job.problem(), solver));
    }
    return runs;
  }
}
