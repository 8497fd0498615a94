package org.setm.dsl.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Operation;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;

/** Warns where a model uses the order of an enum whose data gave dates or numbers out of order. */
final class OrderWarnings {
  private static final Set<Operation> OPERATORS =
      Set.of(
          Operation.LESS,
          Operation.AT_MOST,
          Operation.GREATER,
          Operation.AT_LEAST,
          Operation.RANGE);

  private static final Set<String> FUNCTIONS =
      Set.of("ord", "next", "prev", "min", "max", "increasing", "lex_less");

  private final Enums enums;
  private final Problems problems;
  private final Map<Type.Enumeration, Optional<Integer>> falls = new HashMap<>();

  OrderWarnings(Enums enums, Problems problems) {
    this.enums = enums;
    this.problems = problems;
  }

  Expr ofOperator(Expr expr) {
    if (expr.form() instanceof Form.Apply apply && OPERATORS.contains(apply.operation())) {
      check(expr.span(), apply.operands());
    }
    return expr;
  }

  void ofFunction(String name, Span call, List<Expr> arguments) {
    if (FUNCTIONS.contains(name)) {
      check(call, arguments);
    }
  }

  private void check(Span use, List<Expr> operands) {
    for (Expr operand : operands) {
      Type leaf = operand.type().leaf();
      if ((leaf instanceof Type.SetOf ? leaf.element() : leaf) instanceof Type.Enumeration type
          && enums.isSupplied(type)) {
        falls
            .computeIfAbsent(type, one -> LabelOrder.firstOutOfOrder(one.values()))
            .ifPresent(at -> warn(use, type, at));
      }
    }
  }

  private void warn(Span use, Type.Enumeration type, int at) {
    problems.add(
        Code.OUT_OF_ORDER,
        use,
        "this uses the order of `"
            + type.name()
            + "`, in which `"
            + Names.printable(type.values().get(at - 1))
            + "` comes before `"
            + Names.printable(type.values().get(at))
            + "`, as it does in the data; sort the data, or list the enum in the order that you mean");
  }
}
