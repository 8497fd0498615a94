package org.setm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.bench.problems.Problem;
import org.setm.bench.solvers.Claim;
import org.setm.bench.solvers.Job;
import org.setm.bench.solvers.Solver;

/**
 * One whole process.
 *
 * @param claim null for a miss
 */
record Run(Problem problem, Solver solver, @Nullable Claim claim, double seconds, long kibibytes) {
  /** What {@code timeout} exits with when it has to kill. */
  private static final int KILLED = 137;

  static Run of(Solver solver, Job job, int seed, int limit)
      throws IOException, InterruptedException {
    Path output = job.scratch().resolve("output");
    Path usage = job.scratch().resolve("usage");
    Path errors = job.scratch().resolve("errors");
    List<String> command =
        new ArrayList<>(
            List.of(
                "/usr/bin/time",
                "-q",
                "-f",
                "%M",
                "-o",
                usage.toString(),
                "timeout",
                "-k",
                "2",
                String.valueOf(limit)));
    command.addAll(solver.command(job, seed));
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    try {
      Claim claim =
          seconds >= limit || status == KILLED ? null : solver.read(job, Files.readString(output));
      return new Run(
          job.problem(), solver, claim, seconds, Long.parseLong(Files.readString(usage).strip()));
    } catch (RuntimeException unread) {
      throw new IllegalStateException(
          solver.name() + " failed: " + Files.readString(errors), unread);
    }
  }

  static Run missed(Problem problem, Solver solver) {
    return new Run(problem, solver, null, Double.NaN, 0);
  }

  boolean solved() {
    return claim != null;
  }
}
