package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.plan.Changes;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Ranking;
import org.setm.engine.repair.ConditionCost;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * What a condition costs a plan: the nearest solution that meets it, beside the plan's own value.
 */
final class NearCost {
  /** Of the time, to complete a plan that has no value of its own. */
  private static final double COMPLETION_SHARE = 0.5;

  private final Replanning replanning;
  private final SearchOptions options;
  private final Consumer<Outcome> onOutcome;
  private @Nullable Ranking ranking;
  private @Nullable Assignment own;
  private @Nullable Assignment solution;
  private boolean isCertain = true;

  NearCost(Replanning replanning, SearchOptions options, Consumer<Outcome> onOutcome) {
    this.replanning = replanning;
    this.options = options.forTheBest();
    this.onOutcome = onOutcome;
  }

  /**
   * {@code restricted} is the model with the condition. If the plan lacks some values, its nearest
   * solution stands for it.
   */
  ConditionCost run(
      Model model, Model restricted, Budget budget, Consumer<ConditionCost> progress) {
    ranking = model.goal().map(Ranking::new).orElse(null);
    own = replanning.whole().orElse(null);
    if (own == null && ranking != null) {
      Outcome completed =
          replanning.run(
              model,
              options,
              budget.share(COMPLETION_SHARE),
              found -> own = found,
              (found, slack) -> {});
      isCertain = completed.complete();
      onOutcome.accept(completed);
    }
    Outcome outcome =
        replanning.run(
            restricted,
            options,
            budget,
            found -> solution = found,
            (found, slack) -> {
              solution = found;
              progress.accept(new ConditionCost(found, false, valueOf(found), valueOf(own)));
            });
    onOutcome.accept(outcome);
    return new ConditionCost(
        solution,
        outcome.status() == Outcome.Status.UNSATISFIABLE,
        requireNonNullElse(outcome.standing(), ObjectiveBounds.UNKNOWN),
        valueOf(own));
  }

  /** False if the plan lacks values, and the search for the best of those was cut short. */
  boolean isPlanValueCertain() {
    return isCertain;
  }

  /** Whether the plan has all its values, and they are no solution. */
  boolean planBreaks(Model model) {
    return replanning.whole().filter(all -> !Verdict.on(model, all).isSolution()).isPresent();
  }

  /** The nearest solution may well be better than the plan. */
  boolean isWorse() {
    return ranking != null
        && own != null
        && solution != null
        && ranking.beats(ranking.valuesOf(own), ranking.valuesOf(solution));
  }

  @Nullable Changes changes() {
    return solution == null ? null : replanning.changesTo(solution);
  }

  private ObjectiveBounds valueOf(@Nullable Assignment values) {
    return ranking == null || values == null ? ObjectiveBounds.UNKNOWN : ranking.standingOf(values);
  }
}
