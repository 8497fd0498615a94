package org.setm.server.editor;

import java.util.List;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Solution;

/** The last solution of Solve, as a solution of the editor's own reading of the same texts. */
public record ShownPlan(Program program, Solution solution, List<GoalOutcome> goals) {
  ShownPlan(Program program, Solution solution) {
    this(program, solution, solution.goals());
  }
}
