package org.setm.bench.solvers;

import java.io.IOException;
import java.util.List;
import org.setm.bench.problems.Problem;

/** A program that takes part. */
public interface Solver {
  /** setm comes first. */
  static List<Solver> all() {
    return List.of(
        new Setm(),
        new Gecode(),
        new InJava("Choco", Choco.class),
        new InJava("CP-SAT", CpSat.class),
        new OnClauses.Minisat(),
        new OnClauses.Cadical());
  }

  String name();

  default boolean takes(Problem problem) {
    return true;
  }

  List<String> command(Job job, int seed) throws IOException, InterruptedException;

  /** Of a run that ended in time. Throws if the output is no answer, or a wrong one. */
  Claim read(Job job, String output) throws IOException, InterruptedException;
}
