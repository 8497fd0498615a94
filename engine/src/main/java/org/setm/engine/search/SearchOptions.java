package org.setm.engine.search;

import java.util.List;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.sat.ExternalSolver;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.sat.SatSolver;

/**
 * How to search.
 *
 * @param limit the number of solutions to stop at
 * @param reduce false to encode the model as it was declared
 * @param optimise whether only the best solutions count, if the model has an objective
 * @param threads zero for as many as help. With one, the answer is the same each time.
 * @param freeReals whether a list of solutions may leave out the other values of a real that is not
 *     fixed
 * @param solver the command of a program to take Sat4j's place, or nothing
 */
public record SearchOptions(
    long limit,
    boolean reduce,
    boolean optimise,
    int threads,
    long seed,
    CoverBound coverBound,
    boolean freeReals,
    Part part,
    List<String> solver) {
  /** One solution, and the best one if there is an objective. */
  public static final SearchOptions FIRST =
      new SearchOptions(1, true, true, 0, 0, CoverBound.LAGRANGIAN);

  public static final SearchOptions ALL_BEST =
      new SearchOptions(
          Long.MAX_VALUE, true, true, 0, 0, CoverBound.LAGRANGIAN, true, Part.WHOLE, List.of());

  /** Every solution, whatever the objective. */
  public static final SearchOptions ALL = new SearchOptions(Long.MAX_VALUE, true);

  public SearchOptions(
      long limit, boolean reduce, boolean optimise, int threads, long seed, CoverBound coverBound) {
    this(limit, reduce, optimise, threads, seed, coverBound, false, Part.WHOLE, List.of());
  }

  /** Options that ignore the objective. */
  public SearchOptions(long limit, boolean reduce) {
    this(limit, reduce, false, 0, 0, CoverBound.LAGRANGIAN);
  }

  /** The same, for a job that reaches beyond this JVM. */
  public SearchOptions spread(Part own, List<String> command) {
    return new SearchOptions(
        limit, reduce, optimise, threads, seed, coverBound, freeReals, own, command);
  }

  SatSolver newSolver() {
    return solver.isEmpty() ? new Sat4jSolver() : new ExternalSolver(solver);
  }

  /** Whether the searches for designs and schedules may take the SAT solver's place. */
  boolean liftsStructure() {
    return reduce && solver.isEmpty();
  }

  int threadCount() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  /** The bounds that the encoding starts from. */
  public Reduction prepare(Model model, Budget budget) {
    return reduce ? Reduction.of(model, budget) : Reduction.ofDeclarations(model);
  }
}
