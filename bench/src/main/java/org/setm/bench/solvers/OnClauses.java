package org.setm.bench.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.setm.bench.problems.Problem;
import org.setm.bench.problems.Suite;

/** A SAT solver, on the clauses that setm exports. Its values are checked against those. */
abstract class OnClauses implements Solver {
  static final class Minisat extends OnClauses {
    @Override
    public String name() {
      return "Minisat";
    }

    @Override
    public List<String> command(Job job, int seed) throws IOException, InterruptedException {
      return List.of(
          "minisat",
          "-verb=0",
          "-rnd-init",
          "-rnd-seed=" + seed,
          job.clauses().toString(),
          result(job).toString());
    }

    @Override
    public Claim read(Job job, String output) throws IOException, InterruptedException {
      return super.read(job, Files.readString(result(job)));
    }

    private static Path result(Job job) {
      return job.scratch().resolve("minisat.out");
    }
  }

  static final class Cadical extends OnClauses {
    @Override
    public String name() {
      return "CaDiCaL";
    }

    @Override
    public List<String> command(Job job, int seed) throws IOException, InterruptedException {
      return List.of("cadical", "-q", "--seed=" + seed, job.clauses().toString());
    }
  }

  @Override
  public boolean takes(Problem problem) {
    return !problem.hasObjective();
  }

  @Override
  public Claim read(Job job, String output) throws IOException, InterruptedException {
    if (output.contains("UNSAT")) {
      return Claim.NO_SOLUTION;
    }
    Set<String> holding = new HashSet<>(Arrays.asList(output.split("\\s+", -1)));
    holding.remove("0");
    try (Stream<String> lines = Files.lines(job.clauses())) {
      if (!lines
          .filter(line -> !line.startsWith("c") && !line.startsWith("p"))
          .allMatch(line -> Arrays.stream(line.split(" ", -1)).anyMatch(holding::contains))) {
        throw new IllegalStateException(
            name() + " breaks a clause of " + Suite.label(job.problem()));
      }
    }
    return new Claim(true, 0);
  }
}
