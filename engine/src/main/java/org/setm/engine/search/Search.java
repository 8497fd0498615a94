package org.setm.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.Encoding;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.BinaryProgram;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Relaxations;

/** Finds the solutions of a model. */
public final class Search {
  private final SearchOptions options;
  private final Budget budget;
  private final SearchListener listener;
  private long count;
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
    if (reduction.conflict() == null
        && !new Search(SearchOptions.FIRST, budget, found::add).list(model, reduction, null)
        && found.isEmpty()) {
      throw new StoppedException();
    }
    return found.stream().findFirst();
  }

  /**
   * Whether reduction alone has left exactly one solution.
   *
   * @throws IllegalStateException if the evaluator rejects it, which is a fault in setm
   */
  public static boolean solvedBy(Reduction reduction, Model model) {
    Bounds bounds = reduction.bounds();
    if (reduction.conflict() != null || !reduction.complete()) {
      return false;
    }
    Assignment values = model.newAssignment();
    for (Variable variable : model.variables()) {
      if (!bounds.isFixed(variable.term())) {
        return false;
      } else if (variable.term() instanceof SetTerm set) {
        values.put(variable.index(), bounds.lower(set));
      } else if (variable.term() instanceof IntTerm number) {
        values.put(variable.index(), bounds.domain(number).min());
      } else {
        values.put(variable.index(), bounds.isTrue((BoolTerm) variable.term()) ? 1 : 0);
      }
    }
    Verdict.on(model, values).confirm();
    return true;
  }

  private Outcome run(Model model) {
    listener.entered(SearchListener.Phase.REDUCING);
    Reduction reduction = options.prepare(model, budget);
    if (reduction.conflict() != null) {
      return new Outcome(0, true, 0, 0, reduction, null);
    }
    listener.entered(SearchListener.Phase.ENCODING);
    if (model.objective().isEmpty()) {
      return outcome(list(model, reduction, null), null);
    }
    Optimisation optimisation = new Optimisation(model, options, budget, listener);
    boolean ended = optimisation.run(reduction);
    encoding = optimisation.encoding().orElse(null);
    Assignment best = optimisation.best().orElse(null);
    if (best != null && report(model, best) && ended) {
      Model equallyGood = optimisation.equallyGood();
      ended = list(equallyGood, options.prepare(equallyGood, budget), best);
    } else if (best != null && options.limit() > 1) {
      ended = false;
    }
    return outcome(ended, optimisation.standing());
  }

  /** Reports solutions other than one that is out already. Returns whether there are no more. */
  private boolean list(Model model, Reduction reduction, @Nullable Assignment known) {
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
    Runnable searching = () -> listener.entered(SearchListener.Phase.SEARCHING);
    if (cost != null && options.limit() == 1) {
      Hunt hunt = new Hunt(model, reduction, options, budget, (incumbent, better) -> {});
      hunt.run(cost, searching);
      encoding = hunt.encoding().orElse(null);
      hunt.incumbent().best().ifPresent(values -> report(model, values));
      return count == 0 && hunt.incumbent().isClosed();
    }
    Listing listing =
        new Listing(
            model, reduction, budget, values -> values.equals(known) || report(model, values));
    try {
      budget.check();
      return cost != null
          ? listing.within(cost, options.coverBound(), searching)
          : options.limit() == 1 ? listing.first(searching) : listing.all(searching);
    } catch (StoppedException stopped) {
      return false;
    } finally {
      encoding = listing.encoding().orElse(encoding);
    }
  }

  /**
   * Listing by branch and bound pays only if the ceiling is low. For one solution, a SAT solver
   * runs beside it anyway.
   */
  private boolean bites(Relaxation cost, Bounds bounds) {
    BinaryProgram open = cost.program().restrict(bounds.known(cost.columns()));
    long ceiling = cost.ceiling(cost.dearest(bounds.amounts(cost.cost())));
    return ceiling < open.dearest()
        && (options.limit() == 1 || ceiling - open.cheapest() <= open.dearest() - ceiling);
  }

  /** Returns whether more solutions are wanted. */
  private boolean report(Model model, Assignment solution) {
    Verdict.on(model, solution).confirm();
    listener.found(solution);
    return ++count < options.limit();
  }

  private Outcome outcome(boolean complete, @Nullable Standing standing) {
    return new Outcome(
        count,
        complete,
        encoding == null ? 0 : encoding.variableCount(),
        encoding == null ? 0 : encoding.clauseCount(),
        null,
        standing);
  }
}
