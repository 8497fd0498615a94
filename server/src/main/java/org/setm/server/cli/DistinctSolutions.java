package org.setm.server.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.setm.dsl.io.flatzinc.FlatModel;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.search.SearchOptions;

/**
 * Lists solutions of a FlatZinc file that differ in what is printed. When repeats pile up, the
 * search starts again with a nogood for each solution that is out.
 */
final class DistinctSolutions implements SearchListener {
  /** A restart costs more the more solutions are out, so as many repeats again are let pass. */
  private static final int FEWEST_REPEATS = 100;

  private final FlatModel flat;
  private final SearchListener printer;
  private final Map<String, Assignment> out = new LinkedHashMap<>();
  private Budget round = Budget.unlimited();
  private long repeats;

  DistinctSolutions(FlatModel flat, SearchListener printer) {
    this.flat = flat;
    this.printer = printer;
  }

  /** Returns the outcome of the last search. {@code options} are those for a limit. */
  Outcome list(long limit, LongFunction<SearchOptions> options, Budget budget) {
    Outcome outcome;
    do {
      round = budget.part();
      repeats = 0;
      outcome =
          Planner.run(flat.without(out.values()), options.apply(limit - out.size()), round, this);
    } while (repeats > 0 && out.size() < limit && !outcome.complete() && !budget.hasEnded());
    return outcome;
  }

  @Override
  public void noted(String sentence) {
    printer.noted(sentence);
  }

  @Override
  public void found(Assignment solution) {
    if (out.putIfAbsent(flat.describe(solution), solution) == null) {
      printer.found(solution);
    } else if (++repeats > FEWEST_REPEATS + out.size()) {
      round.cancel();
    }
  }
}
