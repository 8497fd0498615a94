package org.setm.server.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.server.output.PlanTarget;
import picocli.CommandLine.Option;

/** The options of {@code solve} that write the plan to a file. */
final class OutputFlags {
  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 7,
      description = "Also write the plan, with its labels, as .xlsx, .csv, .html or .json.")
  @Nullable Path file;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      order = 8,
      description = "Put this variable or shown value in the .csv file, and not the first array.")
  @Nullable String only;

  private @Nullable PlanTarget target;
  private @Nullable Solution solution;

  /** {@code several} says that the command lists or counts solutions. */
  Optional<String> complaint(boolean several, boolean isFormula, @Nullable Path catalogue) {
    if (file == null) {
      return Optional.ofNullable(only).map(name -> "`--only` needs `--output` with a `.csv` file");
    } else if (several) {
      return Optional.of(
          "`--output` writes one plan, so it cannot go with `--all`, `--all-optimal`, `--count` or `-n`");
    } else if (isFormula) {
      return Optional.of("a formula file has no plan for `--output`; `--json` prints its solution");
    }
    return catalogue != null && ModelPaths.identity(catalogue).equals(ModelPaths.identity(file))
        ? Optional.of("`--output` and `--catalogue` need a file each")
        : Optional.empty();
  }

  /** Refuses a bad target, before the search starts. */
  void prepare(Program program, List<Path> dataFiles) {
    if (file != null) {
      PlanTarget.protect(file, dataFiles);
      target = PlanTarget.of(file, only, program);
    }
  }

  /**
   * Returns whether it keeps the solution. That is printed only after it is written, as a reader of
   * standard output who leaves ends the command.
   */
  boolean hold(Solution found) {
    solution = file == null ? null : found;
    return file != null;
  }

  Optional<Solution> held() {
    return Optional.ofNullable(solution);
  }

  /**
   * The solution is still to be printed, so a failure is returned to join the problems that end the
   * output.
   */
  List<Problem> write(Solving solving, Terminal terminal) {
    Problems problems = new Problems();
    PlanTarget ready = target;
    Solution found = solution;
    if (ready != null && found != null) {
      problems.succeeds(() -> ready.write(found, solving));
    } else if (file != null && !solving.hasBadInput()) {
      terminal.err.println(
          "No solution was found, so `" + Names.printable(file.toString()) + "` is not written.");
    }
    return problems.toList();
  }
}
