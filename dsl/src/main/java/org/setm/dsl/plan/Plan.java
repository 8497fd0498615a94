package org.setm.dsl.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.ground.GroundModel;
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
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;

/**
 * Values by the names and labels of their variables. It keeps nothing of a ground model, so it can
 * be matched to one whose text or data have changed.
 *
 * <p>A label is a {@code Long}, or the {@code String} of an enum value. A value is a label, a
 * {@code Boolean}, a {@code BigFraction} or {@link Members}.
 */
public record Plan(Map<Entry, Object> values) {
  /** A variable: the name of its declaration, and a label for each index. */
  public record Entry(String name, List<Object> index) {}

  /** The value of a set. Its integers stay ranges, as there may be very many. */
  public record Members(IntSet numbers, Set<String> labels) {
    public static Members of(Collection<?> members) {
      return new Members(
          IntSet.of(
              members.stream()
                  .filter(Long.class::isInstance)
                  .mapToLong(Long.class::cast)
                  .toArray()),
          members.stream()
              .filter(String.class::isInstance)
              .map(String.class::cast)
              .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    public long size() {
      return numbers.size() + labels.size();
    }

    public Members without(Members other) {
      Set<String> left = new LinkedHashSet<>(labels);
      left.removeAll(other.labels);
      return new Members(numbers.minus(other.numbers), left);
    }

    public List<Object> toList() {
      return Stream.<Object>concat(Arrays.stream(numbers.toArray()).boxed(), labels.stream())
          .toList();
    }
  }

  public static Plan of(GroundModel ground, Assignment solution) {
    Map<Entry, Object> values = new LinkedHashMap<>();
    ground.model().variables().forEach(one -> values.put(entryOf(one), valueOf(one, solution)));
    return new Plan(values);
  }

  public static Entry entryOf(Variable variable) {
    Place.OfVariable place = (Place.OfVariable) variable.origin();
    List<Object> index = new ArrayList<>(place.indices().size());
    Type type = place.declaration().type();
    for (long position : place.indices()) {
      index.add(label(position, ((Type.ListOf) type).index()));
      type = type.element();
    }
    return new Entry(place.declaration().name(), index);
  }

  /**
   * The values of this model's variables. One that is new is left out, and so is one whose value
   * its type no longer has. A set loses the members that its enum has lost.
   */
  public PartialAssignment matchedTo(GroundModel ground) {
    Assignment carried = ground.model().newAssignment();
    return new PartialAssignment(
        ground.model().variables().stream().filter(one -> carry(one, carried)).toList(), carried);
  }

  /** These values, if every variable of the model has one and the evaluator accepts them. */
  public Optional<Assignment> solutionOf(GroundModel ground) {
    PartialAssignment matched = matchedTo(ground);
    return Optional.of(matched.values())
        .filter(all -> matched.covers(ground.model()))
        .filter(all -> Verdict.on(ground.model(), all).isSolution());
  }

  /**
   * For a model that has gained variables: a checked solution that keeps the values of the others,
   * if a search finds one within the budget.
   */
  public Optional<Assignment> completedFor(GroundModel ground, Budget budget) {
    Model model = ground.model();
    PartialAssignment kept = matchedTo(ground);
    if (kept.given().isEmpty() || kept.covers(model)) {
      return Optional.empty();
    }
    try {
      Model rest = model.aimingAt(null).with(kept.fixings(Terms.beside(model)));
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

  /** For the variables that both have. */
  public List<Change> changesTo(GroundModel ground, Assignment solution) {
    List<Change> changes = new ArrayList<>();
    for (Variable variable : ground.model().variables()) {
      Entry entry = entryOf(variable);
      Object from = values.get(entry);
      Object to = valueOf(variable, solution);
      if (from != null && !from.equals(to)) {
        changes.add(new Change(entry, from, to));
      }
    }
    return changes;
  }

  /** Returns false if the variable is new, or its value no longer fits its type. */
  private boolean carry(Variable variable, Assignment into) {
    Object value = values.get(entryOf(variable));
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
    } else if (variable.term() instanceof SetTerm && value instanceof Members set) {
      into.put(
          index,
          type.element() instanceof Type.Enumeration names
              ? positions(set.labels(), names)
              : set.numbers());
    } else if (variable.term() instanceof IntTerm && value instanceof Long number) {
      into.put(index, number);
    } else {
      return false;
    }
    return true;
  }

  private static IntSet positions(Set<String> labels, Type.Enumeration names) {
    return IntSet.of(
        labels.stream()
            .flatMap(label -> names.positionOf(label).stream())
            .mapToLong(Integer::longValue)
            .toArray());
  }

  private static Object valueOf(Variable variable, Assignment solution) {
    Type type = ((Place.OfVariable) variable.origin()).type();
    int index = variable.index();
    if (variable.term() instanceof SetTerm) {
      return type.element() instanceof Type.Enumeration names
          ? Members.of(
              Arrays.stream(solution.set(index).toArray()).mapToObj(names::valueAt).toList())
          : new Members(solution.set(index), Set.of());
    } else if (variable.term() instanceof RealTerm) {
      return solution.real(index);
    } else if (variable.term() instanceof BoolTerm) {
      return solution.number(index) == 1;
    }
    return label(solution.number(index), type);
  }

  private static Object label(long value, Type type) {
    return type instanceof Type.Enumeration names ? names.valueAt(value) : Long.valueOf(value);
  }
}
