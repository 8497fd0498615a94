package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.engine.base.IntSet;

/** Knows a set before grounding, if it is made of numbers, ranges and parameters that are such. */
final class WrittenSets {
  private WrittenSets() {}

  static Optional<IntSet> of(Expr set) {
    Form form = resolved(set);
    if (form instanceof Form.Members members) {
      return Optional.of(members.members());
    }
    if (!(form instanceof Form.Apply call)) {
      return Optional.empty();
    }
    List<Expr> operands = call.operands();
    if (call.operation() == Operation.SINGLETON) {
      return number(operands.get(0)).map(member -> IntSet.range(member, member));
    } else if (call.operation() == Operation.RANGE) {
      return number(operands.get(0))
          .flatMap(low -> number(operands.get(1)).map(high -> IntSet.range(low, high)));
    } else if (call.operation() == Operation.UNION
        && operands.get(0).form() instanceof Form.Items list) {
      List<IntSet> parts = new ArrayList<>();
      list.items().forEach(item -> inline(item).ifPresent(parts::add));
      return parts.size() == list.items().size()
          ? Optional.of(IntSet.unionOf(parts))
          : Optional.empty();
    }
    return Optional.empty();
  }

  /** A union of named sets is not followed, as a chain of them can be exponentially large. */
  private static Optional<IntSet> inline(Expr part) {
    return part.form() instanceof Form.Global ? Optional.empty() : of(part);
  }

  private static Optional<Long> number(Expr expr) {
    return resolved(expr) instanceof Form.Whole whole
        ? Optional.of(whole.value())
        : Optional.empty();
  }

  private static Form resolved(Expr expr) {
    Form form = expr.form();
    while (form instanceof Form.Global global
        && global.declaration().body() instanceof Declaration.Constant constant) {
      form = constant.value().form();
    }
    return form;
  }
}
