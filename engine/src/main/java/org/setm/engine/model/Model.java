package org.setm.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Variables and the constraints on them. */
public final class Model {
  private final List<Variable> variables;
  private final List<Constraint> constraints;
  private final @Nullable Goal objective;
  private final List<Term> terms;

  /** The variables come from one {@link Terms}, in the order of their making. */
  public Model(List<Variable> variables, List<Constraint> constraints) {
    this(variables, constraints, null);
  }

  public Model(List<Variable> variables, List<Constraint> constraints, @Nullable Goal objective) {
    this.objective = objective;
    this.variables = List.copyOf(variables);
    this.constraints = List.copyOf(constraints);
    List<Term> roots = new ArrayList<>();
    variables.forEach(variable -> roots.add(variable.term()));
    constraints.forEach(constraint -> roots.add(constraint.condition()));
    roots.addAll(objectiveTerms());
    this.terms = Term.closure(roots);
  }

  /** The same variables under one more constraint. */
  public Model with(Constraint extra) {
    return with(List.of(extra));
  }

  public Model with(List<Constraint> more) {
    return new Model(
        variables, Stream.concat(constraints.stream(), more.stream()).toList(), objective);
  }

  public Model aimingAt(@Nullable Goal other) {
    return new Model(variables, constraints, other);
  }

  public Optional<Goal> goal() {
    return Optional.ofNullable(objective);
  }

  /** The goal, if it is one ratio of integers. */
  public Optional<Objective> objective() {
    return objective instanceof Objective ratio ? Optional.of(ratio) : Optional.empty();
  }

  public List<? extends Term> objectiveTerms() {
    return objective == null ? List.of() : objective.terms();
  }

  public boolean hasReals() {
    return terms.stream().anyMatch(RealTerm.class::isInstance);
  }

  public List<Variable> realVariables() {
    return variables.stream().filter(variable -> variable.term() instanceof RealTerm).toList();
  }

  /** What the constraints require, each once, with conjunctions taken apart. */
  public List<BoolTerm> conjuncts() {
    List<BoolTerm> conjuncts = new ArrayList<>();
    BitSet seen = new BitSet();
    Predicate<BoolTerm> unseen =
        condition -> {
          boolean fresh = !seen.get(condition.slot());
          seen.set(condition.slot());
          return fresh;
        };
    Queue<BoolTerm> pending =
        new ArrayDeque<>(constraints.stream().map(Constraint::condition).filter(unseen).toList());
    for (BoolTerm next = pending.poll(); next != null; next = pending.poll()) {
      if (next.op() instanceof BoolOp.And and && !next.isNegated()) {
        and.operands().stream().filter(unseen).forEach(pending::add);
      } else {
        conjuncts.add(next);
      }
    }
    return conjuncts;
  }

  /** Other constraints, with just the variables that they mention. */
  public Model about(List<Constraint> others) {
    return new Model(variablesIn(others.stream().map(Constraint::condition).toList()), others);
  }

  /** The variables that the terms depend on. */
  public List<Variable> variablesIn(Collection<? extends Term> roots) {
    BitSet used = new BitSet();
    Term.closure(roots).forEach(term -> used.set(term.id()));
    return variables.stream().filter(variable -> used.get(variable.term().id())).toList();
  }

  /** An assignment with a place for each variable. */
  public Assignment newAssignment() {
    return new Assignment(
        variables.isEmpty() ? 0 : variables.get(variables.size() - 1).index() + 1);
  }

  public List<Variable> variables() {
    return variables;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** Every term in use, operands first, with no negations. */
  public List<Term> terms() {
    return terms;
  }

  /** The length of an array that has a place for each term's id. */
  public int idLimit() {
    return Term.idLimit(terms);
  }

  /**
   * For each term's id, the origin of the first constraint that uses it; for a variable, that of
   * its declaration. The visitor sees each term once: constraint by constraint, outermost first.
   */
  public Origin[] attribute(Consumer<Term> visitor) {
    Origin[] origins = new Origin[idLimit()];
    for (Variable variable : variables) {
      origins[variable.term().id()] = variable.origin();
    }
    for (Constraint constraint : constraints) {
      attribute(constraint.condition(), constraint.origin(), origins, visitor);
    }
    goal()
        .ifPresent(
            goal ->
                objectiveTerms().forEach(term -> attribute(term, goal.origin(), origins, visitor)));
    return origins;
  }

  private static void attribute(
      Term root, Origin origin, @Nullable Origin[] origins, Consumer<Term> visitor) {
    Queue<Term> pending = new ArrayDeque<>();
    for (Term term = root; term != null; term = pending.poll()) {
      if (origins[term.id()] == null) {
        origins[term.id()] = origin;
        visitor.accept(term.unsigned());
        pending.addAll(term.op().operands());
      }
    }
  }
}
