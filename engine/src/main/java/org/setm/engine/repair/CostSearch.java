package org.setm.engine.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Ranking;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * Finds what a condition costs. It looks for any solution that meets it, and then optimises with it
 * and without it in turns. Each side takes the other's solutions and bounds where they hold.
 */
public final class CostSearch {
  private final Model restricted;
  private final Consumer<ConditionCost> progress;
  private final Optimum any;
  private final Optimum with;
  private final Optimum without;

  private CostSearch(
      Model model,
      Model restricted,
      SearchOptions options,
      Consumer<ConditionCost> progress,
      Consumer<Outcome> onOutcome) {
    this.restricted = restricted;
    this.progress = progress;
    any = new Optimum(restricted.aimingAt(null), options, one -> one, () -> {}, onOutcome);
    with = new Optimum(restricted, options, one -> one, this::tell, onOutcome);
    without = new Optimum(model, options, one -> one, this::tell, onOutcome);
  }

  /**
   * {@code restricted} is the model with the condition. {@code onOutcome} hears how each search
   * ended, with its warnings.
   */
  public static ConditionCost run(
      Model model,
      Model restricted,
      SearchOptions options,
      Budget budget,
      Consumer<ConditionCost> progress,
      Consumer<Outcome> onOutcome) {
    CostSearch search = new CostSearch(model, restricted, options, progress, onOutcome);
    search.any.search(budget);
    Assignment first = search.any.best();
    if (first != null) {
      search.with.offer(first);
      search.tell();
      Rounds.alternate(
          time -> search.turn(search.without, time),
          time -> search.turn(search.with, time),
          budget);
    }
    return search.standing();
  }

  /** A bound is shared only between turns, as a search may still withdraw its own. */
  private boolean turn(Optimum side, Budget time) {
    boolean isFinished = side.search(time);
    with.limit(without.standing());
    return isFinished;
  }

  private void tell() {
    without.offer(requireNonNull(with.best()));
    Assignment best = requireNonNull(without.best());
    if (!best.equals(with.best()) && Verdict.on(restricted, best).isSolution()) {
      with.offer(best);
    }
    progress.accept(standing());
  }

  /** Solutions without the condition come as near to a limit as those with it do. */
  private ConditionCost standing() {
    ObjectiveBounds own = with.standing();
    List<ObjectiveBounds> others = new ArrayList<>(without.standing().levels());
    List<Goal> levels = restricted.goal().map(Goal::levels).orElse(List.of());
    for (int i = 0; i < levels.size(); i++) {
      ObjectiveBounds level = own.levels().get(i);
      ObjectiveBounds other = others.get(i);
      if (level.ending() == ObjectiveBounds.Ending.UNBOUNDED) {
        others.set(i, level);
      } else if (level.ending() == ObjectiveBounds.Ending.UNATTAINED
          && other.ending() == ObjectiveBounds.Ending.OPEN
          && Ranking.beats(levels.get(i), level.bound(), other.objective())) {
        others.set(i, new ObjectiveBounds(level.bound(), other.bound(), false));
      } else if (Ranking.beats(levels.get(i), other.objective(), level.objective())) {
        break;
      }
    }
    return new ConditionCost(with.best(), any.isRefuted(), own, ObjectiveBounds.ranked(others));
  }
}
