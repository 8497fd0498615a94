package org.setm.api;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.RepairPlan;

/**
 * The least relaxation that gives a solution, as {@code setm repair} finds it.
 *
 * @param total by which the plan misses the constraints
 * @param least whether that is proved to be the least
 * @param conflict of the kept constraints and the declarations, if they have no solution
 */
public record Repair(
    Status status,
    Optional<Plan> plan,
    Optional<String> total,
    boolean least,
    List<Relaxed> relaxed,
    Optional<Conflict> conflict,
    List<Diagnostic> diagnostics) {
  public enum Status {
    REPAIRED,
    SOLVABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  public record Relaxed(Case constraint, String by) {}

  static Repair of(Repairing answer, Program program) {
    Optional<RepairPlan> plan = Optional.ofNullable(answer.plan());
    return new Repair(
        Status.valueOf(answer.status().name()),
        plan.map(one -> new Plan(program, one.solution())),
        plan.map(one -> ValueText.fraction(one.total())),
        answer.least(),
        plan.stream()
            .flatMap(one -> one.relaxed().stream())
            .map(one -> new Relaxed(Case.of(one.place()), ValueText.fraction(one.by())))
            .toList(),
        Optional.ofNullable(answer.conflict()).map(Conflict::of),
        Diagnostic.allOf(answer.problems()));
  }
}
