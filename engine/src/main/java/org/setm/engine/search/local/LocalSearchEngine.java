package org.setm.engine.search.local;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.setm.engine.base.Budget;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Reweighting;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.Completion;
import org.setm.engine.structure.Relabelling;

/** Tabu search for designs, and row weighting for covers. It proves nothing. */
public final class LocalSearchEngine implements Engine {
  /** Passes over an entry of a program that take about as long as a conflict of a SAT solver. */
  private static final long PASSES_PER_CONFLICT = 20_000;

  private static final int MOST_REJECTED = 50;

  @Override
  public Method name() {
    return Method.LOCAL_SEARCH;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    if (!problem.options().solver().isEmpty()) {
      return new Proposal.Declined("another solver takes the whole problem");
    } else if (problem.question() == Question.ALL) {
      return new Proposal.Declined("it does not list solutions");
    }
    Random random = new Random(problem.options().seed());
    Optional<TabuSearch> tabu =
        problem
            .design()
            .flatMap(design -> TabuSearch.of(design, Relabelling.identity(design), random));
    if (tabu.isPresent()) {
      return new Proposal.InProcess(
          Proposal.Fit.SPECIAL, (state, time) -> walk(tabu.get(), state, time));
    }
    return problem
        .cost()
        .filter(cost -> cost.program().hasOnlyClauses() && cost.covering() > 1)
        .<Proposal>map(
            cost ->
                new Proposal.InProcess(
                    problem.isCover() ? Proposal.Fit.SPECIAL : Proposal.Fit.STRONG,
                    (state, time) -> reweigh(problem, cost, random, state, time)))
        .orElse(new Proposal.Declined("the model is neither a design nor a cover"));
  }

  private static void walk(TabuSearch tabu, SharedState state, Budget budget) {
    state.searching();
    Turns.charge(
        budget,
        effort ->
            tabu.walk(effort * TabuSearch.MOVES_PER_CONFLICT, budget)
                .map(state::offer)
                .orElse(true));
  }

  private static void reweigh(
      Problem problem, Relaxation cost, Random random, SharedState state, Budget budget) {
    Completion judge = new Completion(problem, cost, state, budget);
    Reweighting search =
        new Reweighting(cost.program(), problem.bounds().known(cost.columns()), random);
    AtomicInteger rejected = new AtomicInteger();
    Turns.charge(
        budget,
        effort ->
            search.walk(effort * PASSES_PER_CONFLICT, judge, budget)
                || rejected.incrementAndGet() < MOST_REJECTED);
  }
}
