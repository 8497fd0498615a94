package org.setm.engine.search.local;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Once;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Reweighting;
import org.setm.engine.search.Engine;
import org.setm.engine.search.EngineException;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.search.Worker;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.session.Completion;

/**
 * Local search on any model without reals. A model that is all a design or a cover gets a search of
 * its own: tabu search, or row weighting. None proves anything.
 */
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
    } else if (problem.hasReals()) {
      return new Proposal.Declined("the model has reals");
    }
    Random random = new Random(problem.options().seed());
    Optional<TabuSearch> tabu = problem.design().flatMap(design -> TabuSearch.of(design, random));
    if (tabu.isPresent()) {
      return new Proposal.InProcess(
          Proposal.Fit.SPECIAL, (state, time) -> walk(tabu.get(), state, time));
    } else if (problem.isCover()) {
      return new Proposal.InProcess(
          Proposal.Fit.SPECIAL,
          (state, time) -> reweigh(problem, problem.cost().orElseThrow(), random, state, time));
    }
    // Constraints that break symmetry would only stand in the way of moves.
    Problem plain = problem.withSymmetries();
    Once<Graph> graph = new Once<>();
    return new Proposal.InProcess(
        Proposal.Fit.PRIMAL,
        random
            .longs(Math.max(1, problem.options().threadCount() / 2))
            .<Worker>mapToObj(
                seed ->
                    (state, time) ->
                        anneal(plain, graph.get(() -> graphOf(plain, time)), seed, state, time))
            .toList());
  }

  private static Graph graphOf(Problem problem, Budget budget) {
    try {
      return new Graph(problem.lowered(budget), budget);
    } catch (ArithmeticException overflow) {
      throw EngineException.declining("the model's numbers could overflow it");
    }
  }

  private static void anneal(
      Problem problem, Graph graph, long seed, SharedState state, Budget budget) {
    state.searching();
    if (graph.hasValues()) {
      new Annealing(graph, problem.model().terms().size(), seed, state, budget).run();
    }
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
