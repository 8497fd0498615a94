package org.setm.engine.search.symmetry;

import java.util.Optional;
import java.util.Random;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Once;
import org.setm.engine.model.Assignment;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Engine;
import org.setm.engine.search.EngineException;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.structure.BareDesign;
import org.setm.engine.structure.Design;

/**
 * Solves the design within a model without its side constraints, and then looks for labels under
 * which that solution meets them. If the design has no solution, neither has the model.
 */
public final class RelabellingEngine implements Engine {

  @Override
  public Method name() {
    return Method.RELABELLING;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    BareDesign bare = problem.bareDesign().orElse(null);
    if (bare == null) {
      return new Proposal.Declined(
          problem.question() == Question.ALL
              ? "it does not list solutions"
              : "the model is no design with side constraints");
    }
    return new Proposal.InProcess(
        Proposal.Fit.PARTIAL, (state, time) -> solve(problem, bare, state, time));
  }

  private static void solve(Problem problem, BareDesign bare, SharedState state, Budget budget) {
    state.searching();
    // The bounds of the whole model would bring the side constraints back in.
    Reduction reduction = Reduction.of(bare.model(), budget);
    if (reduction.conflict() != null) {
      state.refute();
      return;
    }
    budget.check();
    Design design =
        Design.of(bare.model(), reduction.bounds()::of)
            .orElseThrow(() -> EngineException.declining("its design is too large, or is fixed"));
    Random random = new Random(problem.options().seed());
    DesignSolutions solutions = new DesignSolutions(design, random);
    Once<Relabeller> relabeller = new Once<>();
    Turns.repeat(
        budget,
        effort -> {
          Optional<Assignment> solution = solutions.latestAfter(effort, budget);
          if (solutions.isRefuted()) {
            state.refute();
          }
          solution.ifPresent(
              values ->
                  relabeller
                      .get(
                          () -> new Relabeller(problem, design, bare.side(), random, state, budget))
                      .fit(values));
          return !state.isClosed() && !solutions.isRefuted();
        });
  }
}
