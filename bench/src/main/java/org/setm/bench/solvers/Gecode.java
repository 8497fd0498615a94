package org.setm.bench.solvers;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

final class Gecode implements Solver {
  @Override
  public String name() {
    return "Gecode";
  }

  @Override
  public List<String> command(Job job, int seed) throws IOException {
    return Stream.of(
            "minizinc",
            "--solver",
            "gecode",
            "-p",
            job.threads(),
            "-r",
            seed,
            job.model(".mzn"),
            job.data())
        .map(String::valueOf)
        .toList();
  }

  @Override
  public Claim read(Job job, String output) {
    return output.contains("UNSATISFIABLE")
        ? Claim.NO_SOLUTION
        : Claim.checked(job.problem(), output);
  }
}
