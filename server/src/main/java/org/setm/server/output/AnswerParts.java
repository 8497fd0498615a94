package org.setm.server.output;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.io.plan.PlanLabels;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;

/** What the answers of {@code repair} and {@code why-not} have in common. */
final class AnswerParts {
  private AnswerParts() {}

  /** With a blank line after it. */
  static String solution(Solution solution) {
    String text =
        SolveText.solution(solution.entries())
            + Gantt.of(solution.schedules())
            + GoalsOutput.text(solution.goals(), "// ");
    return text.isEmpty() ? "" : text + "\n";
  }

  /** Adds the fields {@code labels} and {@code goals}, if there is a solution that has any. */
  static void labelsAndGoals(@Nullable Solution solution, Json out) {
    Map<String, List<Object>> labels =
        solution == null ? Map.of() : PlanLabels.of(solution.names().ground());
    if (!labels.isEmpty()) {
      out.field("labels", labels);
    }
    List<GoalOutcome> goals = solution == null ? List.of() : solution.goals();
    if (!goals.isEmpty()) {
      out.field("goals", GoalsOutput.json(goals));
    }
  }

  /** As {@code explain} tells it. */
  static String conflict(@Nullable Findings findings) {
    if (findings == null) {
      return "";
    }
    return findings.core() == null
        ? "Its conflict was not found in the time allowed; `--time-limit` allows more time.\n"
        : "\n" + ConflictOutput.text(findings);
  }

  /** Why a search has ended before its proof. */
  static String cut(List<Problem> problems, boolean wasCancelled) {
    return problems.stream().anyMatch(problem -> problem.code() == Code.NONLINEAR)
        ? ", as a product of reals has no fixed factor"
        : wasCancelled ? " before the search was stopped" : " within the limits of time and size";
  }

  /** The fields of {@code explain} if there is a conflict, and else any warnings. */
  static Json finish(@Nullable Findings conflict, List<Problem> problems, Json out) {
    if (conflict != null) {
      return ConflictOutput.json(conflict, out);
    }
    return problems.isEmpty() ? out : out.field("diagnostics", JsonShapes.diagnostics(problems));
  }
}
