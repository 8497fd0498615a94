package org.setm.bench.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.bench.problems.Suite;

/** A library that solves the hand-written model, in a JVM of its own. */
record InJava(String name, Class<?> main, String settings) implements Solver {
  private static final String NONE = "none";

  @Override
  public List<String> command(Job job, int seed) {
    return Stream.of(
            "java",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            Suite.label(job.problem()),
            seed,
            job.threads(),
            settings)
        .map(String::valueOf)
        .toList();
  }

  @Override
  public Claim read(Job job, String output) {
    return output.strip().equals(NONE) ? Claim.NO_SOLUTION : Claim.checked(job.problem(), output);
  }

  static void print(Optional<IntStream> answer) {
    System.out.println(answer.map(values -> Arrays.toString(values.toArray())).orElse(NONE));
  }
}
