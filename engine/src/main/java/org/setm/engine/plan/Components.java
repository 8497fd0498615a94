package org.setm.engine.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.setm.engine.base.DisjointSets;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Op;
import org.setm.engine.model.Origin;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/**
 * The connected components of a reduced model. A variable that reduction has fixed links nothing,
 * and neither does a goal that is a sum.
 */
final class Components {
  /** Of an integer, so many values count toward a component's size. */
  private static final int MOST_COUNTED_VALUES = 64;

  /** Open variables, and what mentions them. Its size is in terms and undecided values. */
  static final class Component {
    final List<Variable> variables = new ArrayList<>();
    private final List<BoolTerm> conditions = new ArrayList<>();
    private final List<Summand> costs = new ArrayList<>();
    private long size;

    long size() {
      return size;
    }
  }

  private final Model model;
  private final Assignment fixed;
  private final List<Component> all;
  private final Origin[] origins;
  private final long constant;

  private Components(Model model, Assignment fixed, List<Component> all, long constant) {
    this.model = model;
    this.fixed = fixed;
    this.all = all;
    this.constant = constant;
    origins = model.attribute(term -> {});
  }

  /** Nothing, unless there are several. A goal must be an integer over a constant. */
  static Optional<Components> of(Model model, Bounds bounds) {
    List<Variable> known =
        model.variables().stream().filter(one -> bounds.isFixed(one.term())).toList();
    BitSet open = openTerms(model, bounds);
    Assignment fixed = bounds.valuesOf(model, known).orElseThrow();
    Evaluation values =
        new Evaluation(model.terms().stream().filter(one -> !open.get(one.id())).toList(), fixed);
    List<BoolTerm> conditions = new ArrayList<>();
    for (BoolTerm condition : model.conjuncts()) {
      if (!open.get(condition.id()) && !values.of(condition)) {
        return Optional.empty();
      } else if (open.get(condition.id()) && !isMetClause(condition, open, values)) {
        conditions.add(condition);
      }
    }
    List<Summand> costs = new ArrayList<>();
    long constant = 0;
    Queue<Summand> pending = new ArrayDeque<>();
    model.objective().ifPresent(goal -> pending.add(new Summand(1, goal.numerator())));
    for (Summand next = pending.poll(); next != null; next = pending.poll()) {
      long weight = next.weight();
      if (!open.get(next.term().id())) {
        constant = Math.addExact(constant, Math.multiplyExact(weight, values.of(next.term())));
      } else if (next.term().op() instanceof IntOp.Linear sum
          && costs.size() + pending.size() < model.idLimit()) {
        constant = Math.addExact(constant, Math.multiplyExact(weight, sum.constant()));
        for (Summand part : sum.summands()) {
          pending.add(new Summand(Math.multiplyExact(weight, part.weight()), part.term()));
        }
      } else {
        costs.add(next);
      }
    }
    List<Component> all = connect(model, bounds, open, conditions, costs);
    return all.size() < 2
        ? Optional.empty()
        : Optional.of(new Components(model, fixed, all, constant));
  }

  /** The smallest first. */
  List<Component> all() {
    return all;
  }

  /** The values of the variables that are in no component. */
  Assignment fixed() {
    return fixed.copy();
  }

  /** What the goal's numerator has beside those of the components. */
  long constant() {
    return constant;
  }

  /** Whether every sum of the components' costs is far from overflow. */
  boolean hasNarrowCosts() {
    double reach = Math.abs((double) constant);
    for (Component component : all) {
      for (Summand cost : component.costs) {
        IntSet extent = cost.term().extent();
        reach +=
            Math.abs((double) cost.weight())
                * Math.max(Math.abs((double) extent.min()), Math.abs((double) extent.max()));
      }
    }
    return reach < 0x1p60;
  }

  /** The best value that the declarations allow the cost of some components. */
  long bound(List<Component> some) {
    End best = model.objective().map(Objective::best).orElse(End.LEAST);
    long least = 0;
    long most = 0;
    for (Component component : some) {
      for (Summand cost : component.costs) {
        long first = cost.weight() * cost.term().extent().min();
        long last = cost.weight() * cost.term().extent().max();
        least += Math.min(first, last);
        most += Math.max(first, last);
      }
    }
    return best.of(least, most);
  }

  /** Some components as a model, with their share of the goal's numerator if they have one. */
  Model modelOf(List<Component> some) {

    List<Constraint> constraints = new ArrayList<>();
    List<Summand> costs = new ArrayList<>();
    Set<Variable> own = new HashSet<>();
    List<Term> roots = new ArrayList<>();
    for (Component component : some) {
      component.conditions.forEach(one -> constraints.add(new Constraint(one, origins[one.id()])));
      costs.addAll(component.costs);
      own.addAll(component.variables);
      roots.addAll(component.conditions);
      component.costs.forEach(cost -> roots.add(cost.term()));
      component.variables.forEach(variable -> roots.add(variable.term()));
    }
    Terms terms = Terms.beside(Term.closure(roots));
    List<Variable> variables = model.variablesIn(roots);
    List<Variable> borrowed = variables.stream().filter(one -> !own.contains(one)).toList();
    constraints.addAll(new PartialAssignment(borrowed, fixed).fixings(terms));
    Arithmetic math = terms.arithmetic();
    return new Model(
        variables,
        constraints,
        model
            .objective()
            .filter(goal -> !costs.isEmpty())
            .map(
                goal ->
                    new Objective(math.sum(costs, 0), math.constant(1), goal.best(), goal.origin()))
            .orElse(null));
  }

  /** Those that depend on a variable that is not fixed. */
  private static BitSet openTerms(Model model, Bounds bounds) {
    BitSet open = new BitSet();
    for (Term term : model.terms()) {
      boolean isOpen = term.op() instanceof Op.Declared && !bounds.isFixed(term);
      for (Term operand : term.op().operands()) {
        isOpen |= open.get(operand.id());
      }
      if (isOpen) {
        open.set(term.id());
      }
    }
    return open;
  }

  private static boolean isMetClause(BoolTerm condition, BitSet open, Evaluation values) {
    return condition.isNegated()
        && condition.op() instanceof BoolOp.And and
        && and.operands().stream().anyMatch(one -> !open.get(one.id()) && !values.of(one));
  }

  private static List<Component> connect(
      Model model, Bounds bounds, BitSet open, List<BoolTerm> conditions, List<Summand> costs) {
    List<Term> used =
        Term.closure(
            Stream.concat(conditions.stream(), costs.stream().map(Summand::term)).toList());
    DisjointSets linked = new DisjointSets(model.idLimit());
    for (Term term : used) {
      for (Term operand : term.op().operands()) {
        if (open.get(operand.id())) {
          linked.union(term.id(), operand.id());
        }
      }
    }
    Map<Integer, Component> components = new LinkedHashMap<>();
    Function<Term, Component> around =
        term -> components.computeIfAbsent(linked.find(term.id()), root -> new Component());
    for (Variable variable : model.variables()) {
      if (open.get(variable.term().id())) {
        around.apply(variable.term()).variables.add(variable);
        around.apply(variable.term()).size += undecided(variable.term(), bounds);
      }
    }
    if (components.size() > 1) {
      conditions.forEach(one -> around.apply(one).conditions.add(one));
      costs.forEach(one -> around.apply(one.term()).costs.add(one));
      used.stream().filter(one -> open.get(one.id())).forEach(one -> around.apply(one).size++);
    }
    return components.values().stream().sorted(Comparator.comparingLong(Component::size)).toList();
  }

  private static long undecided(Term variable, Bounds bounds) {
    if (variable instanceof SetTerm set) {
      return Math.min(Integer.MAX_VALUE, bounds.upper(set).size() - bounds.lower(set).size());
    }
    return variable instanceof IntTerm number
        ? Math.min(MOST_COUNTED_VALUES, bounds.domain(number).size())
        : 1;
  }
}
