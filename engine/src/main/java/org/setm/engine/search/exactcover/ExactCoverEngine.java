package org.setm.engine.search.exactcover;

import org.setm.engine.base.Budget;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.session.Listing;

/** Walks through the exact covers of a model whose pieces each have a list of candidates. */
public final class ExactCoverEngine implements Engine {
  @Override
  public Method name() {
    return Method.EXACT_COVER;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    if (!problem.options().solver().isEmpty()) {
      return new Proposal.Declined("another solver takes the whole problem");
    } else if (problem.question() == Question.BEST) {
      return new Proposal.Declined("it does not optimise");
    }
    Partitioning cover =
        problem.hasReals() || problem.design().isPresent()
            ? null
            : Partitioning.of(problem.model(), problem.bounds(), budget).orElse(null);
    if (cover == null) {
      return new Proposal.Declined("the model is no exact cover");
    } else if (!cover.pays(
        new Listing(problem.model(), problem.reduction(), budget, values -> true))) {
      return new Proposal.Declined("too few covers meet the other constraints");
    }
    return new Proposal.InProcess(
        Proposal.Fit.ALONE,
        (state, time) -> {
          state.searching();
          Budget own = time.unmetered();
          if (cover.list(
              Listing.into(state, problem, own), state, problem.options().threadCount())) {
            state.exhaust();
          }
        });
  }
}
