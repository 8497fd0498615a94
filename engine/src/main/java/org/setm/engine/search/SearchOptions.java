package org.setm.engine.search;

import org.setm.engine.base.Budget;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;

/**
 * How to search.
 *
 * @param limit the number of solutions to stop at
 * @param reduce false to encode the model as it was declared
 * @param optimise whether only the best solutions count, if the model has an objective
 * @param threads zero for as many as help. Without an objective, the answer is the same each time.
 * @param freeReals whether a list of solutions may leave out the other values of a real that is not
 *     fixed
 */
public record SearchOptions(
    long limit,
    boolean reduce,
    boolean optimise,
    int threads,
    long seed,
    CoverBound coverBound,
    boolean freeReals) {
  /** One solution, and the best one if there is an objective. */
  public static final SearchOptions FIRST =
      new SearchOptions(1, true, true, 0, 0, CoverBound.LAGRANGIAN);

  public static final SearchOptions ALL_BEST =
      new SearchOptions(Long.MAX_VALUE, true, true, 0, 0, CoverBound.LAGRANGIAN, true);

  /** Every solution, whatever the objective. */
  public static final SearchOptions ALL = new SearchOptions(Long.MAX_VALUE, true);

  public SearchOptions(
      long limit, boolean reduce, boolean optimise, int threads, long seed, CoverBound coverBound) {
    this(limit, reduce, optimise, threads, seed, coverBound, false);
  }

  /** Options that ignore the objective. */
  public SearchOptions(long limit, boolean reduce) {
    this(limit, reduce, false, 0, 0, CoverBound.LAGRANGIAN);
  }

  /** The bounds that the encoding starts from. */
  public Reduction prepare(Model model, Budget budget) {
    return reduce ? Reduction.of(model, budget) : Reduction.ofDeclarations(model);
  }
}
