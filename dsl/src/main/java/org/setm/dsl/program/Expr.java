package org.setm.dsl.program;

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
}
