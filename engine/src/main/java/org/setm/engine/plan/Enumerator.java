package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.linear.NonlinearTermException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;

/**
 * Lists the solutions of a model with the engine that fits best. Where that engine is slow to reach
 * the first few, all engines race for a solution that differs from those that are out.
 */
final class Enumerator {
  /** Work without a new solution, after which a race is tried. It doubles with each race. */
  private static final long FIRST_PATIENCE = 20 * CoreSharing.HEAD_START;

  /** A listing that has got this far is left alone. */
  private static final int MOST_EXCLUDED = 100;

  private final Model model;
  private final Reduction reduction;
  private final SearchOptions options;
  private final Journal journal;
  private final BiPredicate<Assignment, Method> sink;
  private final Budget budget;

  /** The solutions that races have found, which the listing will meet again. */
  private final Set<Assignment> raced = new HashSet<>();

  /** All the solutions that are out, while they are few. */
  private final List<Assignment> out = new ArrayList<>();

  private long patience;
  private long barrenWork;
  private boolean complete;
  private @Nullable Method winner;

  /** The sink takes each solution and its finder, and says whether more are wanted. */
  Enumerator(
      Model model,
      Reduction reduction,
      SearchOptions options,
      Budget whole,
      Journal journal,
      BiPredicate<Assignment, Method> sink) {
    this.model = model;
    this.reduction = reduction;
    this.options = options;
    this.journal = journal;
    this.sink = sink;
    budget = whole.part();
    patience =
        options.stepwise() || journal.hasGoneOutside() ? CoreSharing.HEAD_START : FIRST_PATIENCE;
  }

  @Nullable Method winner() {
    return winner;
  }

  /** Lists all but the known solution, which is out already. Returns whether it got to the end. */
  boolean run(@Nullable Assignment known) {
    if (reduction.conflict() != null) {
      return true;
    } else if (known != null) {
      raced.add(known);
      out.add(known);
    } else if (new Problem(model, reduction, Question.ONE, options).design().isPresent()) {
      race();
    }
    try {
      budget.check();
      list(new Problem(model, reduction, Question.ALL, options));
    } catch (NonlinearTermException undecidable) {
      throw undecidable;
    } catch (StoppedException stopped) {
      // Either the time is up, or a race has ended the listing.
    }
    return complete;
  }

  private void list(Problem problem) {
    Lineup lineup = Lineup.of(problem, budget);
    lineup.declined().forEach(journal::declined);
    if (lineup.inProcess().isEmpty()) {
      if (options.limit() == Long.MAX_VALUE
          && !options.stepwise()
          && !options.engines().contains(Method.CP_SAT)) {
        // No race could prove that the last solution is out.
        throw new NoEngineException(lineup.declined());
      }
      while (!budget.hasEnded()) {
        race();
      }
      return;
    }
    Lineup.Entry lister = lineup.inProcess().get(0);
    journal.note(lister.engine().label() + " lists the solutions");
    Incumbent incumbent =
        new Incumbent(
            problem,
            budget,
            journal.observer(
                solution ->
                    (!raced.isEmpty() && raced.contains(solution))
                        || report(solution, lister.engine()),
                (bounds, better) -> {}));
    boolean racesHelp =
        !problem.hasReals()
            && options.solver().isEmpty()
            && options.engines().contains(Method.CP_SAT);
    try {
      lister
          .worker()
          .run(incumbent.seenBy(lister.engine()), racesHelp ? budget.metered(this::spend) : budget);
    } finally {
      if (incumbent.isExhausted()) {
        complete = true;
        winner = lister.engine();
      }
    }
  }

  private void spend(long work) {
    barrenWork += work;
    if (barrenWork >= patience && out.size() < MOST_EXCLUDED) {
      patience *= 2;
      race();
      budget.check();
    }
  }

  private void race() {
    SearchOptions own =
        options.stepwise() || model.goal().isPresent() ? options : options.onOneThread();
    Model rest = withoutThoseOut();
    Race race =
        Race.forOne(
            rest, out.isEmpty() ? reduction : own.prepare(rest, budget), own, budget, journal);
    Assignment solution = race.solution();
    if (solution == null) {
      complete = race.exhausted();
      // An engine that found the solutions keeps the credit if reduction sees that none is left.
      if (complete && (winner == null || race.winner() != Method.REDUCTION)) {
        winner = race.winner();
      }
      budget.cancel();
    } else {
      raced.add(solution);
      if (!report(solution, requireNonNull(race.winner()))) {
        budget.cancel();
      }
    }
  }

  private boolean report(Assignment solution, Method finder) {
    barrenWork = 0;
    winner = finder;
    if (out.size() < MOST_EXCLUDED || raced.contains(solution)) {
      out.add(solution);
    }
    return sink.test(solution, finder);
  }

  private Model withoutThoseOut() {
    Terms terms = Terms.beside(model);
    Origin origin =
        model.variables().isEmpty() ? new Origin() {} : model.variables().get(0).origin();
    List<Constraint> nogoods = new ArrayList<>();
    for (Assignment solution : out) {
      List<BoolTerm> same =
          model.variables().stream().map(one -> terms.hasValue(one, solution)).toList();
      nogoods.add(new Constraint(terms.logic().and(same).not(), origin));
    }
    return model.with(nogoods).aimingAt(null);
  }
}
