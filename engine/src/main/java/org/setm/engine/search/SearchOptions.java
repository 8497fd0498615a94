package org.setm.engine.search;

import org.setm.engine.base.Budget;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;

/**
 * How to search.
 *
 * @param limit the number of solutions to stop at
 * @param reduce false to encode the model as it was declared
 */
public record SearchOptions(long limit, boolean reduce) {
  public static final SearchOptions FIRST = new SearchOptions(1, true);
  public static final SearchOptions ALL = new SearchOptions(Long.MAX_VALUE, true);

  /** The bounds that the encoding starts from. */
  public Reduction prepare(Model model, Budget budget) {
    return reduce ? Reduction.of(model, budget) : Reduction.ofDeclarations(model);
  }
}
