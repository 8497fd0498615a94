package org.setm.dsl.verify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.io.plan.PlanFile;
import org.setm.dsl.io.plan.Spot;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.Solution;
import org.setm.dsl.source.Problem;
import org.setm.engine.base.Budget;

/**
 * What a file of values breaks.
 *
 * @param solutions how many solutions the file holds
 * @param broken one for each declaration or constraint that a solution breaks
 * @param free how many variables the file gives no value
 * @param decided false if time ran out in the search for values of those
 * @param solution if the file holds one plan: its values, with those that the search found
 */
public record Verification(
    int solutions, List<Breach> broken, int free, boolean decided, @Nullable Solution solution) {
  /**
   * A broken statement, told by its first broken instance.
   *
   * @param solution which solution of the file, from 1
   */
  public record Breach(int solution, Place place, Problem problem, List<Case> cases) {
    /** The cells behind any of its cases. */
    public List<Spot> cells() {
      return Culprits.inOrder(cases.stream().flatMap(one -> one.cells.stream()).toList());
    }
  }

  /** One broken instance, and the cells behind it if the plan is a table. */
  public record Case(Place place, List<Spot> cells) {}

  /** The budget is for the search for values of what a plan lacks. */
  public static Verification of(Program program, GroundModel ground, PlanFile file, Budget budget) {
    List<Breach> broken = new ArrayList<>();
    int free = 0;
    boolean decided = true;
    Solution solution = null;
    for (int i = 0; i < file.plans().size(); i++) {
      Verification one = new PlanCheck(program, ground, file.plans().get(i), i + 1).run(budget);
      broken.addAll(one.broken);
      free = Math.max(free, one.free);
      decided &= one.decided;
      solution = file.plans().size() == 1 ? one.solution : null;
    }
    return new Verification(file.plans().size(), broken, free, decided, solution);
  }
}
