package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;

/**
 * A family is one constraint that stands for many cases, each with an origin of its own. Whoever
 * must name or drop single cases has them spelled out here.
 */
public final class Families {
  /** More cases than this could not be dropped from a conflict one by one in any useful time. */
  private static final int MOST_SPELLED_OUT = 200_000;

  private Families() {}

  /** What the constraint says, if it is a family. */
  public static Optional<BoolOp.Overlaps> of(Constraint constraint) {
    return constraint.origin().hasCases()
            && !constraint.condition().isNegated()
            && constraint.condition().op() instanceof BoolOp.Overlaps overlaps
        ? Optional.of(overlaps)
        : Optional.empty();
  }

  /** How many cases the model's families stand for. */
  public static long caseCount(Model model) {
    return model.constraints().stream()
        .flatMap(one -> of(one).stream())
        .mapToLong(BoolOp.Overlaps::caseCount)
        .reduce(0, Saturating::add);
  }

  /** Whether it is worth spelling out all the cases, to find those of a conflict. */
  public static boolean areSmall(Model model) {
    return caseCount(model) <= MOST_SPELLED_OUT;
  }

  /** The model with all the cases of each family in its place. */
  public static Model spelledOut(Model model, Budget budget) {
    return spelledOut(model, BoolOp.Overlaps::cases, budget);
  }

  /**
   * The model with the chosen cases of each family in its place, in the order in which they were
   * written. The new terms stand beside those of this model alone.
   */
  public static Model spelledOut(
      Model model, Function<BoolOp.Overlaps, Stream<List<SetTerm>>> chosen, Budget budget) {
    if (caseCount(model) == 0) {
      return model;
    }
    Terms terms = Terms.beside(model);
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint constraint : model.constraints()) {
      BoolOp.Overlaps family = of(constraint).orElse(null);
      if (family == null) {
        constraints.add(constraint);
        continue;
      }
      Origin whole = constraint.origin();
      // Cases that have no names of their own share an origin, and so a constraint.
      Map<Origin, List<BoolTerm>> cases = new LinkedHashMap<>();
      chosen
          .apply(family)
          .sorted(Comparator.comparingInt(whole::positionOf))
          .forEachOrdered(
              sets -> {
                budget.tick();
                cases
                    .computeIfAbsent(whole.ofCase(sets), origin -> new ArrayList<>(1))
                    .add(terms.sets().shareAtMost(sets, family.most()));
              });
      cases.forEach(
          (origin, conditions) ->
              constraints.add(new Constraint(terms.logic().and(conditions), origin)));
    }
    return new Model(model.variables(), constraints, model.goal().orElse(null));
  }
}
