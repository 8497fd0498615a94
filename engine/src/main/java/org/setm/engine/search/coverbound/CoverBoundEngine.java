package org.setm.engine.search.coverbound;

import java.util.function.LongConsumer;
import org.setm.engine.base.Budget;
import org.setm.engine.relax.Judge;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Tree;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.Completion;
import org.setm.engine.search.session.Listing;

/**
 * Branch and bound on the 0-1 relaxation of a cost, with unit propagation on all other constraints.
 */
public final class CoverBoundEngine implements Engine {
  /** Passes over an entry of a program that take about as long as a conflict of a SAT solver. */
  private static final long PASSES_PER_CONFLICT = 100_000;

  @Override
  public Method name() {
    return Method.BRANCH_AND_BOUND;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    Relaxation cost = problem.cost().orElse(null);
    if (cost == null) {
      return new Proposal.Declined("the model has no cost that is a sum over yes-or-no choices");
    } else if (problem.question() == Question.ALL) {
      return new Proposal.InProcess(
          Proposal.Fit.STRONG, (state, time) -> list(problem, cost, state, time));
    }
    return new Proposal.InProcess(
        problem.isCover()
            ? Proposal.Fit.SPECIAL
            : cost.whole() || cost.covering() > 1
                ? Proposal.Fit.STRONG
                : problem.isLargeOptimisation() ? Proposal.Fit.FALLBACK : Proposal.Fit.GENERAL,
        (state, time) -> branch(problem, cost, state, time));
  }

  private static void branch(Problem problem, Relaxation cost, SharedState state, Budget budget) {

    Tree tree = tree(problem, cost, new Completion(problem, cost, state, budget));
    LongConsumer bounded =
        problem.question() == Question.BEST
            ? bound -> state.raise(cost.lowerBound(bound))
            : bound -> {};
    explore(tree, bounded, state, budget);
  }

  private static void list(Problem problem, Relaxation cost, SharedState state, Budget budget) {
    Listing.Completions completions =
        Listing.into(state, problem, budget).completions(cost.columns());
    long most = cost.upperBound(cost.dearest(problem.bounds().amounts(cost.cost())));
    explore(tree(problem, cost, new Leaves(completions, most)), bound -> {}, state, budget);
  }

  private static Tree tree(Problem problem, Relaxation cost, Judge judge) {
    return new Tree(
        cost.program(),
        problem.bounds().known(cost.columns()),
        problem.options().coverBound(),
        judge);
  }

  private static void explore(Tree tree, LongConsumer bounded, SharedState state, Budget budget) {
    Turns.charge(
        budget,
        effort -> {
          tree.explore(effort * PASSES_PER_CONFLICT, budget, bounded);
          if (tree.isExhausted()) {
            state.exhaust();
          }
          return !state.isClosed();
        });
  }

  /** Lists the solutions under each leaf. Two leaves differ in a column, so they share none. */
  private record Leaves(Listing.Completions completions, long upperBound) implements Judge {
    @Override
    public boolean propagate(byte[] known) {
      return completions.propagate(known);
    }

    @Override
    public boolean suggest(byte[] values) {
      return false;
    }

    @Override
    public boolean settle(byte[] known) {
      return completions.drain(known);
    }
  }
}
