package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.count.Counts;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;

/**
 * The fixed point of the terms' own rules under the first constraints of a model. Those rules are
 * monotone, so going on from here ends in the same bounds as starting anew. It holds no origins.
 *
 * @param fixed the model's variables, and the terms of its goal
 * @param bounds null if the order of the rules could matter: they end in a conflict, take very many
 *     rounds, or are about reals, whose narrowings are rationed
 * @param wakings at least as many as any one term has had
 */
record Checkpoint(
    List<Term> fixed,
    List<BoolTerm> conditions,
    @Nullable Bounds bounds,
    Dormant rules,
    int wakings) {
  /** So far below the agenda's limit that no order of the rules would reach that. */
  private static final int MOST_WAKINGS = Agenda.MOST_WAKINGS / 4;

  private static final Origin UNRECORDED = new Origin() {};

  /** Throws {@link org.setm.engine.base.StoppedException} if the budget ends. */
  static Checkpoint of(Model model, @Nullable Checkpoint earlier, Budget budget) {
    Bounds known = earlier == null ? new Bounds(List.of()) : requireNonNull(earlier.bounds);
    List<Term> fresh = beyond(known.terms, model.terms());
    if (fresh.stream().anyMatch(RealTerm.class::isInstance)) {
      return withoutBounds(model);
    }
    Agenda agenda =
        new Agenda(model.idLimit(), earlier == null ? Dormant.NONE : earlier.rules.anew());
    Narrowing bounds = narrowingFrom(known, model, fresh, agenda);
    try {
      if (earlier == null) {
        model.variables().forEach(variable -> Reduction.declare(variable, bounds));
      }
      List<Constraint> all = model.constraints();
      Reduction.require(
          all.subList(earlier == null ? 0 : earlier.conditions.size(), all.size()), bounds, budget);
      OverlapsRule.limitIntersections(model, bounds);
      Collections.reverse(fresh);
      bounds.propagate(fresh, budget);
    } catch (ConflictException conflict) {
      return withoutBounds(model);
    }
    int wakings = agenda.mostWakings() + (earlier == null ? 0 : earlier.wakings);
    return wakings > MOST_WAKINGS
        ? withoutBounds(model)
        : new Checkpoint(
            fixedOf(model),
            conditionsOf(model),
            new Bounds(bounds),
            new Dormant(model.terms()),
            wakings);
  }

  static Checkpoint withoutBounds(Model model) {
    return new Checkpoint(fixedOf(model), conditionsOf(model), null, Dormant.NONE, 0);
  }

  /** How many of its first conditions are the model's too, or -1 if it is about other terms. */
  int sharedWith(Model model) {
    if (!fixed.equals(fixedOf(model))) {
      return -1;
    }
    List<Constraint> others = model.constraints();
    int most = Math.min(conditions.size(), others.size());
    int shared = 0;
    while (shared < most && conditions.get(shared) == others.get(shared).condition()) {
      shared++;
    }
    return shared;
  }

  /**
   * The bounds after the rules that look across constraints, for the model that has just these
   * conditions. Nothing, if only a reduction from the start can tell.
   */
  Optional<Bounds> completed(Model model, Budget budget) {
    if (bounds == null) {
      return Optional.empty();
    }
    Agenda agenda = new Agenda(model.idLimit(), rules.anew());
    Narrowing further = narrowingFrom(bounds, model, List.of(), agenda);
    try {
      Reduction.acrossConstraints(
          model, further, Reduction.Effort.QUICK, () -> new Counts(model, budget), budget);
    } catch (ConflictException conflict) {
      return Optional.empty();
    }
    return wakings + agenda.mostWakings() > MOST_WAKINGS
        ? Optional.empty()
        : Optional.of(new Bounds(further));
  }

  private static List<Term> fixedOf(Model model) {
    List<Term> fixed = new ArrayList<>(model.objectiveTerms());
    model.variables().forEach(variable -> fixed.add(variable.term()));
    return fixed;
  }

  private static List<BoolTerm> conditionsOf(Model model) {
    return model.constraints().stream().map(Constraint::condition).toList();
  }

  /** Both lists are in the order of the ids, and the second has all of the first. */
  private static List<Term> beyond(List<Term> some, List<Term> all) {
    List<Term> others = new ArrayList<>();
    int next = 0;
    for (Term term : all) {
      if (next < some.size() && some.get(next) == term) {
        next++;
      } else {
        others.add(term);
      }
    }
    return others;
  }

  private static Narrowing narrowingFrom(
      Bounds known, Model model, List<Term> fresh, Agenda agenda) {
    Origin[] origins = new Origin[model.idLimit()];
    Arrays.fill(origins, UNRECORDED);
    return new Narrowing(known, model.terms(), fresh, new Trail(model.idLimit()), agenda, origins);
  }
}
