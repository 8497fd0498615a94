package org.setm.engine.structure;

import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;

/** How many members two sets may share. */
public record Overlap(SetTerm first, SetTerm second, IntSet allowed) {
  /** Null unless that is what the condition says. */
  static @Nullable Overlap of(BoolTerm condition) {
    return condition.op() instanceof BoolOp.Within within
            && within.value().op() instanceof IntOp.Size size
            && size.set().op() instanceof SetOp.Inter inter
            && inter.operands().size() == 2
        ? new Overlap(
            inter.operands().get(0),
            inter.operands().get(1),
            within.allowed(condition.isNegated()).inter(IntSet.atLeast(0)))
        : null;
  }
}
