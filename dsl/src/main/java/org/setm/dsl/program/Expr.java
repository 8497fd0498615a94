package org.setm.dsl.program;

import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.source.Span;
import org.setm.engine.base.IntSet;

/**
 * A typed expression.
 *
 * @param constant whether it depends on no variable, not even through a generator's name
 */
public record Expr(Span span, Type type, boolean constant, Form form) {
  public static Expr literal(Span span, Type type, Form form) {
    return new Expr(span, type, true, form);
  }

  public static Expr apply(Span span, Type type, Operation operation, List<Expr> operands) {
    return new Expr(
        span, type, allConstant(operands), new Form.Apply(operation, List.copyOf(operands)));
  }

  /** A list that is indexed from 1. */
  public static Expr list(Span span, Type element, List<Expr> items) {
    Form form = new Form.Items(IntSet.range(1, items.size()), List.copyOf(items));
    return new Expr(span, new Type.ListOf(Basic.INT, element), allConstant(items), form);
  }

  public static boolean allConstant(List<Expr> expressions) {
    return expressions.stream().allMatch(Expr::constant);
  }

  /** The same expression, seen as another type whose values are stored alike. */
  public Expr as(Type other) {
    return new Expr(span, other, constant, form);
  }

  /**
   * False for what the checker adds around an operand, on the same text: the {@code not} of a
   * premise, the sign of a subtrahend, the set of one member.
   */
  public boolean isWritten() {
    if (form instanceof Form.Field field) {
      return !field.tuple().span.equals(span);
    }
    return !(form instanceof Form.Apply apply
        && (apply.operation() == Operation.NOT
            || apply.operation() == Operation.NEGATE
            || apply.operation() == Operation.SINGLETON)
        && apply.operands().get(0).span.equals(span));
  }

  /** The expressions that stand directly inside it. The body of a {@code def} does not. */
  public List<Expr> operands() {
    if (form instanceof Form.Apply apply) {
      return apply.operands();
    } else if (form instanceof Form.Items list) {
      return list.items();
    } else if (form instanceof Form.Tuple tuple) {
      return tuple.fields();
    } else if (form instanceof Form.Field field) {
      return List.of(field.tuple());
    } else if (form instanceof Form.Invoke call) {
      return call.arguments();
    } else if (form instanceof Form.If choice) {
      return List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
    } else if (form instanceof Form.Bind let) {
      return List.of(let.value(), let.body());
    } else if (form instanceof Form.Comprehension list) {
      return around(list.loops(), list.item());
    } else if (form instanceof Form.Quantified quantified) {
      return around(quantified.loops(), quantified.body());
    }
    List<Expr> operands = new ArrayList<>();
    if (form instanceof Form.Index index) {
      operands.add(index.array());
      operands.addAll(index.indices());
    } else if (form instanceof Form.Tabulated array) {
      array.axes().forEach(axis -> operands.add(axis.indices()));
      operands.add(array.entry());
    }
    return operands;
  }

  private static List<Expr> around(List<Form.Loop> loops, Expr body) {
    List<Expr> operands = new ArrayList<>();
    for (Form.Loop loop : loops) {
      operands.add(loop.source());
      if (loop.filter() != null) {
        operands.add(loop.filter());
      }
    }
    operands.add(body);
    return operands;
  }
}
