package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.Encoding;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.search.session.IncrementalSession;

/** Answers a question about a model: one solution, the best, or all. */
public final class Planner {
  private final SearchOptions options;
  private final @Nullable Assignment start;
  private final Budget budget;
  private final SearchListener listener;
  private final Journal journal;
  private long count;
  private @Nullable Method method;
  private @Nullable Origin nonlinear;
  private ObjectiveBounds bounds = ObjectiveBounds.UNKNOWN;

  private Planner(
      SearchOptions options, @Nullable Assignment start, Budget budget, SearchListener listener) {
    this.start = start;
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    journal = new Journal(listener);
  }

  /**
   * Searches until the limit, the last solution or the end of the budget.
   *
   * @throws org.setm.engine.encode.TooLargeException if the model is too large for every engine
   * @throws NoEngineException if none of the chosen engines takes it
   * @throws IllegalStateException if the evaluator rejects a solution, which is a fault in setm
   */
  public static Outcome run(
      Model model, SearchOptions options, Budget budget, SearchListener listener) {
    return run(model, options, null, budget, listener);
  }

  /** The same. If {@code start} is a solution, it comes first, or one that is better. */
  public static Outcome run(
      Model model,
      SearchOptions options,
      @Nullable Assignment start,
      Budget budget,
      SearchListener listener) {
    return new Planner(options, start, budget, listener)
        .run(options.optimise() ? model : model.aimingAt(null));
  }

  /**
   * A checked solution, whatever the objective, or nothing if there is none. Throws {@link
   * StoppedException} if the budget ends.
   */
  public static Optional<Assignment> first(Model model, Reduction reduction, Budget budget) {
    Race race =
        Race.forOne(
            model.goal().isPresent() ? model.aimingAt(null) : model,
            reduction,
            SearchOptions.FIRST,
            budget,
            new Journal(solution -> {}));
    if (race.solution() == null && !race.exhausted()) {
      throw new StoppedException();
    }
    return Optional.ofNullable(race.solution());
  }

  /** A checked solution, if the local search alone finds one before the budget ends. */
  public static Optional<Assignment> guess(Model model, Reduction reduction, Budget budget) {
    try {
      return Optional.ofNullable(
          Race.forOne(
                  model.aimingAt(null),
                  reduction,
                  SearchOptions.FIRST.using(Set.of(Method.LOCAL_SEARCH)).onOneThread(),
                  budget,
                  new Journal(solution -> {}))
              .solution());
    } catch (NoEngineException | TooLargeException | StoppedException unsuited) {
      return Optional.empty();
    }
  }

  /**
   * For many small questions under assumptions, which an incremental SAT solver answers soonest.
   */
  public static IncrementalSession session(Model model, Function<ClauseSink, Encoding> encoder) {
    return new IncrementalSession(model, encoder);
  }

  /** The same, on the whole reduced model. */
  public static IncrementalSession session(Model model, Reduction reduction, Budget budget) {
    return session(model, sink -> Encoding.of(model, reduction, sink, budget));
  }

  /**
   * Whether reduction alone has left exactly one solution.
   *
   * @throws IllegalStateException if the evaluator rejects it, which is a fault in setm
   */
  public static boolean solvedBy(Reduction reduction, Model model) {
    Optional<Assignment> values =
        reduction.conflict() != null || !reduction.complete()
            ? Optional.empty()
            : reduction.bounds().valuesOf(model, model.variables());
    values.ifPresent(solution -> Verdict.on(model, solution).confirm());
    return values.isPresent();
  }

  private Outcome run(Model model) {
    listener.entered(SearchListener.Phase.REDUCING);
    Reduction reduction = options.prepare(model, budget);
    if (reduction.conflict() != null) {
      return Outcome.refutedBy(reduction);
    }
    if (options.part().count() == 1) {
      return search(model, reduction);
    }
    // All parts must split by the same bounds, whatever their options and their time.
    Reduction shared = options.reduce() ? reduction : Reduction.of(model, budget);
    if (budget.hasEnded()) {
      return Outcome.NOT_STARTED;
    }
    Optional<Model> part =
        shared.conflict() == null ? options.part().of(model, shared.bounds()) : Optional.empty();
    return part.map(one -> options.prepare(one, budget))
        .filter(own -> own.conflict() == null)
        .map(own -> search(part.orElseThrow(), own))
        .orElseGet(() -> Outcome.refutedBy(null));
  }

  private Outcome search(Model model, Reduction reduction) {
    listener.entered(SearchListener.Phase.ENCODING);
    boolean complete = false;
    try {
      complete = model.goal().isPresent() ? optimise(model, reduction) : satisfy(model, reduction);
    } catch (NonlinearTermException undecidable) {
      nonlinear = undecidable.origin();
    } catch (StoppedException stopped) {
      // What was found by then is out.
    }
    Journal.Size size = journal.sizeOf(method);
    return new Outcome(
        count,
        complete,
        size.variables(),
        size.clauses(),
        null,
        model.goal().isPresent() ? bounds : null,
        nonlinear,
        count == 0 && !complete ? null : method,
        journal.warnings(),
        budget.hasEnded());
  }

  /** Returns whether there are no more solutions. */
  private boolean satisfy(Model model, Reduction reduction) {
    budget.check();
    if (start != null && Verdict.on(model, start).isSolution()) {
      method = Method.START;
      return report(start, Method.START) && list(model, reduction, start);
    } else if (options.limit() > 1 && !options.stepwise()) {
      return list(model, reduction, null);
    }
    Race race = Race.forOne(model, reduction, options, budget, journal);
    method = race.winner();
    Assignment first = race.solution();
    if (first == null) {
      return race.exhausted();
    }
    return report(first, requireNonNull(race.winner()))
        ? list(model, reduction, first)
        : !model.hasReals() && reduction.bounds().valuesOf(model, model.variables()).isPresent();
  }

  /** Returns whether the best is proved, and whether any others that are wanted are all out. */
  private boolean optimise(Model model, Reduction reduction) {
    Goal goal = model.goal().orElseThrow();
    BestSearch optimisation =
        goal instanceof Goal.Ranked || goal instanceof Goal.WideSum
            ? new Lexicographic(model, options, budget, journal)
            : new Optimisation(model, options, budget, journal, journal::progressed);
    boolean ended = false;
    try {
      ended = optimisation.run(reduction, start);
    } catch (NonlinearTermException undecidable) {
      nonlinear = undecidable.origin();
    } catch (StoppedException stopped) {
      // The best solution so far stands.
    } finally {
      bounds = optimisation.bounds();
      method = optimisation.winner();
    }
    Assignment best = optimisation.best().orElse(null);
    if (best == null || !report(best, requireNonNull(method)) || !bounds.proved()) {
      return ended;
    }
    Model equallyGood = optimisation.equallyGood();
    Method prover = method;
    try {
      return list(equallyGood, options.prepare(equallyGood, budget), best);
    } finally {
      method = prover;
    }
  }

  private boolean list(Model model, Reduction reduction, @Nullable Assignment known) {
    Enumerator enumerator =
        new Enumerator(model, reduction, options, budget, journal, this::report);
    try {
      return enumerator.run(known);
    } finally {
      method = enumerator.winner() != null ? enumerator.winner() : method;
    }
  }

  /** Returns whether more solutions are wanted. */
  private boolean report(Assignment solution, Method finder) {
    listener.answered(finder);
    listener.found(solution);
    return ++count < options.limit();
  }
}
