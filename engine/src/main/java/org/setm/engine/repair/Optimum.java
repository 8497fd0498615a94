package org.setm.engine.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.plan.NoEngineException;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.Ranking;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * What is known of a model's best solution. Searches add to it, and each goes on from the best
 * solution so far. If the model has no goal, any solution settles it.
 */
final class Optimum {
  private final Model model;
  private final @Nullable Ranking ranking;
  private final int levels;
  private final SearchOptions options;
  private final UnaryOperator<Assignment> completion;
  private final Runnable onProgress;
  private final Consumer<Outcome> onOutcome;

  private @Nullable Assignment best;

  /** The best solution's, by level. */
  private List<BigFraction> values = List.of();

  /** Lexicographic, for as many levels as it is known. */
  private List<BigFraction> bound = List.of();

  /** Of the first level that does not meet its bound. */
  private ObjectiveBounds.Ending ending = ObjectiveBounds.Ending.OPEN;

  private boolean refuted;
  private Method finder = Method.START;
  private SearchListener audience = solution -> {};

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
    ranking = model.goal().map(Ranking::new).orElse(null);
    levels = model.goal().map(goal -> goal.levels().size()).orElse(1);
  }

  /** It hears what the engines do, and nothing of their solutions and bounds. */
  void relayTo(SearchListener listener) {
    audience = listener;
  }

  /** The engine that found the last solution. */
  Method finder() {
    return finder;
  }

  @Nullable Assignment best() {
    return best;
  }

  ObjectiveBounds standing() {
    List<ObjectiveBounds> all = new ArrayList<>();
    boolean meets = true;
    for (int level = 0; level < levels; level++) {
      BigFraction value = level < values.size() ? values.get(level) : null;
      BigFraction own = meets && level < bound.size() ? bound.get(level) : null;
      meets = value != null && own != null && Fractions.compare(value, own) == 0;
      all.add(new ObjectiveBounds(value, own, meets ? ObjectiveBounds.Ending.OPTIMAL : ending));
    }
    return ObjectiveBounds.ranked(all);
  }

  boolean isRefuted() {
    return refuted;
  }

  boolean isSettled() {
    return refuted
        || (best != null
            && (ranking == null || standing().ending() != ObjectiveBounds.Ending.OPEN));
  }

  /** Takes a solution, if it is the best so far. Returns whether it is. */
  boolean offer(Assignment found) {
    Assignment solution = completion.apply(found);
    List<BigFraction> own = ranking == null ? List.of() : ranking.valuesOf(solution);
    if (best != null && !beats(own, values)) {
      return false;
    }
    Verdict.on(model, solution).confirm();
    if (beats(own, bound)) {
      throw new IllegalStateException("a checked solution contradicts a bound");
    }
    best = solution;
    values = own;
    return true;
  }

  /** No solution is better than this. */
  void limit(BigFraction proved) {
    limit(List.of(proved));
  }

  /** No solution is better than the bounds of that standing. */
  void limit(ObjectiveBounds standing) {
    limit(boundOf(standing));
  }

  private void limit(List<BigFraction> proved) {
    boolean goesFurther = proved.size() > bound.size() && !beats(proved, bound);
    bound = goesFurther || beats(bound, proved) ? proved : bound;
  }

  private static List<BigFraction> boundOf(ObjectiveBounds standing) {
    return standing.levels().stream()
        .takeWhile(level -> level.bound() != null)
        .map(level -> requireNonNull(level.bound()))
        .toList();
  }

  /** Returns whether more time would not help. */
  boolean search(Budget budget) {
    if (isSettled()) {
      return true;
    }
    List<BigFraction> known = bound;
    Outcome outcome;
    try {
      outcome =
          run(
              model,
              budget,
              standing -> {
                // A bound is withdrawn if another engine contradicts it.
                bound = known;
                limit(standing);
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
      bound = ending == ObjectiveBounds.Ending.UNBOUNDED ? boundOf(outcome.standing()) : bound;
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
          public void entered(Phase phase) {
            audience.entered(phase);
          }

          @Override
          public void noted(String sentence) {
            audience.noted(sentence);
          }

          @Override
          public void credited(Method engine, boolean solution) {
            finder = solution && engine != Method.START ? engine : finder;
            audience.credited(engine, solution);
          }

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

  private boolean beats(List<BigFraction> one, List<BigFraction> other) {
    return ranking != null && ranking.beats(one, other);
  }
}
