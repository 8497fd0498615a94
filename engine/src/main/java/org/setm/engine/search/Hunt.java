package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.Encoding;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Reweighting;
import org.setm.engine.relax.Tree;
import org.setm.engine.schedule.Disjunctive;

/**
 * The search for the best solution, or for any one within the ceiling on a cover's cost. A SAT
 * solver descends; beside it, where the cost has a relaxation, run branch and bound and local
 * search. A disjunctive schedule has a solver of its own.
 */
final class Hunt {
  // Passes over an entry of a program that take about as long as a conflict of the SAT solver.
  private static final long TREE_WORK = 100_000;
  private static final long WALK_WORK = 20_000;

  private static final int MOST_REFUSALS = 50;
  private static final int MOST_SEQUENCERS = 4;

  private final Model model;
  private final Reduction reduction;
  private final SearchOptions options;
  private final Budget budget;
  private final Incumbent incumbent;
  private final AtomicReference<@Nullable Method> winner = new AtomicReference<>();
  private final AtomicReference<@Nullable Encoding> encoded = new AtomicReference<>();

  /** For a reduction without a conflict. */
  Hunt(
      Model model,
      Reduction reduction,
      SearchOptions options,
      Budget whole,
      Incumbent.Observer observer) {
    this.model = model;
    this.reduction = reduction;
    this.options = options;
    budget = whole.part();
    incumbent = new Incumbent(model, reduction.bounds(), budget, observer);
  }

  Incumbent incumbent() {
    return incumbent;
  }

  /** The method that ended the search. */
  @Nullable Method winner() {
    return winner.get();
  }

  Optional<Encoding> encoding() {
    return Optional.ofNullable(encoded.get());
  }

  /** The relaxation, if there is one, is of the objective, or else of a cost with a ceiling. */
  void run(@Nullable Relaxation relaxation, Runnable searching) {
    Optional<Disjunctive> schedule =
        options.liftsStructure() ? Disjunctive.of(model, reduction.bounds()) : Optional.empty();
    if (schedule.isPresent()) {
      searching.run();
      Portfolio.run(sequencers(schedule.get()), options.threadCount(), budget);
      if (budget.hasEnded()) {
        return;
      }
    }
    List<Portfolio.Method> methods = new ArrayList<>();
    try {
      boolean isCover =
          relaxation != null
              && relaxation.whole()
              && relaxation.program().hasOnlyClauses()
              && relaxation.covering() > 1;
      if (relaxation != null) {
        methods.addAll(onColumns(relaxation));
      }
      // Where every constraint is a row, branch and bound does all that a SAT solver could, and
      // sooner.
      if (!isCover) {
        methods.add(
            relaxation == null || relaxation.whole() || relaxation.covering() > 1
                ? methods.size()
                : 0,
            named(Method.SAT, descent()));
      }
      IntegerProgram.of(model, reduction.bounds())
          .ifPresent(
              program ->
                  methods.add(
                      program.isWhole() ? 0 : methods.size(),
                      named(
                          Method.BRANCH_AND_BOUND,
                          new IntegerBranching(
                              model, reduction.bounds(), program, incumbent, budget.part()))));
      if (!isCover
          && model.objective().isPresent()
          && !model.hasReals()
          && !model.variables().isEmpty()
          && options.reduce()) {
        methods.add(
            named(
                Method.NEIGHBOURHOOD_SEARCH,
                new NeighbourhoodSearch(model, incumbent, new Random(options.seed()))));
      }
    } catch (StoppedException stopped) {
      return;
    }
    searching.run();
    Portfolio.run(
        methods,
        model.objective().isPresent() || options.threads() > 0 ? options.threadCount() : 1,
        budget);
  }

  private Portfolio.Method named(Method name, Portfolio.Method method) {
    return (effort, time) -> {
      try {
        return method.turn(effort, time);
      } finally {
        if (incumbent.wasClosedByThisThread()) {
          winner.compareAndSet(null, name);
        }
      }
    };
  }

  private List<Portfolio.Method> sequencers(Disjunctive schedule) {
    return IntStream.range(0, Math.min(MOST_SEQUENCERS, options.threadCount()))
        .mapToObj(i -> new Sequencing(schedule, incumbent, new Random(options.seed() + i)))
        .map(one -> named(Method.SEQUENCING, one))
        .toList();
  }

  private Portfolio.Method descent() {
    return new Tightening(
        model,
        reduction,
        incumbent,
        (own, bounds) -> {
          Inquiry inquiry = Inquiry.on(options.newSolver(), own, bounds, budget.part());
          encoded.compareAndSet(null, inquiry.encoding);
          return inquiry;
        });
  }

  private List<Portfolio.Method> onColumns(Relaxation relaxation) {
    boolean isObjective = model.objective().isPresent();
    Supplier<Completion> judge =
        once(
            () -> {
              ColumnClauses clauses =
                  new ColumnClauses(
                      model, reduction, relaxation.columns(), !relaxation.whole(), budget.part());
              encoded.compareAndSet(null, clauses.inquiry.encoding);
              return new Completion(
                  relaxation,
                  clauses,
                  incumbent,
                  isObjective,
                  relaxation.dearest(reduction.bounds().amounts(relaxation.cost())),
                  budget.part());
            });
    Supplier<Tree> tree =
        once(
            () ->
                new Tree(
                    relaxation.program(),
                    reduction.bounds().known(relaxation.columns()),
                    options.coverBound(),
                    judge.get()));
    Portfolio.Method branching =
        (effort, time) -> {
          tree.get()
              .explore(
                  effort * TREE_WORK,
                  time,
                  bound -> {
                    if (isObjective) {
                      incumbent.raise(relaxation.lowerBound(bound));
                    }
                  });
          if (tree.get().isExhausted()) {
            incumbent.exhaust();
          }
          return true;
        };
    if (!relaxation.program().hasOnlyClauses() || relaxation.covering() < 2) {
      return List.of(named(Method.BRANCH_AND_BOUND, branching));
    }
    Supplier<Reweighting> walk =
        once(
            () ->
                new Reweighting(
                    relaxation.program(), tree.get().everywhere(), new Random(options.seed())));
    AtomicInteger refusals = new AtomicInteger();
    return List.of(
        named(Method.BRANCH_AND_BOUND, branching),
        named(
            Method.LOCAL_SEARCH,
            (effort, time) ->
                walk.get().walk(effort * WALK_WORK, judge.get(), time)
                    || refusals.incrementAndGet() < MOST_REFUSALS));
  }

  /** A method is set up in its first turn, which may never come. */
  private static <T> Supplier<T> once(Supplier<T> maker) {
    return new Supplier<>() {
      private @Nullable T made;

      @Override
      public synchronized T get() {
        if (made == null) {
          made = maker.get();
        }
        return made;
      }
    };
  }
}
