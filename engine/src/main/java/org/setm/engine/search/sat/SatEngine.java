package org.setm.engine.search.sat;

import java.util.Optional;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.LongSums;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Goal;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.Engine;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.Turns;
import org.setm.engine.search.session.DesignSession;
import org.setm.engine.search.session.IncrementalSession;
import org.setm.engine.search.session.Listing;
import org.setm.engine.search.session.RealDescent;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Group;

/**
 * Sat4j, or the user's SAT solver in its place. It starts at once and takes any problem: it lists
 * solutions, and decides reals with the simplex method.
 */
public final class SatEngine implements Engine {
  private static final long FREE_CLAUSES = 300_000;
  private static final long WORK_PER_CLAUSE = 20;

  @Override
  public Method name() {
    return Method.SAT;
  }

  @Override
  public Proposal consider(Problem problem, Budget budget) {
    Optional<Design> design = problem.design();
    if (design.isPresent()) {
      return new Proposal.InProcess(
          Proposal.Fit.SPECIAL, (state, time) -> decideDesign(design.get(), state, time));
    }
    return new Proposal.InProcess(
        problem.isLargeOptimisation() || LongSums.areCostly(problem.model(), problem.bounds())
            ? Proposal.Fit.FALLBACK
            : Proposal.Fit.GENERAL,
        (state, time) -> {
          switch (problem.question()) {
            case ONE -> findOne(problem, state, time);
            case BEST -> findBest(problem, state, time);
            case ALL -> list(problem, state, time);
          }
        });
  }

  private static void findOne(Problem problem, SharedState state, Budget budget) {
    IncrementalSession session = open(problem, state, budget);
    Optional<Assignment> values = session.values(budget);
    session.report(state);
    values.ifPresentOrElse(state::offer, state::refute);
  }

  private static void findBest(Problem problem, SharedState state, Budget budget) {
    if (problem.model().goal().orElseThrow() instanceof Goal.OfReal goal) {
      IncrementalSession session = open(problem, state, budget);
      new RealDescent(problem.model(), session, goal.value(), goal.best(), state::offer)
          .run(budget);
      state.exhaust();
    } else {
      Turns.repeat(budget, new Tightening(problem, state, budget));
    }
  }

  private static IncrementalSession open(Problem problem, SharedState state, Budget budget) {
    IncrementalSession session =
        IncrementalSession.on(
            problem.options().newSolver(), problem.model(), problem.reduction(), budget);
    session.report(state);
    return session;
  }

  private static void list(Problem problem, SharedState state, Budget budget) {
    SearchOptions options = problem.options();
    Listing listing = Listing.into(state, problem, budget);
    boolean oneByOne = problem.hasReals() || !options.solver().isEmpty();
    if (oneByOne ? listing.oneByOne(options.newSolver(), !options.stepwise()) : listing.all()) {
      state.exhaust();
    }
  }

  /** Of the solutions that differ by an exchange of interchangeable parts, it tries the first. */
  private static void decideDesign(Design design, SharedState state, Budget budget) {
    state.searching();
    // A large encoding is paid for in advance, so that the other engines go first.
    budget.spend(WORK_PER_CLAUSE * Math.max(0, DesignSession.estimate(design) - FREE_CLAUSES));
    Budget own = budget.unmetered();
    Grid grid = Grid.of(design);
    DesignSession session = new DesignSession(design, Group.trivial(design), own);
    session.breakSymmetries(grid, own);
    Turns.charge(
        budget,
        effort -> {
          SatSolver.Answer answer = session.attempt(effort, own);
          if (answer == SatSolver.Answer.YES) {
            session.offerTo(state);
          } else if (answer == SatSolver.Answer.NO) {
            session.report(state);
            state.refute();
          }
          return answer == SatSolver.Answer.UNDECIDED;
        });
  }
}
