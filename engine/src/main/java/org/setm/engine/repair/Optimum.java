package org.setm.engine.repair;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Term;
import org.setm.engine.plan.NoEngineException;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * What is known of a model's best solution. Searches add to it, and each goes on from the best
 * solution so far. If the model has no goal, any solution settles it.
 */
final class Optimum {
  private final Model model;
  private final @Nullable Goal goal;
  private final List<Term> goalTerms;
  private final SearchOptions options;
  private final UnaryOperator<Assignment> completion;
  private final Runnable onProgress;
  private final Consumer<Outcome> onOutcome;

  private @Nullable Assignment best;
  private @Nullable BigFraction value;
  private @Nullable BigFraction bound;
  private ObjectiveBounds.Ending ending = ObjectiveBounds.Ending.OPEN;
  private boolean refuted;

  /** {@code completion} makes a solution of the model from one of a restriction. */
  Optimum(
      Model model,
      SearchOptions options,
      UnaryOperator<Assignment> completion,
      Runnable onProgress,
      Consumer<Outcome> onOutcome) {
    this.model = model;
    this.options = options.forTheBest();
    this.completion = completion;
    this.onProgress = onProgress;
    this.onOutcome = onOutcome;
    goal = model.goal().orElse(null);
    goalTerms = Term.closure(model.objectiveTerms());
  }

  static BigFraction valueOf(Goal goal, Evaluation values) {
    return goal instanceof Objective ratio
        ? BigFraction.of(values.of(ratio.numerator()), values.of(ratio.denominator()))
        : values.of(((Goal.OfReal) goal).value());
  }

  @Nullable Assignment best() {
    return best;
  }

  ObjectiveBounds standing() {
    boolean meets = value != null && bound != null && Fractions.compare(value, bound) == 0;
    return new ObjectiveBounds(value, bound, meets ? ObjectiveBounds.Ending.OPTIMAL : ending);
  }

  boolean isRefuted() {
    return refuted;
  }

  boolean isSettled() {
    return refuted
        || (best != null && (goal == null || standing().ending() != ObjectiveBounds.Ending.OPEN));
  }

  /** Takes a solution, if it is the best so far. Returns whether it is. */
  boolean offer(Assignment found) {
    Assignment solution = completion.apply(found);
    BigFraction own = goal == null ? null : valueOf(goal, new Evaluation(goalTerms, solution));
    if (best != null && !beats(own, value)) {
      return false;
    }
    Verdict.on(model, solution).confirm();
    if (beats(own, bound)) {
      throw new IllegalStateException("a checked solution contradicts a bound");
    }
    best = solution;
    value = own;
    return true;
  }

  /** No solution is better than this. */
  void limit(@Nullable BigFraction proved) {
    bound = bound == null || beats(bound, proved) ? proved : bound;
  }

  /** Returns whether more time would not help. */
  boolean search(Budget budget) {
    if (isSettled()) {
      return true;
    }
    BigFraction known = bound;
    Outcome outcome;
    try {
      outcome =
          run(
              model,
              budget,
              standing -> {
                // A bound is withdrawn if another engine contradicts it.
                bound = known;
                limit(standing.bound());
              });
    } catch (TooLargeException limit) {
      if (best == null) {
        throw limit;
      }
      return true;
    }
    onOutcome.accept(outcome);
    if (outcome.status() == Outcome.Status.UNSATISFIABLE) {
      if (best != null) {
        throw new IllegalStateException("a checked solution contradicts a refutation");
      }
      refuted = true;
    } else if (outcome.standing() != null) {
      ending = outcome.standing().ending();
      bound = ending == ObjectiveBounds.Ending.UNBOUNDED ? null : bound;
    }
    return isSettled() || !outcome.stopped();
  }

  /**
   * Looks for better solutions in a restriction of the model, whose bounds say nothing of the
   * model's. Returns whether more time would not help.
   */
  boolean probe(Model restriction, Budget budget, Runnable onRefuted) {
    if (isSettled()) {
      return true;
    }
    try {
      Outcome outcome = run(restriction, budget, standing -> {});
      if (outcome.status() == Outcome.Status.UNSATISFIABLE) {
        onRefuted.run();
      }
      return isSettled() || outcome.complete() || !outcome.stopped();
    } catch (TooLargeException | NoEngineException unsuited) {
      return true;
    }
  }

  private Outcome run(Model searched, Budget budget, Consumer<ObjectiveBounds> onBounds) {
    Budget own = budget.part();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void found(Assignment solution) {
            if (offer(solution)) {
              onProgress.run();
            }
          }

          @Override
          public void progressed(ObjectiveBounds standing, @Nullable Assignment better) {
            ObjectiveBounds before = standing();
            onBounds.accept(standing);
            if (better != null) {
              offer(better);
            }
            if (!standing().equals(before)) {
              onProgress.run();
            }
            if (isSettled()) {
              own.cancel();
            }
          }
        };
    return Planner.run(searched, options, best, own, listener);
  }

  /** False if either is unknown. */
  boolean beats(@Nullable BigFraction first, @Nullable BigFraction second) {
    return goal != null
        && first != null
        && second != null
        && Fractions.compare(first, second) * (goal.best() == End.LEAST ? 1 : -1) < 0;
  }
}
