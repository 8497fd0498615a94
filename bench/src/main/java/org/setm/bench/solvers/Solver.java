package org.setm.bench.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.bench.problems.Problem;

/** A program that takes part. */
public interface Solver {
  /** setm comes first. */
  static List<Solver> all(Path setm, @Nullable Path baseline, String cpSatParameters) {
    List<Solver> all = new ArrayList<>(List.of(new Setm("setm", setm)));
    if (baseline != null) {
      all.add(new Setm("baseline", baseline));
    }
    all.add(new Gecode());
    all.add(new InJava("Choco", Choco.class, ""));
    all.add(new InJava("CP-SAT", CpSat.class, cpSatParameters));
    all.add(new OnClauses.Minisat());
    all.add(new OnClauses.Cadical());
    return all;
  }

  String name();

  default boolean takes(Problem problem) {
    return true;
  }

  List<String> command(Job job, int seed) throws IOException, InterruptedException;

  /** Of a run that ended in time. Throws if the output is no answer, or a wrong one. */
  Claim read(Job job, String output) throws IOException, InterruptedException;
}
