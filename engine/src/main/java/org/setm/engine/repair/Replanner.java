package org.setm.engine.repair;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.plan.Ranking;
import org.setm.engine.plan.SearchListener;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * Solves a model from a plan. If the plan is no solution, the search frees the variables around
 * what it breaks, and then ever more of them.
 */
public final class Replanner {
  /** Follows the search for the nearest solution, as {@link SearchListener} does. */
  @FunctionalInterface
  public interface Listener {
    /** {@code slack} is by how much a solution may still be nearer. */
    void neared(Assignment solution, long slack);
  }

  /** {@code nearest} says that no solution is nearer to the plan than those found. */
  public record Result(Outcome outcome, boolean nearest) {}

  private static final int FIRST_NEIGHBOURHOOD = 16;
  private static final int GROWTH = 4;

  /** A neighbourhood gets this long, or some times as long as the first one took. */
  private static final double PROBE_SECONDS = 1.5;

  private static final double WIDENING_SHARE = 0.4;

  /** Of a time limit. The rest is for the model's own goals. */
  private static final double DISTANCE_SHARE = 0.85;

  private final Model model;
  private final SearchOptions options;
  private final Budget budget;
  private final SearchListener listener;
  private final Terms terms;
  private final Objective distance;
  private final Model measured;
  private final Neighbourhoods around;
  private final Optimum nearest;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Outcome last = Outcome.NOT_STARTED;

  private Replanner(
      Model given,
      PartialAssignment plan,
      SearchOptions options,
      Budget budget,
      SearchListener listener,
      Listener progress) {
    model = options.optimise() ? given : given.aimingAt(null);
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    terms = Terms.beside(model);
    distance =
        new Objective(
            plan.distance(terms),
            terms.arithmetic().constant(1),
            End.LEAST,
            plan.given().get(0).origin());
    measured = model.aimingAt(distance);
    around = new Neighbourhoods(model.aimingAt(null), plan);
    nearest = new Optimum(measured, options, one -> one, () -> tell(progress), this::ended);
    nearest.limit(BigFraction.ZERO);
    nearest.relayTo(listener);
    around.solution().ifPresent(nearest::offer);
  }

  /** As {@link Planner#run}. If the plan is a solution, the answer is no worse. */
  public static Outcome from(
      Model model,
      PartialAssignment plan,
      SearchOptions options,
      Budget budget,
      SearchListener listener) {
    if (plan.given().isEmpty()) {
      return Planner.run(model, options, budget, listener);
    }
    Replanner search = new Replanner(model, plan, options, budget, listener, (found, slack) -> {});
    search.widen(() -> search.nearest.best() != null);
    return search.goOn(search.model);
  }

  /**
   * As {@link Planner#run}, among the solutions that change the plan least. The outcome is complete
   * only if that least is proved.
   *
   * @param known a solution to begin with
   */
  public static Result near(
      Model model,
      PartialAssignment plan,
      @Nullable Assignment known,
      SearchOptions options,
      Budget budget,
      SearchListener listener,
      Listener progress) {
    if (plan.given().isEmpty()) {
      return new Result(Planner.run(model, options, budget, listener), true);
    }
    Replanner search = new Replanner(model, plan, options, budget, listener, progress);
    if (known != null) {
      search.nearest.offer(known);
    }
    return search.minimise();
  }

  private Result minimise() {
    widen(nearest::isSettled);
    boolean isFinished =
        nearest.search(model.goal().isPresent() ? budget.share(DISTANCE_SHARE) : budget);
    if (!isFinished && nearest.best() == null && !budget.hasEnded()) {
      nearest.search(budget);
    }
    BigFraction least = nearest.standing().objective();
    if (least == null) {
      return new Result(outcome(last, 0, last.complete(), null, last.method()), false);
    }
    Outcome found =
        goOn(
            model.with(
                new Constraint(
                    terms
                        .comparisons()
                        .within(distance.numerator(), IntSet.atMost(least.longValue())),
                    distance.origin())));
    if (nearest.isSettled()) {
      return new Result(found, true);
    }
    ObjectiveBounds standing = found.standing();
    return new Result(
        outcome(
            found,
            found.count(),
            false,
            standing == null ? null : unproved(standing),
            found.method()),
        false);
  }

  /** Bounds among the solutions at some distance say nothing while a nearer one may exist. */
  private static ObjectiveBounds unproved(ObjectiveBounds standing) {
    return ObjectiveBounds.ranked(
        standing.levels().stream()
            .map(level -> new ObjectiveBounds(level.objective(), null, false))
            .toList());
  }

  /** It also ends when a wider neighbourhood gives nothing nearer. */
  private void widen(BooleanSupplier isEnough) {
    Budget all = budget.share(WIDENING_SHARE);
    double seconds = Double.POSITIVE_INFINITY;
    int freed = around.size() < model.variables().size() ? 0 : FIRST_NEIGHBOURHOOD;
    for (;
        2 * freed < around.size() && !isEnough.getAsBoolean() && !all.hasEnded();
        freed = Math.max(FIRST_NEIGHBOURHOOD, freed * GROWTH)) {
      Assignment before = nearest.best();
      Budget setUp = all.part();
      Model restriction = measured.with(around.beyond(freed).fixings(terms));
      if (Reduction.of(restriction, Reduction.Effort.QUICK, setUp).conflict() == null) {
        seconds = Math.min(seconds, PROBE_SECONDS + GROWTH * setUp.secondsSpent());
        nearest.probe(restriction, all.atMost(seconds), () -> {});
      }
      if (before != null && before == nearest.best()) {
        return;
      }
    }
  }

  /** Hands the nearest solution to the planner, and sees to it that it is never lost. */
  private Outcome goOn(Model rest) {
    Assignment start = nearest.best();
    Outcome own = Outcome.NOT_STARTED;
    if (start == null || rest.goal().isPresent() || options.limit() > 1) {
      own = Planner.run(rest, options, start, budget, listener);
      warnings.addAll(own.warnings());
    }
    Method finder =
        own.method() == null || own.method() == Method.START ? nearest.finder() : own.method();
    if (start == null || own.count() > 0) {
      return outcome(
          own, own.count(), own.complete(), own.standing(), start == null ? own.method() : finder);
    }
    listener.answered(finder);
    listener.found(start);
    return outcome(
        last,
        1,
        false,
        rest.goal().map(goal -> new Ranking(goal).standingOf(start)).orElse(null),
        finder);
  }

  private Outcome outcome(
      Outcome search,
      long count,
      boolean complete,
      @Nullable ObjectiveBounds standing,
      @Nullable Method method) {
    return new Outcome(
        count,
        complete,
        search.variables(),
        search.clauses(),
        search.refutation(),
        standing,
        search.nonlinear(),
        method,
        List.copyOf(warnings),
        budget.hasEnded() || (!complete && last != Outcome.NOT_STARTED && last.stopped()));
  }

  private void ended(Outcome search) {
    last = search;
    warnings.addAll(search.warnings());
  }

  private void tell(Listener progress) {
    ObjectiveBounds standing = nearest.standing();
    Assignment best = nearest.best();
    if (best != null) {
      progress.neared(
          best,
          requireNonNull(standing.objective())
              .subtract(requireNonNull(standing.bound()))
              .longValue());
    }
  }
}
