package org.setm.engine.plan;

import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.search.SharedState;

/**
 * How a search for one solution, or for the best, has ended.
 *
 * @param exhausted whether there is no better solution, or none at all
 * @param winner the engine that answered, or else the one that found the solution
 */
record Race(@Nullable Assignment solution, boolean exhausted, @Nullable Method winner) {
  /** For a model with no goal. */
  static Race forOne(
      Model model, Reduction reduction, SearchOptions options, Budget budget, Journal journal) {
    return run(model, reduction, null, options, budget, journal, (bounds, better) -> {});
  }

  /**
   * For the best solution if the model has a goal, and else for any. If {@code start} is a
   * solution, it is the first incumbent.
   */
  static Race run(
      Model given,
      Reduction reduced,
      @Nullable Assignment start,
      SearchOptions options,
      Budget whole,
      Journal journal,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    Problem problem = problem(given, reduced, options);
    return Decomposition.run(problem, start, whole, journal, progressed)
        .orElseGet(() -> whole(problem, start, whole, journal, progressed));
  }

  static Problem problem(Model model, Reduction reduction, SearchOptions options) {
    return new Problem(
        model, reduction, model.goal().isPresent() ? Question.BEST : Question.ONE, options);
  }

  /** The same, without looking for independent parts. */
  static Race whole(
      Problem asked,
      @Nullable Assignment start,
      Budget whole,
      Journal journal,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    Model given = asked.model();
    Reduction reduced = asked.reduction();
    SearchOptions options = asked.options();
    Model model =
        options.reduce()
                && !asked.isLargeOptimisation()
                && !options.engines().equals(Set.of(Method.LOCAL_SEARCH))
                && reduced.complete()
                && reduced.conflict() == null
            ? ValueSymmetry.broken(given)
            : given;
    Reduction reduction = model == given ? reduced : options.prepare(model, whole);
    if (reduction.conflict() != null) {
      return new Race(null, true, Method.REDUCTION);
    }
    Problem problem = model == given ? asked : asked.withSymmetriesBroken(model, reduction);
    Budget budget = whole.part();
    Incumbent incumbent =
        new Incumbent(problem, budget, journal.observer(solution -> true, progressed));
    Lineup lineup = Lineup.of(problem, budget);
    lineup.declined().forEach(journal::declined);
    journal.beginRace();
    if (start != null) {
      SharedState state = incumbent.seenBy(Method.START);
      state.check(start).ifPresent(state::offer);
    }
    if (!incumbent.isClosed()) {
      Portfolio.run(problem, lineup, incumbent, budget, journal);
    }
    if (incumbent.isClosed()) {
      journal.note(incumbent.winner().orElseThrow().label() + " ends the search");
    }
    return new Race(
        incumbent.best().orElse(null), incumbent.isExhausted(), incumbent.winner().orElse(null));
  }
}
