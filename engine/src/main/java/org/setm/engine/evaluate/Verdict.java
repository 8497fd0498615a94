package org.setm.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;

/** The declarations and constraints of a model that an assignment breaks. */
public record Verdict(List<Variable> outOfBounds, List<Constraint> broken) {
  /**
   * Checks an assignment. Terms have a meaning only within the extents of the variables, so the
   * constraints are checked only if no value lies outside them.
   */
  public static Verdict on(Model model, Assignment assignment) {
    List<Variable> outOfBounds = new ArrayList<>();
    boolean meaningful = true;
    for (Variable variable : model.variables()) {
      if (!isAsDeclared(variable, assignment)) {
        outOfBounds.add(variable);
        meaningful &=
            variable.term() instanceof RealTerm
                || (variable.term() instanceof SetTerm set
                    && set.extent().containsAll(assignment.set(variable.index())));
      }
    }
    List<Constraint> broken = new ArrayList<>();
    if (meaningful) {
      Evaluation evaluation = new Evaluation(model.terms(), assignment);
      for (Constraint constraint : model.constraints()) {
        if (!evaluation.of(constraint.condition())) {
          broken.add(constraint);
        }
      }
    }
    return new Verdict(outOfBounds, broken);
  }

  /** Those of some variables whose values break their declarations. */
  public static List<Variable> outOfBounds(List<Variable> variables, Assignment assignment) {
    return variables.stream().filter(variable -> !isAsDeclared(variable, assignment)).toList();
  }

  public boolean isSolution() {
    return outOfBounds.isEmpty() && broken.isEmpty();
  }

  /** For values that a solver gave as a solution. Anything else is a fault in setm. */
  public void confirm() {
    if (!isSolution()) {
      throw new IllegalStateException("the evaluator rejected a solution, so it is not shown");
    }
  }

  private static boolean isAsDeclared(Variable variable, Assignment assignment) {
    if (variable.term().op() instanceof SetOp.Unknown unknown) {
      IntSet set = assignment.set(variable.index());
      SetBounds declared = unknown.declared();
      return set.containsAll(declared.lower())
          && declared.upper().containsAll(set)
          && declared.minSize() <= set.size()
          && set.size() <= declared.maxSize();
    }
    if (variable.term().op() instanceof RealOp.Unknown unknown) {
      return unknown.declared().containsAll(Interval.of(assignment.real(variable.index())));
    }
    IntSet domain =
        variable.term().op() instanceof IntOp.Unknown unknown
            ? unknown.domain()
            : IntSet.range(0, 1);
    return domain.contains(assignment.number(variable.index()));
  }
}
