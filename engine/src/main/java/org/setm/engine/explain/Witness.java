package org.setm.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Consequences;
import org.setm.engine.reduce.Fact;
import org.setm.engine.reduce.Reduction;

/** Finds a solution of a model, even if its sets have too many possible members to encode. */
public final class Witness {
  /**
   * How many undecided members a huge set keeps at each end of its ranges, beyond those it needs.
   */
  private static final int SPARE = 32;

  private static final int MOST_UNDECIDED = 10_000;

  private Witness() {}

  /**
   * A checked solution, or nothing if there is none.
   *
   * @throws TooLargeException if that cannot be told
   */
  public static Optional<Assignment> find(Model model, Reduction reduction, Budget budget) {
    List<Fact> guesses = new ArrayList<>();
    Bounds bounds = reduction.bounds();
    for (Variable variable : model.variables()) {
      if (reduction.conflict() == null && variable.term() instanceof SetTerm set) {
        IntSet open = bounds.upper(set).minus(bounds.lower(set));
        if (open.size() > MOST_UNDECIDED) {
          guesses.add(
              new Fact.Excludes(
                  set, inner(open, bounds.minSize(set) - bounds.lower(set).size() + SPARE)));
        }
      }
    }
    // Any solution will do, so most members may be left out. Finding none that way proves nothing.
    return (guesses.isEmpty()
            ? Optional.<Bounds>empty()
            : Consequences.guessing(model, bounds, guesses, budget))
        .flatMap(
            guessed ->
                Planner.first(
                    model, new Reduction(guessed, reduction.reasons(), null, false), budget))
        .or(() -> Planner.first(model, reduction, budget));
  }

  private static IntSet inner(IntSet members, long margin) {
    IntSetBuilder inner = new IntSetBuilder();
    for (int i = 0; i < members.rangeCount(); i++) {
      if (members.high(i) - members.low(i) > 2 * margin) {
        inner.add(members.low(i) + margin, members.high(i) - margin);
      }
    }
    return inner.build();
  }
}
