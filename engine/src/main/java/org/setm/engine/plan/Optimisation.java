package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/** Finds the best solution of a model, and tells a listener of each step toward it. */
final class Optimisation {
  private final Model model;
  private final Goal aim;
  private final List<Term> objectiveTerms;
  private final SearchOptions options;
  private final Budget budget;
  private final Journal journal;

  private @Nullable Assignment best;
  private ObjectiveBounds bounds = ObjectiveBounds.UNKNOWN;

  private @Nullable Method winner;

  Optimisation(Model model, SearchOptions options, Budget budget, Journal journal) {
    this.model = model;
    this.options = options;
    this.budget = budget;
    this.journal = journal;
    aim = model.goal().orElseThrow();
    objectiveTerms = Term.closure(model.objectiveTerms());
  }

  Optional<Assignment> best() {
    return Optional.ofNullable(best);
  }

  ObjectiveBounds bounds() {
    return bounds;
  }

  @Nullable Method winner() {
    return winner;
  }

  /** Returns whether it has shown that there is no better solution, or none at all. */
  boolean run(Reduction reduction, @Nullable Assignment start) {
    if (!(aim instanceof Objective objective) || objective.denominator().isConstant()) {
      return race(model, reduction, aim instanceof Objective ? start : null, this::tell);
    }
    // Dinkelbach's method: a ratio beats p/q exactly if q * numerator - p * denominator beats zero.
    Model goal = model.aimingAt(null);
    while (true) {
      Assignment before = best;
      if (!race(goal, options.prepare(goal, budget), null, (own, better) -> tried(better))) {
        return false;
      }
      if (best == before) {
        break;
      }
      goal = comparedWithBest(objective.best().from(objective.best() == End.LEAST ? -1 : 1), true);
    }
    if (best != null) {
      tell(new ObjectiveBounds(bounds.objective(), bounds.objective(), true), null);
    }
    return true;
  }

  /** The model, with only the solutions that are as good as the best. */
  Model equallyGood() {
    if (aim instanceof Goal.OfReal real) {
      Reals reals = Terms.beside(model).reals();
      return model.with(
          new Constraint(
              reals.equal(real.value(), reals.constant(requireNonNull(bounds.objective()))),
              real.origin()));
    }
    return comparedWithBest(IntSet.of(0), false);
  }

  /** Returns whether it got to its end. With no goal, a first solution is that end. */
  private boolean race(
      Model goal,
      Reduction reduction,
      @Nullable Assignment start,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> observer) {
    Race race = Race.run(goal, reduction, start, options, budget, journal, observer);
    winner = race.winner() != null ? race.winner() : winner;
    if (goal.goal().isEmpty() && race.solution() != null) {
      tried(race.solution());
      return true;
    }
    return race.exhausted();
  }

  private void tried(@Nullable Assignment solution) {
    Objective objective = (Objective) aim;
    if (solution != null) {
      Evaluation values = new Evaluation(objectiveTerms, solution);
      BigFraction value =
          BigFraction.of(values.of(objective.numerator()), values.of(objective.denominator()));
      BigFraction last = bounds.objective();
      if (last == null
          || value.subtract(last).signum() == (objective.best() == End.LEAST ? -1 : 1)) {
        tell(new ObjectiveBounds(value, null, false), solution);
      }
    }
  }

  private void tell(ObjectiveBounds now, @Nullable Assignment better) {
    bounds = now;
    best = better != null ? better : best;
    journal.progressed(now, better);
  }

  /**
   * With the best value at p/q, requires {@code q * numerator - p * denominator} to be one of the
   * allowed, and may aim at it.
   */
  private Model comparedWithBest(IntSet allowed, boolean aims) {
    Objective objective = (Objective) aim;
    Evaluation values = new Evaluation(objectiveTerms, requireNonNull(best));
    long p = values.of(objective.numerator());
    Terms terms = Terms.beside(model);
    if (objective.denominator().isConstant()) {
      return model.with(
          new Constraint(
              terms.comparisons().within(objective.numerator(), IntSet.of(p)), objective.origin()));
    }
    try {
      IntTerm lead =
          terms
              .arithmetic()
              .sum(
                  List.of(
                      new Summand(values.of(objective.denominator()), objective.numerator()),
                      new Summand(Math.negateExact(p), objective.denominator())),
                  0);
      return model
          .with(new Constraint(terms.comparisons().within(lead, allowed), objective.origin()))
          .aimingAt(
              aims
                  ? new Objective(
                      lead, terms.arithmetic().constant(1), objective.best(), objective.origin())
                  : null);
    } catch (ArithmeticException overflow) {
      throw new TooLargeException(
          "comparing two values of this ratio can overflow 64 bits", objective.origin());
    }
  }
}
