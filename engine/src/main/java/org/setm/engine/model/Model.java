package org.setm.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/** Variables and the constraints on them. */
public final class Model {
  private final List<Variable> variables;
  private final List<Constraint> constraints;
  private final List<Term> terms;

  /** The variables are all those of one {@link Terms}, in the order of their making. */
  public Model(List<Variable> variables, List<Constraint> constraints) {
    this.variables = List.copyOf(variables);
    this.constraints = List.copyOf(constraints);
    List<Term> roots = new ArrayList<>();
    variables.forEach(variable -> roots.add(variable.term()));
    constraints.forEach(constraint -> roots.add(constraint.condition()));
    this.terms = Term.closure(roots);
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
    return terms.isEmpty() ? 0 : terms.get(terms.size() - 1).id() + 1;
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
    Queue<Term> pending = new ArrayDeque<>();
    for (Constraint constraint : constraints) {
      for (Term term = constraint.condition(); term != null; term = pending.poll()) {
        if (origins[term.id()] == null) {
          origins[term.id()] = constraint.origin();
          visitor.accept(term.unsigned());
          pending.addAll(term.op().operands());
        }
      }
    }
    return origins;
  }
}
