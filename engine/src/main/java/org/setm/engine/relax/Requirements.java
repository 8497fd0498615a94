package org.setm.engine.relax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/** The conditions that a model requires outright, by their shape. */
final class Requirements {
  /** At least one of the literals holds. */
  record Clause(List<BoolTerm> literals, BoolTerm source) {}

  /** An integer, or a set's size, lies between two limits. A declaration has no source. */
  record Limit(Term term, IntSet allowed, @Nullable BoolTerm source) {}

  final List<Clause> clauses = new ArrayList<>();
  final List<Limit> limits = new ArrayList<>();

  /** Whether there is any other condition on more than one variable. */
  boolean anyOther;

  Requirements(Model model) {
    model.conjuncts().forEach(this::add);
    for (Variable variable : model.variables()) {
      if (variable.term().op() instanceof SetOp.Unknown set) {
        limits.add(
            new Limit(
                variable.term(),
                IntSet.range(set.declared().minSize(), set.declared().maxSize()),
                null));
      }
    }
  }

  private void add(BoolTerm condition) {
    if (condition.op() instanceof BoolOp.And and) {
      clauses.add(new Clause(and.operands().stream().map(BoolTerm::not).toList(), condition));
    } else if (condition.op() instanceof BoolOp.Iff iff) {
      BoolTerm right = iff.right().is(!condition.isNegated());
      clauses.add(new Clause(List.of(iff.left().not(), right), condition));
      clauses.add(new Clause(List.of(iff.left(), right.not()), condition));
    } else if (condition.op() instanceof BoolOp.Within within
        && (within.value().op() instanceof IntOp.Linear
            || within.value().op() instanceof IntOp.Size)) {
      IntSet allowed = within.allowed(condition.isNegated());
      limits.add(new Limit(within.value(), allowed.hull(), condition));
      anyOther |= allowed.rangeCount() > 1;
    } else {
      anyOther |= !isOnOneVariable(condition);
    }
  }

  static boolean isOnOneVariable(Term term) {
    List<? extends Term> operands = term.op().operands();
    return operands.stream().allMatch(one -> one.op().operands().isEmpty())
        && operands.stream().filter(one -> one.op() instanceof Op.Declared).count() <= 1;
  }
}
