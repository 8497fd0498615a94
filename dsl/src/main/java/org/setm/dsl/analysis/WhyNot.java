package org.setm.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Priority;
import org.setm.dsl.plan.Changes;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.engine.base.Budget;
import org.setm.engine.explain.Core;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.repair.ConditionCost;
import org.setm.engine.repair.CostSearch;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * What a condition would break, or cost.
 *
 * @param best without the condition, or near a plan that plan's own; null unless there are an
 *     objective and a solution
 * @param objective with the condition, likewise
 * @param proved whether the status is certain, and both values are the best
 * @param solution the best so far that meets the condition
 * @param changes of that solution, if it is to be the nearest to a plan
 * @param conflict why it is impossible
 * @param modelHasNoSolution whether the conflict does without the condition
 * @param problems what is worth saying beside the answer; after bad input, the errors
 */
public record WhyNot(
    Status status,
    @Nullable Score best,
    @Nullable Score objective,
    boolean proved,
    @Nullable Solution solution,
    @Nullable Findings conflict,
    boolean modelHasNoSolution,
    List<Problem> problems,
    double seconds,
    boolean wasCancelled,
    @Nullable Changes changes) {
  /** For a question that was ended while its model was being read. */
  public static WhyNot unanswered(Budget budget) {
    return new WhyNot(
        Status.UNKNOWN,
        null,
        null,
        false,
        null,
        null,
        false,
        List.of(),
        budget.secondsSpent(),
        budget.wasCancelled(),
        null);
  }

  public enum Status {
    IMPOSSIBLE,
    COSTS,
    FREE,
    UNKNOWN
  }

  /**
   * Searches until the answer is proved or the budget ends.
   *
   * @param program checked with {@link Inputs#asking}
   * @param progress hears of each better solution and bound, from any thread, one call at a time
   */
  public static WhyNot run(
      Program program, SearchOptions options, Budget budget, Consumer<WhyNot> progress) {
    return run(program, null, options, budget, progress);
  }

  /** The same. With a plan, the solution is the nearest to it that meets the condition. */
  public static WhyNot run(
      Program program,
      @Nullable Start near,
      SearchOptions options,
      Budget budget,
      Consumer<WhyNot> progress) {
    Search search = new Search(program, budget);
    search.guarded.attempt(() -> search.run(near, options, progress));
    return search.answer();
  }

  public boolean hasBadInput() {
    return Problem.anyBadInput(problems);
  }

  private static final class Search {
    private final Program program;
    private final Budget budget;
    private final GuardedRun guarded;
    private ConditionCost found =
        new ConditionCost(null, false, ObjectiveBounds.UNKNOWN, ObjectiveBounds.UNKNOWN);
    private List<Priority> priorities = List.of();
    private @Nullable Solution solution;
    private @Nullable Findings conflict;
    private boolean modelHasNoSolution;
    private @Nullable NearCost nearCost;

    Search(Program program, Budget budget) {
      this.program = program;
      this.budget = budget;
      guarded = new GuardedRun(program, budget);
    }

    void run(@Nullable Start near, SearchOptions options, Consumer<WhyNot> progress) {
      Analysis analysis = Analysis.grounded(program, budget);
      guarded.add(analysis.problems());
      GroundModel ground = analysis.ground();
      if (ground == null || guarded.hasBadInput()) {
        return;
      }
      priorities = ground.priorities();
      Model with = ground.model();
      Model without =
          new Model(
              with.variables(),
              with.constraints().stream().filter(one -> !isAsked(one)).toList(),
              with.goal().orElse(null));
      Solutions names = new Solutions(ground);
      Consumer<ConditionCost> tell =
          better -> {
            take(better, names);
            progress.accept(answer());
          };
      if (near == null) {
        take(CostSearch.run(without, with, options, budget, tell, guarded::ended), names);
      } else {
        Problems notes = new Problems();
        nearCost = new NearCost(new Replanning(near, ground, notes), options, guarded::ended);
        guarded.add(notes.toList());
        take(nearCost.run(without, with, budget, tell), names);
        if (nearCost.planBreaks(without)) {
          guarded.add(
              List.of(
                  new Problem(
                      Code.UNUSED_DATA,
                      Span.ofName(program.source().name()),
                      "the plan is no solution even without the condition, so some changes and costs are those of mending it")));
        }
      }
      if (found.impossible()) {
        Analysis alone = guarded.reduced(ground, without);
        conflict = guarded.explain(alone.isRefuted() ? alone : guarded.reduced(ground, with));
        Core core = conflict.core();
        modelHasNoSolution =
            alone.isRefuted()
                || (core != null && core.constraints().stream().noneMatch(this::isAsked));
      }
    }

    /** The condition is the last statement. */
    private boolean isAsked(Constraint constraint) {
      List<Program.Condition> statements = program.conditions();
      return ((Place) constraint.origin())
          .span()
          .equals(statements.get(statements.size() - 1).span());
    }

    private void take(ConditionCost better, Solutions names) {
      found = better;
      Assignment values = better.solution();
      solution = values == null ? null : new Solution(names, values);
    }

    WhyNot answer() {
      Status status =
          solution != null
              ? (nearCost == null ? found.costs() : nearCost.isWorse()) ? Status.COSTS : Status.FREE
              : conflict != null ? Status.IMPOSSIBLE : Status.UNKNOWN;
      Score best = score(found.without());
      Score objective = score(found.with());
      Changes changes = nearCost == null ? null : nearCost.changes();
      return new WhyNot(
          status,
          best,
          objective,
          status != Status.UNKNOWN
              && (changes == null
                  ? isFinal(best)
                  : changes.nearest() && requireNonNull(nearCost).isPlanValueCertain())
              && isFinal(objective),
          solution,
          conflict,
          modelHasNoSolution,
          guarded.problems(),
          budget.secondsSpent(),
          budget.wasCancelled(),
          changes);
    }

    private @Nullable Score score(ObjectiveBounds standing) {
      return standing.objective() == null ? null : new Score(standing, priorities);
    }

    private static boolean isFinal(@Nullable Score score) {
      return score == null || score.standing().ending() != ObjectiveBounds.Ending.OPEN;
    }
  }
}
