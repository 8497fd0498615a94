package org.setm.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Solving;
import org.setm.dsl.analysis.Start;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.server.output.JsonShapes;
import org.setm.server.output.PlanTarget;

/** A checked solution with its labels. It can be saved, and another search can start from it. */
public final class Plan {
  private final Program program;
  private final Solution solution;
  private final Solving solving;

  /** For a solution of which nothing more is known. */
  Plan(Program program, Solution solution) {
    this(program, solution, Solving.soFar(solution.score().orElse(null), 0, true));
  }

  Plan(Program program, Solution solution, Solving solving) {
    this.program = program;
    this.solution = solution;
    this.solving = solving;
  }

  /** By the name of each variable and {@code show}, as a {@link SetmSearch} gives them. */
  public Map<String, @Nullable Object> values() {
    return JsonShapes.solution(solution.entries(), program.source());
  }

  /** In the order of the model's text. */
  public List<Goal> goals() {
    return solution.goals().stream().map(Goal::of).toList();
  }

  /**
   * Writes a {@code .json}, {@code .xlsx}, {@code .html} or {@code .csv} file, as {@code --output}
   * does.
   *
   * @throws SetmException if it cannot be written, or belongs to the model
   */
  public void save(Path file) {
    Problems problems = new Problems();
    problems.attempt(
        () -> {
          PlanTarget.of(file, null, program).write(solution, solving);
          return file;
        });
    if (Problem.anyBadInput(problems.toList())) {
      throw new SetmException(problems.toList());
    }
  }

  Start start(boolean near) {
    org.setm.dsl.plan.Plan byLabel =
        org.setm.dsl.plan.Plan.of(solution.names().ground(), solution.values());
    return new Start(ground -> byLabel, near);
  }
}
