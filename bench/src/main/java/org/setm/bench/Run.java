package org.setm.bench;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.setm.bench.problems.Problem;
import org.setm.bench.process.Execution;
import org.setm.bench.solvers.Claim;
import org.setm.bench.solvers.Job;
import org.setm.bench.solvers.Solver;

/**
 * One whole process.
 *
 * @param claim null for a miss
 */
record Run(Problem problem, Solver solver, @Nullable Claim claim, double seconds, long kibibytes) {
  static Run of(Solver solver, Job job, int seed, int limit)
      throws IOException, InterruptedException {
    Execution run = Execution.of(solver.command(job, seed), limit);
    try {
      Claim claim =
          run.seconds() >= limit || run.wasStopped() ? null : solver.read(job, run.out().text());
      return new Run(job.problem(), solver, claim, run.seconds(), run.kibibytes());
    } catch (RuntimeException unread) {
      throw new IllegalStateException(
          solver.name() + " failed: " + unread + "\n" + run.err().text(), unread);
    }
  }

  static Run missed(Problem problem, Solver solver) {
    return new Run(problem, solver, null, Double.NaN, 0);
  }

  boolean solved() {
    return claim != null;
  }
}
