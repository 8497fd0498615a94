package org.setm.dsl.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.Grounder;
import org.setm.dsl.ground.MeasuredModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.RepairPlan;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Solution;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.repair.ElasticModel;
import org.setm.engine.repair.LeastRepair;
import org.setm.engine.repair.Miss;
import org.setm.engine.repair.RepairSearch;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;

/**
 * Where the search for a model's least repair stands.
 *
 * @param plan the best so far
 * @param bound no repair has a lesser total
 * @param least whether that is proved of the plan
 * @param unattained whether repairs come as near to the bound as one likes, but none reaches it
 * @param conflict of the kept constraints and the declarations, if they have no solution
 * @param problems what is worth saying beside the answer; after bad input, the errors
 */
public record Repairing(
    Status status,
    @Nullable RepairPlan plan,
    BigFraction bound,
    boolean least,
    boolean unattained,
    @Nullable Findings conflict,
    List<Problem> problems,
    double seconds,
    boolean wasCancelled) {

  public enum Status {
    REPAIRED,
    /** The plan is a solution of the model as it is. */
    SOLVABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  /**
   * Searches until the least repair is proved or the budget ends.
   *
   * @param keep the names of the constraints that must hold
   * @param progress hears of each better plan and bound, from any thread, one call at a time
   */
  public static Repairing run(
      Program program,
      List<String> keep,
      SearchOptions options,
      Budget budget,
      Consumer<Repairing> progress) {
    Search search = new Search(program, budget);
    search.guarded.attempt(() -> search.run(keep, options, progress));
    return search.answer();
  }

  public boolean hasBadInput() {
    return Problem.anyBadInput(problems);
  }

  private static final class Search {
    private final Program program;
    private final Budget budget;
    private final GuardedRun guarded;
    private LeastRepair found =
        new LeastRepair(null, List.of(), BigFraction.ZERO, LeastRepair.Ending.OPEN, null);
    private @Nullable RepairPlan plan;
    private @Nullable Findings conflict;

    Search(Program program, Budget budget) {
      this.program = program;
      this.budget = budget;
      guarded = new GuardedRun(program, budget);
    }

    void run(List<String> keep, SearchOptions options, Consumer<Repairing> progress) {
      guarded.add(program.problems());
      if (!program.hasItsData()) {
        return;
      } else if (!guarded.hasBadInput()) {
        keep.forEach(this::checkName);
      }
      MeasuredModel measured = Grounder.groundToRepair(program, budget);
      guarded.add(measured.ground().problems());
      if (guarded.hasBadInput()) {
        return;
      }
      Solutions names = new Solutions(measured.ground());
      ElasticModel elastic = measured.keeping(Set.copyOf(keep));
      Consumer<LeastRepair> tell =
          better -> {
            take(better, names);
            progress.accept(answer());
          };
      take(RepairSearch.run(elastic, options, budget, tell, guarded::ended), names);
      if (found.ending() == LeastRepair.Ending.IMPOSSIBLE) {
        conflict = guarded.explain(guarded.reduced(measured.ground(), elastic.kept()));
      }
    }

    private void checkName(String name) {
      List<String> known = labels(program.conditions());
      if (known.contains(name)) {
        return;
      }
      String advice =
          labels(program.claims()).contains(name)
              ? "; that is an `assert`, which constrains nothing"
              : labels(program.goals().stream().map(Program.Goal::statement).toList())
                      .contains(name)
                  ? "; that is a goal, which no repair has to meet"
                  : known.isEmpty()
                      ? "; name one as in `constraint " + Names.write(name) + ": ...;`"
                      : Words.suggestion(name, known);
      guarded.add(
          List.of(
              new Problem(
                  Code.USAGE,
                  Span.ofText("--keep", name),
                  "the model has no constraint named `" + name + "`" + advice)));
    }

    private static List<String> labels(List<Program.Condition> statements) {
      return statements.stream().flatMap(one -> Stream.ofNullable(one.label())).toList();
    }

    private void take(LeastRepair better, Solutions names) {
      found = better;
      Assignment values = better.plan();
      ObjectiveBounds standing = better.objective();
      if (values != null) {
        plan =
            new RepairPlan(
                new Solution(names, values),
                better.misses().stream().map(Search::relaxed).toList(),
                better.total(),
                standing == null ? null : new Score(standing, names.ground().priorities()));
      }
    }

    private static RepairPlan.Relaxed relaxed(Miss miss) {
      return new RepairPlan.Relaxed((Place.OfConstraint) miss.constraint().origin(), miss.by());
    }

    Repairing answer() {
      Status status =
          plan != null
              ? plan.relaxed().isEmpty() ? Status.SOLVABLE : Status.REPAIRED
              : conflict != null ? Status.UNSATISFIABLE : Status.UNKNOWN;
      return new Repairing(
          status,
          plan,
          found.bound(),
          found.ending() == LeastRepair.Ending.LEAST,
          found.ending() == LeastRepair.Ending.UNATTAINED,
          conflict,
          guarded.problems(),
          budget.secondsSpent(),
          budget.wasCancelled());
    }
  }
}
