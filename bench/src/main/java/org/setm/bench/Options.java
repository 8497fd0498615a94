package org.setm.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.setm.bench.process.Execution;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every benchmark can be told. */
public final class Options {
  @Option(names = "--root", hidden = true)
  public Path root = Path.of(".");

  @Option(names = "--seconds", description = "The time limit of each run.")
  public int limit = 10;

  @Option(names = "--solvers", description = "A regular expression, such as 'setm|CP-SAT'.")
  Pattern solvers = Pattern.compile("");

  @Option(
      names = "--setm",
      paramLabel = "PATH",
      description = "Add another build of setm as the peer 'baseline'.")
  public @Nullable Path baseline;

  @Option(
      names = "--launcher",
      paramLabel = "PATH",
      description = "Measure this build of setm in place of the checkout's.")
  @Nullable Path launcher;

  /** Runs a benchmark's command. A failure is told in a line, and its status is 1. */
  public static int execute(Object command, String... arguments) {
    return new CommandLine(command)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              line.getErr().println(failure);
              return 1;
            })
        .execute(arguments);
  }

  public Path setm() {
    return launcher == null ? root.resolve("setm") : launcher;
  }

  public boolean chooses(String solver) {
    return solvers.matcher(solver).find();
  }

  /** A stale launcher builds setm first, which must not be timed. */
  public void build() throws IOException, InterruptedException {
    Execution.untimed(setm(), "--version").orFail();
    if (baseline != null) {
      Execution.untimed(baseline, "--version").orFail();
    }
  }
}
