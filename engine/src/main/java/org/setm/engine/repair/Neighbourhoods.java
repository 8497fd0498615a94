package org.setm.engine.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.evaluate.BrokenCases;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/**
 * Restrictions of a model that free the variables around what a plan breaks, and keep the plan
 * elsewhere. Nearness is the shortest path through the terms, where a term with many neighbours is
 * a long step: two variables of a small constraint are closer than two of a large sum.
 */
final class Neighbourhoods {
  private record Step(Term term, double distance) {}

  private final Model model;
  private final Assignment values;

  /** The variables whose values in the plan are within their declarations. */
  private final List<Variable> usable;

  private final List<Constraint> broken;
  private @Nullable List<Variable> nearestFirst;

  /** For a model with no goal. */
  Neighbourhoods(Model model, PartialAssignment plan) {
    this.model = model;
    values = plan.values().copy();
    Set<Variable> unusable = new HashSet<>(model.variables());
    plan.given().forEach(unusable::remove);
    unusable.addAll(Verdict.on(new Model(plan.given(), List.of()), values).outOfBounds());
    unusable.forEach(this::makeUp);
    usable = plan.given().stream().filter(one -> !unusable.contains(one)).toList();
    broken = Verdict.on(model, values).broken();
  }

  /** The plan itself, if it is a solution. */
  Optional<Assignment> solution() {
    return usable.size() == model.variables().size() && broken.isEmpty()
        ? Optional.of(values)
        : Optional.empty();
  }

  /** How many variables can be kept. The others are free in every neighbourhood. */
  int size() {
    return usable.size();
  }

  /** The values to keep, if that many of the nearest variables are free. */
  PartialAssignment beyond(int freed) {
    if (nearestFirst == null) {
      double[] distance = distances();
      nearestFirst =
          usable.stream()
              .sorted(Comparator.comparingDouble(one -> distance[one.term().id()]))
              .toList();
    }
    return new PartialAssignment(nearestFirst.subList(freed, size()), values);
  }

  /** Any value within the extent, so that the constraints can be evaluated. */
  private void makeUp(Variable variable) {
    int index = variable.index();
    if (variable.term() instanceof SetTerm set) {
      values.put(index, values.set(index).inter(set.extent()));
    } else if (variable.term() instanceof IntTerm number) {
      values.put(index, number.extent().min());
    }
  }

  /** Of a family, only the sets of the broken cases. */
  private Stream<? extends Term> culprits(Constraint constraint) {
    BoolOp.Overlaps family = Families.of(constraint).orElse(null);
    if (family == null) {
      return Stream.of(constraint.condition());
    }
    Evaluation sets = new Evaluation(Term.closure(family.operands()), values);
    return BrokenCases.all(family, sets::of).stream().flatMap(List::stream);
  }

  /** Dijkstra's algorithm, from the broken constraints and the variables that have no value. */
  private double[] distances() {
    List<List<Term>> users = new ArrayList<>(Collections.nCopies(model.idLimit(), List.of()));
    model.terms().forEach(term -> users.set(term.id(), new ArrayList<>(2)));
    for (Term term : model.terms()) {
      term.op().operands().forEach(operand -> users.get(operand.id()).add(term));
    }
    double[] distance = new double[model.idLimit()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Queue<Step> pending = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
    Consumer<Step> reach =
        step -> {
          // A constant links terms that have nothing to do with each other.
          boolean isLink =
              step.term.op() instanceof Op.Declared || !step.term.op().operands().isEmpty();
          if (isLink && step.distance < distance[step.term.id()]) {
            distance[step.term.id()] = step.distance;
            pending.add(step);
          }
        };
    broken.stream().flatMap(this::culprits).forEach(term -> reach.accept(new Step(term, 0)));
    Set<Variable> kept = new HashSet<>(usable);
    model.variables().stream()
        .filter(one -> !kept.contains(one))
        .forEach(one -> reach.accept(new Step(one.term(), 0)));
    for (Step step = pending.poll(); step != null; step = pending.poll()) {
      if (step.distance == distance[step.term.id()]) {
        List<? extends Term> operands = step.term.op().operands();
        List<Term> above = users.get(step.term.id());
        double next = step.distance + Math.log1p(operands.size() + above.size());
        operands.forEach(operand -> reach.accept(new Step(operand, next)));
        above.forEach(user -> reach.accept(new Step(user, next)));
      }
    }
    return distance;
  }
}
