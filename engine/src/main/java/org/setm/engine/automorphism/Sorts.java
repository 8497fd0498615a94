package org.setm.engine.automorphism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.DisjointSets;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * Type inference for values. Terms whose values or members are compared with each other have one
 * sort. A sort is <i>free</i> if they are only ever compared for equality, so that renaming them
 * all alike changes nothing but the constants that name them.
 */
final class Sorts {
  private static final int MOST_VALUES = 1000;

  /** A free sort, with every value that its terms and their constants may have. */
  record Sort(int id, IntSet values) {}

  private final DisjointSets classes;
  private final IntSet[] values;
  private final BitSet rigid = new BitSet();
  private final BitSet reached = new BitSet();

  Sorts(Model model) {
    classes = new DisjointSets(model.idLimit());
    values = new IntSet[model.idLimit()];
    Arrays.fill(values, IntSet.EMPTY);
    model.variables().forEach(variable -> reached.set(variable.term().id()));
    model.constraints().forEach(constraint -> reached.set(constraint.condition().id()));
    model.objectiveTerms().forEach(this::pin);
    for (int i = model.terms().size() - 1; i >= 0; i--) {
      if (reached.get(model.terms().get(i).id())) {
        infer(model.terms().get(i));
      }
    }
    for (Term term : model.terms()) {
      int root = classes.find(term.id());
      if (values[root].size() <= MOST_VALUES) {
        values[root] = values[root].union(values[term.id()]);
      }
      rigid.set(root, rigid.get(root) || rigid.get(term.id()));
    }
  }

  /** The sort of the first of the terms that is no constant, if that sort is free. */
  @Nullable Sort of(List<? extends Term> alike) {
    for (Term term : alike) {
      if (!isConstant(term)) {
        int root = classes.find(term.id());
        return rigid.get(root) || values[root].isEmpty() || values[root].size() > MOST_VALUES
            ? null
            : new Sort(root, values[root]);
      }
    }
    return null;
  }

  /** The operands whose values the operation only compares, or passes on. */
  static List<? extends Term> compared(Op op) {
    if (op instanceof BoolOp.Within within) {
      return isEquality(within) ? within.value().op().operands() : op.operands();
    } else if (op instanceof IntOp.Select select) {
      return select.choice().values();
    } else if (op instanceof SetOp.Select select) {
      return select.choice().values();
    }
    return op instanceof SetOp
            || op instanceof IntOp.Size
            || op instanceof BoolOp.Member
            || op instanceof BoolOp.Subset
            || op instanceof BoolOp.SameSet
            || op instanceof BoolOp.Disjoint
            || op instanceof BoolOp.Overlaps
            || op instanceof BoolOp.AllDifferent
        ? op.operands()
        : List.of();
  }

  static boolean isEquality(BoolOp.Within within) {
    return within.allowed().equals(IntSet.of(0))
        && within.value().op() instanceof IntOp.Linear sum
        && sum.constant() == 0
        && sum.summands().size() == 2
        && sum.summands().get(0).weight() == 1
        && sum.summands().get(1).weight() == -1;
  }

  static boolean isConstant(Term term) {
    return term.op() instanceof IntOp.Constant || term.op() instanceof SetOp.Constant;
  }

  static IntSet extentOf(Term term) {
    return term instanceof SetTerm set ? set.extent() : ((IntTerm) term).extent();
  }

  private void infer(Term term) {
    Op op = term.op();
    if (op instanceof SetOp.Unknown set) {
      values[term.id()] = values[term.id()].union(set.declared().lower());
    }
    List<Term> alike = new ArrayList<>(compared(op));
    if (alike.isEmpty()) {
      op.operands().forEach(this::pin);
    } else if (op instanceof IntOp.Select select) {
      unify(List.of(select.choice().index()));
    } else if (op instanceof SetOp.Select select) {
      unify(List.of(select.choice().index()));
    }
    if (op instanceof SetOp || op instanceof IntOp.Select || op instanceof IntOp.Unknown) {
      alike.add(term);
    } else {
      rigid.set(term.id());
    }
    unify(alike);
  }

  /** Something looks at the term's value itself. */
  private void pin(Term term) {
    reached.set(term.id());
    rigid.set(term.id());
  }

  /** A constant is shared by all who name it, so it belongs to no one sort. */
  private void unify(List<Term> alike) {
    Term anchor = alike.stream().filter(one -> !isConstant(one)).findFirst().orElse(null);
    for (int i = 0; anchor != null && i < alike.size(); i++) {
      Term term = alike.get(i);
      reached.set(term.id());
      if (values[anchor.id()].size() <= MOST_VALUES) {
        values[anchor.id()] = values[anchor.id()].union(extentOf(term));
      }
      if (!isConstant(term)) {
        classes.union(anchor.id(), term.id());
      }
    }
  }
}
