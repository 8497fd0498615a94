package org.setm.dsl.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.ground.Place;
import org.setm.dsl.program.Type;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.StoppedException;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.explain.Witness;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;

/**
 * A solution by the names and labels of its variables, to try on a later text of its model. It
 * keeps nothing of the ground model that it came from.
 */
public final class WarmStart {
  /** The labels of a set's enum values. */
  private record Members(List<String> labels) {}

  /** By a variable's name and the labels of its indices. */
  private final Map<List<Object>, Object> values = new HashMap<>();

  public WarmStart(Model model, Assignment solution) {
    model.variables().forEach(one -> values.put(keyOf(one), valueOf(one, solution)));
  }

  /** These values, if every variable of the model has one and the evaluator accepts them. */
  public Optional<Assignment> solutionOf(Model model) {
    Assignment carried = model.newAssignment();
    return model.variables().stream().allMatch(one -> carry(one, carried))
            && Verdict.on(model, carried).isSolution()
        ? Optional.of(carried)
        : Optional.empty();
  }

  /**
   * For a model that has gained variables: a checked solution that keeps the values of the others,
   * if a search finds one within the budget.
   */
  public Optional<Assignment> completedFor(Model model, Budget budget) {
    Assignment carried = model.newAssignment();
    List<Variable> kept = model.variables().stream().filter(one -> carry(one, carried)).toList();
    if (kept.isEmpty() || kept.size() == model.variables().size()) {
      return Optional.empty();
    }
    try {
      Terms terms = Terms.beside(model);
      Model rest =
          model.aimingAt(null).with(kept.stream().map(one -> fixing(one, carried, terms)).toList());
      Reduction reduction = Reduction.of(rest, Reduction.Effort.QUICK, budget);
      budget.check();
      return reduction.conflict() != null
          ? Optional.empty()
          : Witness.find(rest, reduction, budget)
              .filter(all -> Verdict.on(model, all).isSolution());
    } catch (StoppedException | TooLargeException undecided) {
      return Optional.empty();
    }
  }

  private static Constraint fixing(Variable variable, Assignment values, Terms terms) {
    return new Constraint(
        variable.term() instanceof RealTerm real
            ? terms.reals().equal(real, terms.reals().constant(values.real(variable.index())))
            : terms.hasValue(variable, values),
        variable.origin());
  }

  /** Returns false if the variable is new, or its value no longer fits its type. */
  private boolean carry(Variable variable, Assignment into) {
    Object value = values.get(keyOf(variable));
    Type type = ((Place.OfVariable) variable.origin()).type();
    int index = variable.index();
    if (variable.term() instanceof BoolTerm && value instanceof Boolean truth) {
      into.put(index, truth ? 1 : 0);
    } else if (variable.term() instanceof RealTerm && value instanceof BigFraction real) {
      into.put(index, real);
    } else if (type instanceof Type.Enumeration names) {
      Optional<Integer> position =
          value instanceof String label ? names.positionOf(label) : Optional.empty();
      position.ifPresent(known -> into.put(index, known));
      return position.isPresent();
    } else if (type.element() instanceof Type.Enumeration names && value instanceof Members set) {
      into.put(
          index,
          IntSet.of(
              set.labels().stream()
                  .flatMap(label -> names.positionOf(label).stream())
                  .mapToLong(Integer::longValue)
                  .toArray()));
    } else if (variable.term() instanceof SetTerm
        && !(type.element() instanceof Type.Enumeration)
        && value instanceof IntSet set) {
      into.put(index, set);
    } else if (variable.term() instanceof IntTerm && value instanceof Long number) {
      into.put(index, number);
    } else {
      return false;
    }
    return true;
  }

  private static Object valueOf(Variable variable, Assignment solution) {
    Type type = ((Place.OfVariable) variable.origin()).type();
    int index = variable.index();
    if (variable.term() instanceof SetTerm) {
      return type.element() instanceof Type.Enumeration names
          ? new Members(
              Arrays.stream(solution.set(index).toArray()).mapToObj(names::valueAt).toList())
          : solution.set(index);
    } else if (variable.term() instanceof RealTerm) {
      return solution.real(index);
    } else if (variable.term() instanceof BoolTerm) {
      return solution.number(index) == 1;
    }
    return label(solution.number(index), type);
  }

  private static List<Object> keyOf(Variable variable) {
    Place.OfVariable place = (Place.OfVariable) variable.origin();
    List<Object> key = new ArrayList<>(place.indices().size() + 1);
    key.add(place.declaration().name());
    Type type = place.declaration().type();
    for (long index : place.indices()) {
      key.add(label(index, ((Type.ListOf) type).index()));
      type = type.element();
    }
    return key;
  }

  private static Object label(long value, Type type) {
    return type instanceof Type.Enumeration names ? names.valueAt(value) : Long.valueOf(value);
  }
}
