package org.setm.engine.search.symmetry;

import java.util.Random;
import org.setm.engine.base.Budget;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.Turns;
import org.setm.engine.structure.Design;

/** Looks for a solution of a design that has a symmetry of its own. Failure proves nothing. */
public final class SymmetryEngine implements Engine {
  @Override
  public Method name() {
    return Method.ASSUMED_SYMMETRY;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    Design design = problem.design().orElse(null);
    if (design == null) {
      return new Proposal.Declined(
          problem.question() == Question.ONE
              ? "the model is no design"
              : "it neither optimises nor lists");
    }
    return new Proposal.InProcess(
        Proposal.Fit.SPECIAL,
        (state, time) -> {
          state.searching();
          AssumedSymmetry groups =
              new AssumedSymmetry(design, new Random(problem.options().seed()));
          Budget own = time.unmetered();
          Turns.charge(
              time,
              effort -> groups.run(effort, own).map(state::offer).orElse(true) && groups.hasMore());
        });
  }
}
