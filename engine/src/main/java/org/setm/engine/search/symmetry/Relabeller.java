package org.setm.engine.search.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.Problem;
import org.setm.engine.search.SharedState;
import org.setm.engine.search.session.IncrementalSession;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Interchangeable;

/**
 * Simulated annealing on the labels of a design's solution, and on the further variables, toward
 * the side constraints and then the goal.
 */
final class Relabeller {
  // Temperatures, in violations.
  private static final double HOT = 0.35;
  private static final double COLD = 0.1;

  // In typical changes of the cost.
  private static final double HOT_FOR_COST = 0.5;
  private static final double COLD_FOR_COST = 0.02;

  private static final long SHORTEST_SWEEPS = 30;
  private static final int TERMS_PER_WORK = 8;
  private static final int IDS_PER_WORK = 1000;
  private static final int COMPLETION_CONFLICTS = 2000;

  private final Problem problem;
  private final Design design;
  private final Model side;
  private final Labelling labelling;
  private final Random random;
  private final SharedState state;
  private final Budget budget;
  private final long workPerMove;
  private double leastSuggested = Double.POSITIVE_INFINITY;
  private double typicalChange;
  private long changes;
  private long runs;

  private record Score(double violation, long cost) {
    boolean beats(Score other) {
      return violation < other.violation || (violation == other.violation && cost < other.cost);
    }
  }

  Relabeller(
      Problem problem,
      Design design,
      List<Constraint> constraints,
      Random random,
      SharedState state,
      Budget budget) {
    this.problem = problem;
    this.design = design;
    this.random = random;
    this.state = state;
    this.budget = budget;
    List<Term> roots = new ArrayList<>(problem.model().objectiveTerms());
    constraints.forEach(one -> roots.add(one.condition()));
    side =
        new Model(
            problem.model().variablesIn(roots),
            constraints,
            problem.model().objective().orElse(null));
    labelling = new Labelling(problem, design, Interchangeable.in(design, budget), side, random);
    workPerMove =
        2L
            + (side.terms().size() + design.blocks().size()) / TERMS_PER_WORK
            + side.idLimit() / IDS_PER_WORK;
  }

  /**
   * Offers the best labelling of the solution that it finds. If none meets the side constraints, it
   * suggests the nearest as a start.
   */
  void fit(Assignment solution) {
    labelling.take(solution);
    Score now = score();
    Score best = now;
    Assignment kept = labelling.values().copy();
    // Many short runs suit a rare design, and a few long ones a rare labelling.
    long moves = SHORTEST_SWEEPS * Long.lowestOneBit(++runs) * labelling.moveCount();
    for (long move = 0; move < moves && !isEnough(best); move++) {
      Runnable undo = labelling.move();
      Score next = score();
      if (!accepts(now, next, (double) move / (double) moves)) {
        undo.run();
        continue;
      }
      now = next;
      if (now.beats(best)) {
        best = now;
        kept = labelling.values().copy();
      }
    }
    if (best.violation == 0) {
      state.offer(kept);
    } else if (labelling.hasFurtherVariables() && state.best().isEmpty()) {
      complete(kept).ifPresent(state::offer);
    }
    if (best.violation > 0 && best.violation < leastSuggested) {
      leastSuggested = best.violation;
      state.suggest(kept);
    }
  }

  /** A first solution goes out at once. */
  private boolean isEnough(Score best) {
    return best.violation == 0 && (best.cost <= state.lowerBound() || state.best().isEmpty());
  }

  private Score score() {
    budget.tick();
    budget.spend(workPerMove);
    Evaluation values = new Evaluation(side.terms(), labelling.values());
    double violation = 0;
    for (Constraint constraint : side.constraints()) {
      violation += Violation.of(constraint.condition(), values);
    }
    return new Score(
        violation,
        side.objective().map(goal -> goal.best().rank(values.of(goal.numerator()))).orElse(0L));
  }

  /** The Metropolis rule. The cost counts only between labellings that are equally violated. */
  private boolean accepts(Score now, Score next, double done) {
    double rise = (next.violation - now.violation) / (HOT * Math.pow(COLD / HOT, done));
    if (rise == 0 && next.cost != now.cost) {
      double change = (double) next.cost - (double) now.cost;
      typicalChange += (Math.abs(change) - typicalChange) / (double) ++changes;
      rise = change / (typicalChange * HOT_FOR_COST * Math.pow(COLD_FOR_COST / HOT_FOR_COST, done));
    }
    return rise <= 0 || random.nextDouble() < Math.exp(-rise);
  }

  /** With the blocks as they are, a SAT solver looks for values of the further variables. */
  private Optional<Assignment> complete(Assignment labelled) {
    Model whole = problem.model();
    Model rest = new Model(whole.variables(), side.constraints());
    Model fixed =
        rest.with(
            new PartialAssignment(design.model().variables(), labelled)
                .fixings(Terms.beside(whole)));
    budget.spend(fixed.terms().size() * (long) TERMS_PER_WORK);
    Reduction reduction = Reduction.of(fixed, Reduction.Effort.QUICK, budget);
    if (reduction.conflict() != null) {
      return Optional.empty();
    }
    try {
      IncrementalSession session = IncrementalSession.of(fixed, reduction, budget);
      return session.attempt(new int[0], COMPLETION_CONFLICTS, budget) == SatSolver.Answer.YES
          ? Optional.of(session.lastValues())
          : Optional.empty();
    } catch (TooLargeException limit) {
      return Optional.empty();
    }
  }
}
