package org.setm.engine.structure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;

/** How many members two sets may share. */
public record Overlap(SetTerm first, SetTerm second, IntSet allowed) {
  /** All that the condition says, if that is overlaps, and else none. */
  static List<Overlap> allOf(BoolTerm condition) {
    if (!condition.isNegated()
        && condition.op() instanceof BoolOp.Overlaps family
        && family.arity() == 2) {
      IntSet allowed = IntSet.range(0, family.most());
      return family.cases().map(two -> new Overlap(two.get(0), two.get(1), allowed)).toList();
    }
    return Stream.ofNullable(of(condition)).toList();
  }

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
