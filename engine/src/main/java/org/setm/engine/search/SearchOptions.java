package org.setm.engine.search;

import java.util.List;
import java.util.Set;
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
 * @param stepwise whether a user asks for the solutions one at a time. Each then comes as soon as
 *     it can, in an order that need not repeat, and a real that is not fixed gives just one value.
 * @param solver the command of a program to take the place of the general engines, or nothing
 * @param engines those that may run
 */
public record SearchOptions(
    long limit,
    boolean reduce,
    boolean optimise,
    int threads,
    long seed,
    CoverBound coverBound,
    boolean stepwise,
    Part part,
    List<String> solver,
    Set<Method> engines) {
  /** One solution, and the best one if there is an objective. */
  public static final SearchOptions FIRST =
      new SearchOptions(1, true, true, 0, 0, CoverBound.LAGRANGIAN);

  /** Every solution, whatever the objective. */
  public static final SearchOptions ALL = new SearchOptions(Long.MAX_VALUE, true);

  public SearchOptions(
      long limit, boolean reduce, boolean optimise, int threads, long seed, CoverBound coverBound) {
    this(
        limit,
        reduce,
        optimise,
        threads,
        seed,
        coverBound,
        false,
        Part.WHOLE,
        List.of(),
        Method.engines());
  }

  /** Options that ignore the objective. */
  public SearchOptions(long limit, boolean reduce) {
    this(limit, reduce, false, 0, 0, CoverBound.LAGRANGIAN);
  }

  /** The best solutions, for a user who steps through them. */
  public static SearchOptions stepwise(int threads) {
    return new SearchOptions(
        Long.MAX_VALUE,
        true,
        true,
        threads,
        0,
        CoverBound.LAGRANGIAN,
        true,
        Part.WHOLE,
        List.of(),
        Method.engines());
  }

  /** The same, for a job that reaches beyond this JVM. */
  public SearchOptions spread(Part own, List<String> command) {
    return new SearchOptions(
        limit, reduce, optimise, threads, seed, coverBound, stepwise, own, command, engines);
  }

  /** The same, with only these engines. */
  public SearchOptions using(Set<Method> chosen) {
    return new SearchOptions(
        limit,
        reduce,
        optimise,
        threads,
        seed,
        coverBound,
        stepwise,
        part,
        solver,
        Set.copyOf(chosen));
  }

  /** The same, with a search that repeats exactly. */
  public SearchOptions onOneThread() {
    return new SearchOptions(
        limit, reduce, optimise, 1, seed, coverBound, stepwise, part, solver, engines);
  }

  /** The same search, for one best solution of the whole model. */
  public SearchOptions forTheBest() {
    return new SearchOptions(
        1, reduce, true, threads, seed, coverBound, false, Part.WHOLE, solver, engines);
  }

  public SatSolver newSolver() {
    return solver.isEmpty() ? Sat4jSolver.switchingModes() : new ExternalSolver(solver);
  }

  public int threadCount() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  /** Whether the search must leave some of the machine's cores alone. */
  public boolean limitsThreads() {
    return threads > 0 && threads < Runtime.getRuntime().availableProcessors();
  }

  /** The bounds that the encoding starts from. */
  public Reduction prepare(Model model, Budget budget) {
    return reduce ? Reduction.of(model, budget) : Reduction.ofDeclarations(model);
  }

  /** Whether the searches for designs and schedules may take the general engines' place. */
  boolean liftsStructure() {
    return reduce && solver.isEmpty();
  }
}
