package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
import org.setm.engine.model.Term;

/**
 * The fixed point of the terms' own rules under the first constraints of a model. Those rules are
 * monotone, so going on from here ends in the same bounds as starting anew. It holds no origins.
 *
 * @param fixed the model's variables, and the terms of its goal
 * @param bounds null if the rules end in a conflict, or take too many rounds to be sure of that
 * @param wakings at least as many as any one term has had
 */
record Checkpoint(
    List<Term> fixed, List<BoolTerm> conditions, @Nullable Bounds bounds, int wakings) {
  /** So far below the agenda's limit that no order of the rules would reach that. */
  private static final int MOST_WAKINGS = Agenda.MOST_WAKINGS / 4;

  private static final Origin UNRECORDED = new Origin() {};

  /** Throws {@link org.setm.engine.base.StoppedException} if the budget ends. */
  static Checkpoint of(Model model, @Nullable Checkpoint earlier, Budget budget) {
    List<BoolTerm> conditions = conditionsOf(model);
    Bounds known = earlier == null ? null : requireNonNull(earlier.bounds);
    Agenda agenda = agendaAfter(known, model);
    Narrowing bounds = narrowingFrom(known, model, agenda);
    BitSet settled = new BitSet();
    try {
      if (known == null) {
        model.variables().forEach(variable -> Reduction.declare(variable, bounds));
      } else {
        known.terms.forEach(term -> settled.set(term.id()));
      }
      List<Constraint> all = model.constraints();
      Reduction.require(
          all.subList(earlier == null ? 0 : earlier.conditions.size(), all.size()), bounds, budget);
      OverlapsRule.limitIntersections(model, bounds);
      List<Term> fresh = new ArrayList<>(model.terms());
      fresh.removeIf(term -> settled.get(term.id()));
      Collections.reverse(fresh);
      bounds.propagate(fresh, budget);
    } catch (ConflictException conflict) {
      return new Checkpoint(fixedOf(model), conditions, null, 0);
    }
    int wakings = agenda.mostWakings() + (earlier == null ? 0 : earlier.wakings);
    return new Checkpoint(
        fixedOf(model), conditions, wakings > MOST_WAKINGS ? null : new Bounds(bounds), wakings);
  }

  static List<BoolTerm> conditionsOf(Model model) {
    return model.constraints().stream().map(Constraint::condition).toList();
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
    Agenda agenda = agendaAfter(bounds, model);
    Narrowing further = narrowingFrom(bounds, model, agenda);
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

  private static Agenda agendaAfter(@Nullable Bounds known, Model model) {
    return new Agenda(model.idLimit(), known == null ? Dormant.NONE : new Dormant(known.terms));
  }

  private static Narrowing narrowingFrom(@Nullable Bounds known, Model model, Agenda agenda) {
    Origin[] origins = new Origin[model.idLimit()];
    Arrays.fill(origins, UNRECORDED);
    Narrowing bounds = new Narrowing(model.terms(), new Trail(model.idLimit()), agenda, origins);
    if (known != null) {
      bounds.startFrom(known);
    }
    return bounds;
  }
}
