package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.search.SharedState;

/**
 * Solves the {@link Components} of a problem apart, and puts their answers together.
 *
 * <p>Small components go in bundles. Each bundle first gets a short trial on one thread of this
 * JVM, and is halved if that is not enough. Those that are left take turns with all the engines.
 * The turns grow, so that a hard one does not hide another's lack of a solution.
 */
final class Decomposition {
  /** A model or a bundle of this size is as quickly solved whole. */
  private static final long SMALL = 1000;

  /** Each bundle takes time in the terms of the whole model. This limits the product. */
  private static final long MOST_SET_UP = 20_000_000;

  private static final int MOST_BUNDLES = 16;
  private static final int MOST_FAILED_TRIALS = 16;
  private static final int MOST_UNTRIED = 4;

  /** In units of {@link Budget#spend}. */
  private static final long TRIAL = 3 * CoreSharing.HEAD_START;

  private static final double WORK_PER_SECOND = 1e6;
  private static final int TURN_GROWTH = 3;

  private final Problem problem;
  private final Components components;
  private final Budget budget;
  private final Journal journal;
  private final Incumbent whole;
  private final Assignment values;
  private final List<Bundle> bundles = new ArrayList<>();
  private final Queue<Bundle> hard = new ArrayDeque<>();
  private @Nullable Assignment start;
  private @Nullable RuntimeException obstacle;
  private @Nullable Method winner;
  private long winnersSize;

  private Decomposition(
      Problem problem,
      Components components,
      Budget all,
      Journal journal,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    this.problem = problem;
    this.components = components;
    this.journal = journal;
    budget = all.part();
    values = components.fixed();
    whole =
        new Incumbent(
            problem,
            budget,
            new Incumbent.Observer() {
              @Override
              public void progressed(
                  Method engine, ObjectiveBounds bounds, @Nullable Assignment better) {
                progressed.accept(bounds, better);
              }
            });
  }

  /** As {@link Race#run}. Nothing, if the problem does not fall apart. */
  static Optional<Race> run(
      Problem problem,
      @Nullable Assignment start,
      Budget budget,
      Journal journal,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    Components parts = componentsOf(problem).orElse(null);
    if (parts == null) {
      return Optional.empty();
    }
    Assignment best = start;
    if (sizeOf(parts.all()) <= SMALL) {
      Problem easy =
          Race.problem(problem.model(), problem.reduction(), forTrials(problem.options()));
      try {
        Race race = Race.whole(easy, start, working(budget, TRIAL), journal, progressed);
        if (race.exhausted() || (race.solution() != null && problem.question() == Question.ONE)) {
          return Optional.of(race);
        }
        best = race.solution();
      } catch (TooLargeException | StoppedException unsolved) {
        // The parts may fare better.
      }
    }
    return Optional.of(apart(problem, parts, best, budget, journal, progressed));
  }

  /** With no trial of the whole. */
  static Race apart(
      Problem problem,
      Components parts,
      @Nullable Assignment start,
      Budget budget,
      Journal journal,
      BiConsumer<ObjectiveBounds, @Nullable Assignment> progressed) {
    return new Decomposition(problem, parts, budget, journal, progressed).run(start);
  }

  private static SearchOptions forTrials(SearchOptions options) {
    Set<Method> engines = new HashSet<>(options.engines());
    engines.remove(Method.CP_SAT);
    return options.onOneThread().using(engines);
  }

  private static Optional<Components> componentsOf(Problem problem) {
    SearchOptions options = problem.options();
    Model model = problem.model();

    if (!options.reduce()
        || !options.solver().isEmpty()
        || !options.engines().contains(Method.SAT)
        || problem.reduction().conflict() != null
        || (model.goal().isPresent() && model.objective().isEmpty())) {
      return Optional.empty();
    }
    try {
      return Components.of(model, problem.bounds())
          .filter(parts -> parts.hasNarrowCosts() && pays(problem, parts.all()));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  /** The best of very many parts is left to the engines, unless one part is most of the model. */
  private static boolean pays(Problem problem, List<Components.Component> all) {
    return problem.question() == Question.ONE
        || affordsEach(problem, all)
        || 2 * all.get(all.size() - 1).size() > sizeOf(all);
  }

  private static boolean affordsEach(Problem problem, List<Components.Component> all) {
    return all.size() <= MOST_BUNDLES
        || (!problem.isLargeOptimisation()
            && (long) all.size() * problem.model().idLimit() <= MOST_SET_UP);
  }

  private Race run(@Nullable Assignment given) {
    if (given != null) {
      SharedState state = whole.seenBy(Method.START);
      state.check(given).ifPresent(state::offer);
      start = whole.best().orElse(null);
    }
    try {
      tryEach();
      takeTurns();
    } catch (StoppedException stopped) {
      // What was found by then stands.
    }
    if (obstacle != null && !budget.hasEnded()) {
      throw obstacle;
    }
    return new Race(
        whole.best().orElse(null),
        whole.isExhausted(),
        winner != null ? winner : whole.winner().orElse(null));
  }

  private void tryEach() {
    List<Components.Component> all = components.all();
    long size = sizeOf(all);
    journal.note("the model has " + all.size() + " independent parts");
    // The best of a sum is far harder to prove than the best of each of its terms.
    boolean takesEach =
        (problem.question() == Question.BEST || all.size() <= MOST_UNTRIED)
            && affordsEach(problem, all);
    Queue<Bundle> untried =
        new ArrayDeque<>(bundle(all, takesEach ? 0 : Math.max(SMALL, size / MOST_BUNDLES)));
    SearchOptions trial = forTrials(problem.options());
    // There is no answer until every part has one, so none is optimised before that.
    if (problem.question() == Question.BEST && start == null && untried.size() <= MOST_BUNDLES) {
      untried.forEach(
          one ->
              one.solve(
                  components.modelOf(one.parts).aimingAt(null), trial, working(budget, TRIAL)));
    }
    for (int failed = 0; !untried.isEmpty() && failed < MOST_FAILED_TRIALS; ) {
      Bundle next = untried.remove();
      boolean isLast = untried.isEmpty() && hard.isEmpty() && next.parts.size() == 1;
      if (isLast || !next.solve(trial, working(budget, TRIAL))) {
        failed++;
        if (next.parts.size() == 1) {
          hard.add(next);
        } else {
          untried.addAll(next.halves());
        }
      }
    }
    List<Components.Component> rest = untried.stream().flatMap(one -> one.parts.stream()).toList();
    bundles.removeAll(untried);
    hard.addAll(bundle(rest, sizeOf(rest) / MOST_UNTRIED));
  }

  private void takeTurns() {
    SearchOptions options = problem.options();
    for (double seconds = Turn.FIRST_SECONDS; !hard.isEmpty(); seconds *= TURN_GROWTH) {
      for (int left = hard.size(); left > 0; left--) {
        Bundle next = hard.remove();
        double share = budget.secondsLeft() / left;
        Budget turn;
        if (hard.isEmpty()) {
          turn = budget.part();
        } else if (options.threadCount() == 1 && share > seconds) {
          turn = working(budget, (long) (seconds * WORK_PER_SECOND));
        } else {
          turn = budget.atMost(share < TURN_GROWTH * seconds ? share : seconds);
        }
        if (!next.solve(options, turn) && turn.hasEnded()) {
          hard.add(next);
        }
      }
    }
  }

  /** A budget that ends after so much work, so that what it allows repeats. */
  private static Budget working(Budget budget, long work) {
    Budget limited = budget.part();
    AtomicLong left = new AtomicLong(work);
    return limited.metered(
        spent -> {
          if (left.addAndGet(-spent) <= 0) {
            limited.cancel();
          }
        });
  }

  /** Runs of the components, each within the size unless it is a single one. */
  private List<Bundle> bundle(List<Components.Component> parts, long most) {
    List<Bundle> made = new ArrayList<>();
    for (int from = 0, to = 1; from < parts.size(); from = to++) {
      for (long size = parts.get(from).size();
          to < parts.size() && size + parts.get(to).size() <= most;
          to++) {
        size += parts.get(to).size();
      }
      made.add(new Bundle(parts.subList(from, to)));
    }
    bundles.addAll(made);
    return made;
  }

  private static long sizeOf(List<Components.Component> parts) {
    return parts.stream().mapToLong(Components.Component::size).sum();
  }

  /** Hands on the whole solution, if there is one, and the sum of the bounds. */
  private void combine(boolean isNew) {
    SharedState state = whole.seenBy(winner == null ? Method.SAT : winner);
    if (isNew && (start != null || bundles.stream().allMatch(one -> one.best != null))) {
      Assignment merged = start == null ? values.copy() : start.copy();
      for (Bundle bundle : bundles) {
        bundle.copyInto(merged);
      }
      state.offer(merged);
    }
    problem
        .model()
        .objective()
        .ifPresent(
            goal ->
                state.raise(
                    goal.best()
                        .rank(
                            components.constant()
                                + bundles.stream().mapToLong(one -> one.bound).sum())));
  }

  /** Some components that are solved together. */
  private final class Bundle {
    final List<Components.Component> parts;
    @Nullable Assignment best;

    /** No solution has a better cost. */
    long bound;

    Bundle(List<Components.Component> parts) {
      this.parts = parts;
      bound = components.bound(parts);
    }

    List<Bundle> halves() {
      int middle = parts.size() - 1;
      for (long lack = sizeOf(parts) / 2 - parts.get(middle).size(); lack > 0 && middle > 1; ) {
        lack -= parts.get(--middle).size();
      }
      List<Bundle> halves =
          List.of(
              new Bundle(parts.subList(0, middle)),
              new Bundle(parts.subList(middle, parts.size())));
      halves.forEach(half -> half.best = best);
      bundles.remove(this);
      bundles.addAll(halves);
      return halves;
    }

    /** Returns whether there is no more to do for it. */
    boolean solve(SearchOptions options, Budget turn) {
      return solve(components.modelOf(parts), options, turn);
    }

    boolean solve(Model own, SearchOptions options, Budget turn) {
      budget.check();
      Reduction reduced = options.prepare(own, budget);
      budget.check();
      Race race;
      try {
        race =
            reduced.conflict() != null
                ? new Race(null, true, Method.REDUCTION)
                : Race.whole(
                    Race.problem(own, reduced, options),
                    best != null ? best : start,
                    turn,
                    journal,
                    this::progressed);
      } catch (TooLargeException | NonlinearTermException limit) {
        if (!options.equals(problem.options())) {
          return false;
        }
        // Another bundle may still have no solution.
        obstacle = limit;
        return true;
      } catch (StoppedException stopped) {
        return false;
      }
      return take(race, own);
    }

    private boolean take(Race race, Model own) {
      Assignment found = race.solution();
      boolean refutes = found == null && race.exhausted();
      // A bundle's own earlier solution is the start of its next turn.
      boolean isOwnStart = race.winner() == Method.START && start == null;
      if (race.winner() != null && !isOwnStart && (refutes || sizeOf(parts) >= winnersSize)) {
        winner = race.winner();
        winnersSize = sizeOf(parts);
      }
      if (refutes) {
        whole.seenBy(requireNonNull(winner)).refute();
      } else if (found != null && own.goal().isEmpty()) {
        best = found;
        combine(true);
      }
      return race.exhausted() || (found != null && own.goal().isEmpty());
    }

    private void progressed(ObjectiveBounds bounds, @Nullable Assignment better) {
      BigFraction limit = bounds.bound();
      if (limit != null) {
        End end = problem.model().objective().orElseThrow().best();
        bound = end.opposite().of(bound, Fractions.top(limit).longValueExact());
      }
      best = better != null ? better : best;
      combine(better != null);
    }

    void copyInto(Assignment merged) {
      Assignment own = best;
      for (int i = 0; own != null && i < parts.size(); i++) {
        for (Variable variable : parts.get(i).variables) {
          int index = variable.index();
          merged.put(index, own.number(index));
          merged.put(index, own.set(index));
          merged.put(index, own.real(index));
        }
      }
    }
  }
}
