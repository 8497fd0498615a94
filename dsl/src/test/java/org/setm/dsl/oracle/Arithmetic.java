package org.setm.dsl.oracle;

import static org.setm.dsl.oracle.Values.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** Integer and rational expressions. */
final class Arithmetic {
  private Arithmetic() {}

  static List<Form> forms(Kind kind) {
    List<Form> forms = new ArrayList<>(Elements.forms(kind));
    forms.addAll(
        List.of(
            operator(kind, "+", Level.SUM, Rational::plus),
            operator(kind, "-", Level.SUM, Rational::minus),
            operator(kind, "*", Level.PRODUCT, Rational::times),
            new Form("minus", 3, scope -> minus(scope, kind)),
            new Form(
                "abs",
                3,
                scope ->
                    Expr.call(scope.dice(), kind, "abs", scope.any(kind), a -> number(a).abs())),
            fold(kind, "sum", kind, Rational.ZERO, Rational::plus),
            fold(kind, "product", kind, Rational.ONE, Rational::times)));
    if (kind == Kind.RATIONAL) {
      forms.add(division(kind, "/", 25, Rational::over));
    } else {
      forms.addAll(
          List.of(
              division(kind, "div", 6, Rational::div),
              division(kind, "mod", 6, Rational::mod),
              fold(kind, "count", Kind.BOOL, Rational.ZERO, Rational::plus),
              fold(kind, "sum", Kind.BOOL, Rational.ZERO, Rational::plus),
              new Form("size", 5, Sets::size),
              new Form("length", 2, Lists::length),
              new Form(
                  "ord",
                  2,
                  scope -> Expr.call(scope.dice(), kind, "ord", scope.any(Kind.COLOUR), a -> a))));
    }
    return forms;
  }

  /** A number of this kind, or something that counts as one. */
  static Expr operand(Scope scope, Kind kind) {
    if (scope.dice().percent(12)) {
      return scope.any(Kind.BOOL);
    }
    return scope.any(scope.dice().percent(50) ? Kind.INT : kind);
  }

  private static Form operator(
      Kind kind, String operator, Level level, BinaryOperator<Rational> meaning) {
    return new Form(
        kind + " " + operator,
        6,
        scope -> {
          Expr left = operand(scope, kind);
          Expr right = operand(scope, kind);
          Unfit.unless(kind == Kind.INT || left.kind() == kind || right.kind() == kind);
          return Expr.infix(
              scope.dice(),
              kind,
              left,
              operator,
              level,
              right,
              (a, b) -> meaning.apply(number(a), number(b)));
        });
  }

  private static Form division(
      Kind kind, String operator, int weight, BinaryOperator<Rational> meaning) {
    return new Form(
        operator,
        weight,
        scope -> {
          Expr divisor = operand(scope, kind);
          Unfit.unless(
              !divisor.isConstant()
                  || scope.always(at -> !number(divisor.value(at)).equals(Rational.ZERO)));
          return scope.partial(
              Expr.infix(
                  scope.dice(),
                  kind,
                  operand(scope, kind),
                  operator,
                  Level.PRODUCT,
                  divisor,
                  (a, b) -> meaning.apply(number(a), number(b))),
              () -> divisor.dependence() != Dependence.UNCLEAR);
        });
  }

  private static Expr minus(Scope scope, Kind kind) {
    Expr operand = kind == Kind.INT ? operand(scope, kind) : scope.any(kind);
    Phrase phrase = Phrase.prefix(scope.dice(), "-", Level.MINUS, operand.phrase());
    return new Expr(kind, phrase, operand.dependence(), at -> number(operand.value(at)).negated());
  }

  private static Form fold(
      Kind kind, String function, Kind entries, Rational ofNothing, BinaryOperator<Rational> step) {
    return new Form(
        function + " of " + entries,
        3,
        scope ->
            Expr.call(
                scope.dice(),
                kind,
                function,
                scope.array(entries),
                list -> Values.numbers(list).stream().reduce(ofNothing, step)));
  }
}
