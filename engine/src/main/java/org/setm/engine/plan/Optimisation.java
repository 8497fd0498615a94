package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.IntSet;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/** Finds the best solution for a goal that is one ratio or one real, and tells of each step. */
final class Optimisation implements BestSearch {
  private final Model model;
  private final Goal aim;
  private final List<Term> objectiveTerms;
  private final SearchOptions options;
  private final Budget budget;
  private final Journal journal;

  private final BiConsumer<ObjectiveBounds, @Nullable Assignment> observer;
  private @Nullable Assignment best;
  private ObjectiveBounds bounds = ObjectiveBounds.UNKNOWN;

  private @Nullable Method winner;

  Optimisation(
      Model model,
      SearchOptions options,
      Budget budget,
      Journal journal,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> observer) {
    this.observer = observer;
    this.model = model;
    this.options = options;
    this.budget = budget;
    this.journal = journal;
    aim = model.goal().orElseThrow();
    objectiveTerms = Term.closure(model.objectiveTerms());
  }

  @Override
  public Optional<Assignment> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public ObjectiveBounds bounds() {
    return bounds;
  }

  @Override
  public @Nullable Method winner() {
    return winner;
  }

  @Override
  public boolean run(Reduction reduction, @Nullable Assignment start) {
    if (start != null && Verdict.on(model, start).isSolution()) {
      winner = Method.START;
      tried(start);
    }
    budget.check();
    if (!(aim instanceof Objective objective) || objective.denominator().isConstant()) {
      return race(model, reduction, aim instanceof Objective ? best : null, this::tell);
    }
    // Dinkelbach's method: a ratio beats p/q exactly if q * numerator - p * denominator beats zero.
    while (true) {
      Assignment before = best;
      Model goal =
          before == null
              ? model.aimingAt(null)
              : comparedWithBest(aim.best().from(aim.best() == End.LEAST ? -1 : 1), true);
      if (!race(goal, options.prepare(goal, budget), null, (own, better) -> tried(better))) {
        return false;
      }
      if (best == before) {
        break;
      }
    }
    if (best != null) {
      tell(new ObjectiveBounds(bounds.objective(), bounds.objective(), true), null);
    }
    return true;
  }

  /** That a ratio or a real is no worse than a value that it can take. */
  static Constraint noWorse(Goal goal, BigFraction value, Terms terms) {
    End best = goal.best();
    if (goal instanceof Goal.OfReal real) {
      RealTerm limit = terms.reals().constant(value);
      BoolTerm worse =
          best == End.LEAST
              ? terms.reals().less(limit, real.value())
              : terms.reals().less(real.value(), limit);
      return new Constraint(worse.not(), goal.origin());
    }
    Objective ratio = (Objective) goal;
    return new Constraint(
        ratio.denominator().isConstant()
            ? terms
                .comparisons()
                .within(
                    ratio.numerator(),
                    best.from(
                        Fractions.top(value.multiply(ratio.denominator().extent().min()))
                            .longValueExact()))
            : terms.comparisons().within(lead(ratio, value, terms), best.from(0)),
        goal.origin());
  }

  /** For a value p/q, {@code q * numerator - p * denominator}. */
  private static IntTerm lead(Objective ratio, BigFraction value, Terms terms) {
    try {
      return terms
          .arithmetic()
          .sum(
              List.of(
                  new Summand(Fractions.bottom(value).longValueExact(), ratio.numerator()),
                  new Summand(Fractions.top(value).negate().longValueExact(), ratio.denominator())),
              0);
    } catch (ArithmeticException overflow) {
      throw new TooLargeException(
          "comparing two values of this ratio can overflow 64 bits", ratio.origin());
    }
  }

  @Override
  public Model equallyGood() {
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
      BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    Race race = Race.run(goal, reduction, start, options, budget, journal, progressed);
    winner = race.winner() != null ? race.winner() : winner;
    if (goal.goal().isEmpty() && race.solution() != null) {
      tried(race.solution());
      return true;
    }
    return race.exhausted();
  }

  private void tried(@Nullable Assignment solution) {
    if (solution != null) {
      BigFraction value = Ranking.valueOf(aim, new Evaluation(objectiveTerms, solution));
      if (best == null || Ranking.beats(aim, value, bounds.objective())) {
        tell(new ObjectiveBounds(value, null, false), solution);
      }
    }
  }

  /** A race may know nothing of the start, which stays until it is beaten. */
  private void tell(ObjectiveBounds now, @Nullable Assignment found) {
    boolean isBetter =
        found != null && (best == null || Ranking.beats(aim, now.objective(), bounds.objective()));
    best = isBetter ? found : best;
    bounds = isBetter ? now : new ObjectiveBounds(bounds.objective(), now.bound(), now.ending());
    observer.accept(bounds, isBetter ? found : null);
  }

  /**
   * With the best value at p/q, requires {@code q * numerator - p * denominator} to be one of the
   * allowed, and may aim at it.
   */
  private Model comparedWithBest(IntSet allowed, boolean aims) {
    Objective objective = (Objective) aim;
    Terms terms = Terms.beside(model);
    if (objective.denominator().isConstant()) {
      long p = new Evaluation(objectiveTerms, requireNonNull(best)).of(objective.numerator());
      return model.with(
          new Constraint(
              terms.comparisons().within(objective.numerator(), IntSet.of(p)), objective.origin()));
    }
    IntTerm lead = lead(objective, requireNonNull(bounds.objective()), terms);
    return model
        .with(new Constraint(terms.comparisons().within(lead, allowed), objective.origin()))
        .aimingAt(
            aims
                ? new Objective(
                    lead, terms.arithmetic().constant(1), objective.best(), objective.origin())
                : null);
  }
}
