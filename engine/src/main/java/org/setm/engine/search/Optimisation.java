package org.setm.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.encode.Encoding;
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
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Relaxations;

/** Finds the best solution of a model, and tells a listener of each step toward it. */
final class Optimisation {
  private final Model model;
  private final Goal aim;
  private final List<Term> objectiveTerms;
  private final SearchOptions options;
  private final Budget budget;
  private final SearchListener listener;

  private @Nullable Assignment best;
  private ObjectiveBounds standing = ObjectiveBounds.UNKNOWN;
  private @Nullable Encoding encoding;
  private @Nullable Method winner;

  Optimisation(Model model, SearchOptions options, Budget budget, SearchListener listener) {
    this.model = model;
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    aim = model.goal().orElseThrow();
    objectiveTerms = Term.closure(model.objectiveTerms());
  }

  Optional<Assignment> best() {
    return Optional.ofNullable(best);
  }

  ObjectiveBounds standing() {
    return standing;
  }

  @Nullable Method winner() {
    return winner;
  }

  Optional<Encoding> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns whether it has shown that there is no better solution, or none at all. */
  boolean run(Reduction reduction) {
    if (aim instanceof Goal.OfReal real) {
      Inquiry inquiry = Inquiry.on(options.newSolver(), model, reduction, budget);
      encoding = inquiry.encoding;
      listener.entered(SearchListener.Phase.SEARCHING);
      new RealDescent(model, inquiry, real.value(), real.best(), this::tell).run(budget);
      return true;
    }
    Objective objective = (Objective) aim;
    if (objective.denominator().isConstant()) {
      return hunt(model, reduction, this::moved);
    }
    // Dinkelbach's method: a ratio beats p/q exactly if q * numerator - p * denominator beats zero.
    Model goal = model.aimingAt(null);
    while (true) {
      Assignment before = best;
      if (!hunt(goal, options.prepare(goal, budget), (incumbent, better) -> tried(better))) {
        return false;
      }
      if (best == before) {
        break;
      }
      goal = comparedWithBest(objective.best().from(objective.best() == End.LEAST ? -1 : 1), true);
    }
    if (best != null) {
      tell(new ObjectiveBounds(standing.objective(), standing.objective(), true), null);
    }
    return true;
  }

  /** The model, with only the solutions that are as good as the best. */
  Model equallyGood() {
    if (aim instanceof Goal.OfReal real) {
      Reals reals = Terms.beside(model).reals();
      return model.with(
          new Constraint(
              reals.equal(real.value(), reals.constant(requireNonNull(standing.objective()))),
              real.origin()));
    }
    return comparedWithBest(IntSet.of(0), false);
  }

  private boolean hunt(Model goal, Reduction given, Incumbent.Observer observer) {
    Model broken = ValueSymmetry.broken(goal);
    Reduction reduction = broken == goal ? given : options.prepare(broken, budget);
    if (reduction.conflict() != null) {
      return true;
    }
    Hunt hunt = new Hunt(broken, reduction, options, budget, observer);
    observer.changed(hunt.incumbent(), null);
    Relaxation relaxation =
        broken
            .objective()
            .flatMap(
                own ->
                    new Relaxations(broken, reduction.bounds()::possible)
                        .of(own.numerator(), own.best()))
            .orElse(null);
    hunt.run(relaxation, () -> listener.entered(SearchListener.Phase.SEARCHING));
    encoding = hunt.encoding().orElse(encoding);
    winner = hunt.winner();
    return hunt.incumbent().isClosed();
  }

  private void moved(Incumbent incumbent, @Nullable Assignment better) {
    Objective objective = (Objective) aim;
    boolean solved = better != null || best != null;
    long denominator = objective.denominator().extent().min();
    BigFraction value =
        !solved ? null : BigFraction.of(objective.best().rank(incumbent.cost()), denominator);
    BigFraction bound =
        !solved && incumbent.isClosed()
            ? null
            : BigFraction.of(objective.best().rank(incumbent.floor()), denominator);
    tell(new ObjectiveBounds(value, bound, solved && incumbent.isClosed()), better);
  }

  private void tried(@Nullable Assignment solution) {
    Objective objective = (Objective) aim;
    if (solution != null) {
      Evaluation values = new Evaluation(objectiveTerms, solution);
      BigFraction value =
          BigFraction.of(values.of(objective.numerator()), values.of(objective.denominator()));
      BigFraction last = standing.objective();
      if (last == null
          || value.subtract(last).signum() == (objective.best() == End.LEAST ? -1 : 1)) {
        tell(new ObjectiveBounds(value, null, false), solution);
      }
    }
  }

  private void tell(ObjectiveBounds now, @Nullable Assignment better) {
    standing = now;
    best = better != null ? better : best;
    listener.progressed(now, better);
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
