package org.setm.bench.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Solves one instance and prints the result as {@code setm solve --json} does. The arguments are
 * the model's name, the folder of its data, the seconds and the seed. The clock starts when the
 * data is read and the solver is built.
 */
public final class Timefold {
  public static final List<String> MODELS = List.of("wedding", "rota", "exams");

  /** The line on standard error that marks the first feasible plan. */
  public static final String FEASIBLE = "feasible";

  private Timefold() {}

  public static void main(String[] arguments) throws IOException {
    TerminationConfig limit =
        new TerminationConfig().withSecondsSpentLimit(Long.valueOf(arguments[2]));
    Plan best = solve(arguments[0], Path.of(arguments[1]), limit, Long.parseLong(arguments[3]));
    System.out.println(new Gson().toJson(result(best)));
  }

  static Plan solve(String model, Path folder, TerminationConfig limit, long seed)
      throws IOException {
    SolverConfig config =
        new SolverConfig()
            .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
            .withRandomSeed(seed)
            .withTerminationConfig(limit);
    return switch (model) {
      case "wedding" -> solve(Wedding.read(folder), Wedding.configure(config));
      case "rota" -> solve(Rota.read(folder), Rota.configure(config));
      case "exams" -> solve(Exams.read(folder), Exams.configure(config));
      default -> throw new IllegalArgumentException("Timefold has no model of " + model);
    };
  }

  private static Plan solve(Plan problem, SolverConfig config) {
    Solver<Plan> solver = SolverFactory.<Plan>create(config).buildSolver();
    AtomicBoolean told = new AtomicBoolean();
    solver.addEventListener(
        event -> {
          if (event.getNewBestSolution().isFeasible() && !told.getAndSet(true)) {
            System.err.println(FEASIBLE);
          }
        });
    return solver.solve(problem);
  }

  static Map<String, Object> result(Plan plan) {
    return plan.isFeasible()
        ? Map.of(
            "status",
            "satisfiable",
            "objective",
            plan.objective(),
            "solutions",
            List.of(plan.values()))
        : Map.of("status", "unknown", "solutions", List.of());
  }
}
