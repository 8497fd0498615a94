package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.Encoding;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Relaxations;
import org.setm.engine.schedule.Disjunctive;
import org.setm.engine.structure.Design;

/** Finds the solutions of a model. */
public final class Search {
  private final SearchOptions options;
  private final Budget budget;
  private final SearchListener listener;
  private long count;
  private @Nullable Method method = Method.SAT;
  private @Nullable NonlinearTermException waiting;
  private @Nullable Encoding encoding;

  private Search(SearchOptions options, Budget budget, SearchListener listener) {
    this.options = options;
    this.budget = budget;
    this.listener = listener;
  }

  /**
   * Searches until the limit, the last solution or the end of the budget.
   *
   * @throws org.setm.engine.encode.TooLargeException if the encoding would pass a limit
   * @throws IllegalStateException if the evaluator rejects a solution, which is a fault in setm
   */
  public static Outcome run(
      Model model, SearchOptions options, Budget budget, SearchListener listener) {
    return new Search(options, budget, listener)
        .run(options.optimise() ? model : model.aimingAt(null));
  }

  /**
   * A checked solution of a model with no objective, or nothing if there is none. Throws {@link
   * StoppedException} if the budget ends.
   */
  public static Optional<Assignment> first(Model model, Reduction reduction, Budget budget) {
    List<Assignment> found = new ArrayList<>();
    Search search = new Search(SearchOptions.FIRST, budget, found::add);
    if (reduction.conflict() == null && !search.list(model, reduction, null) && found.isEmpty()) {
      throw search.waiting != null ? search.waiting : new StoppedException();
    }
    return found.stream().findFirst();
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
      return new Outcome(0, true, 0, 0, reduction, null, null, Method.REDUCTION);
    }
    if (options.part().count() == 1) {
      return search(model, reduction);
    }
    // All parts must split by the same bounds, whatever their options and their time.
    Reduction shared = options.reduce() ? reduction : Reduction.of(model, budget);
    if (budget.hasEnded()) {
      return outcome(false, null);
    }
    Optional<Model> part =
        shared.conflict() == null ? options.part().of(model, shared.bounds()) : Optional.empty();
    return part.map(one -> options.prepare(one, budget))
        .filter(own -> own.conflict() == null)
        .map(own -> search(part.orElseThrow(), own))
        .orElseGet(() -> new Outcome(0, true, 0, 0, null, null, null, Method.REDUCTION));
  }

  private Outcome search(Model model, Reduction reduction) {
    listener.entered(SearchListener.Phase.ENCODING);
    if (model.goal().isEmpty()) {
      return satisfy(model, reduction);
    }
    Optimisation optimisation = new Optimisation(model, options, budget, listener);
    boolean ended = attempt(() -> optimisation.run(reduction));
    encoding = optimisation.encoding().orElse(null);
    Assignment best = optimisation.best().orElse(null);
    if (best != null && report(model, best) && optimisation.standing().proved()) {
      Model equallyGood = optimisation.equallyGood();
      ended = list(equallyGood, options.prepare(equallyGood, budget), best);
    } else if (best != null && options.limit() > 1 && optimisation.standing().proved()) {
      ended = false;
    }
    method = optimisation.winner();
    return outcome(ended, optimisation.standing());
  }

  private Outcome satisfy(Model model, Reduction reduction) {
    if (budget.hasEnded()) {
      return outcome(false, null);
    }
    Optional<Design> design =
        options.liftsStructure() ? Design.of(model, reduction.bounds()::of) : Optional.empty();
    if (design.isEmpty()) {
      Model broken = options.reduce() && options.limit() == 1 ? ValueSymmetry.broken(model) : model;
      Reduction own = broken == model ? reduction : options.prepare(broken, budget);
      return outcome(
          own.conflict() != null || (list(broken, own, null) && (broken == model || count == 0)),
          null);
    }
    listener.entered(SearchListener.Phase.SEARCHING);
    DesignAnswer answer =
        DesignSearch.run(
                design.get(),
                DesignSearch.ALL_METHODS,
                options.threadCount(),
                options.seed(),
                budget)
            .orElse(null);
    if (answer == null) {
      return outcome(false, null);
    }
    Assignment first = answer.solution();
    if (first != null && report(model, first)) {
      return outcome(list(model, reduction, first), null);
    }
    return new Outcome(
        count,
        first == null,
        answer.variables(),
        answer.clauses(),
        null,
        null,
        null,
        answer.method());
  }

  /** Reports solutions other than one that is out already. Returns whether there are no more. */
  private boolean list(Model model, Reduction reduction, @Nullable Assignment known) {
    Listing listing =
        new Listing(
            model, reduction, budget, values -> values.equals(known) || report(model, values));
    try {
      return attempt(
          () ->
              list(
                  model,
                  reduction,
                  listing,
                  values -> values.equals(known) || reportChecked(values)));
    } finally {
      encoding = listing.encoding().orElse(encoding);
    }
  }

  /** False, if the work is stopped. */
  private boolean attempt(BooleanSupplier work) {
    try {
      budget.check();
      return work.getAsBoolean();
    } catch (NonlinearTermException undecidable) {
      waiting = undecidable;
      return false;
    } catch (StoppedException stopped) {
      return false;
    }
  }

  /** Picks the method that suits the model's structure. */
  private boolean list(
      Model model, Reduction reduction, Listing listing, Predicate<Assignment> checkedSink) {
    Runnable searching = () -> listener.entered(SearchListener.Phase.SEARCHING);
    if ((model.hasReals() && options.limit() > 1) || !options.solver().isEmpty()) {
      return listing.oneByOne(
          options.newSolver(), !options.freeReals() && options.limit() > 1, searching);
    }
    Optional<Partitioning> cover =
        model.hasReals()
            ? Optional.empty()
            : Partitioning.of(model, reduction.bounds(), budget).filter(one -> one.pays(listing));
    if (cover.isPresent()) {
      method = Method.EXACT_COVER;
      searching.run();
      return cover.get().list(listing, checkedSink, options.threadCount(), listener::covered);
    }
    Relaxations relaxations = new Relaxations(model, reduction.bounds()::possible);
    Relaxation cost =
        model
            .objective()
            .filter(goal -> goal.denominator().isConstant())
            .flatMap(goal -> relaxations.of(goal.numerator(), goal.best()))
            .filter(one -> one.whole() || one.covering() > 1)
            .or(
                () ->
                    relaxations.ofCovers().stream()
                        .filter(one -> bites(one, reduction.bounds()))
                        .findFirst())
            .orElse(null);
    budget.check();
    method = cost == null ? method : Method.BRANCH_AND_BOUND;
    if (options.limit() == 1
        && (cost != null || Disjunctive.of(model, reduction.bounds()).isPresent())) {
      Hunt hunt = new Hunt(model, reduction, options, budget, (incumbent, better) -> {});
      hunt.run(cost, searching);
      encoding = hunt.encoding().orElse(null);
      method = hunt.winner();
      hunt.incumbent().best().ifPresent(values -> report(model, values));
      return count == 0 && hunt.incumbent().isClosed();
    }
    return cost != null
        ? listing.within(cost, options.coverBound(), searching)
        : options.limit() == 1 ? listing.first(searching) : listing.all(searching);
  }

  /**
   * Listing by branch and bound pays only if the ceiling is low. For one solution, a SAT solver
   * runs beside it anyway.
   */
  private boolean bites(Relaxation cost, Bounds bounds) {
    BinaryProgram open = cost.program().restrict(bounds.known(cost.columns()));
    long ceiling = cost.upperBound(cost.dearest(bounds.amounts(cost.cost())));
    return ceiling < open.dearest()
        && (options.limit() == 1 || ceiling - open.cheapest() <= open.dearest() - ceiling);
  }

  /** Returns whether more solutions are wanted. */
  private boolean report(Model model, Assignment solution) {
    Verdict.on(model, solution).confirm();
    return reportChecked(solution);
  }

  private boolean reportChecked(Assignment solution) {
    listener.found(solution);
    return ++count < options.limit();
  }

  private Outcome outcome(boolean complete, @Nullable ObjectiveBounds standing) {
    return new Outcome(
        count,
        complete,
        encoding == null ? 0 : encoding.variableCount(),
        encoding == null ? 0 : encoding.clauseCount(),
        null,
        standing,
        waiting == null ? null : waiting.origin(),
        count == 0 && !complete ? null : method);
  }
}
