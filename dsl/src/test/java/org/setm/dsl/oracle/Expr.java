package org.setm.dsl.oracle;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An expression as text, with its meaning. A list is open when each of its entries is. */
record Expr(
    Kind kind,
    List<Dimension> shape,
    Phrase phrase,
    Dependence dependence,
    Function<Bindings, Object> meaning) {

  Expr(Kind kind, Phrase phrase, Dependence dependence, Function<Bindings, Object> meaning) {
    this(kind, List.of(), phrase, dependence, meaning);
  }

  static Expr named(String name, Kind kind, List<Dimension> shape, Dependence dependence) {
    return new Expr(kind, shape, Phrase.atom(name), dependence, at -> at.get(name));
  }

  static Expr constant(Kind kind, String text, Object value) {
    return new Expr(kind, Phrase.literal(text), Dependence.CONSTANT, at -> value);
  }

  static Expr constant(Kind kind, Object value) {
    return constant(kind, Values.text(value, kind), value);
  }

  /** An operator that needs both operands. */
  static Expr infix(
      Dice dice,
      Kind kind,
      Expr left,
      String operator,
      Level level,
      Expr right,
      BinaryOperator<Object> meaning) {
    return new Expr(
        kind,
        Phrase.infix(dice, left.phrase, operator, level, right.phrase),
        Dependence.ofAny(List.of(left, right)),
        at -> meaning.apply(left.value(at), right.value(at)));
  }

  /** A built-in function of one argument, in one of the short forms where there is one. */
  static Expr call(
      Dice dice, Kind kind, String function, Expr argument, UnaryOperator<Object> meaning) {
    return new Expr(
        kind,
        Phrase.atom(function + "(" + Lists.asArguments(dice, function, argument) + ")"),
        argument.isOpen() && !argument.isOccupied() ? Dependence.UNCLEAR : argument.dependence,
        at -> meaning.apply(argument.value(at)));
  }

  /** A built-in constraint of two arguments. */
  static Expr call(String function, Expr first, Expr second, BiPredicate<Object, Object> meaning) {
    return new Expr(
        Kind.BOOL,
        Phrase.atom(function + "(" + first.text() + ", " + second.text() + ")"),
        first.isConstant() && second.isConstant() ? Dependence.CONSTANT : Dependence.UNCLEAR,
        at -> meaning.test(first.value(at), second.value(at)));
  }

  static String texts(List<Expr> expressions) {
    return expressions.stream().map(Expr::text).collect(joining(", "));
  }

  static List<Object> values(List<Expr> expressions, Bindings at) {
    return expressions.stream().map(expression -> expression.value(at)).toList();
  }

  Object value(Bindings at) {
    try {
      return meaning.apply(at);
    } catch (Undefined undefined) {
      if (kind == Kind.BOOL && shape.isEmpty()) {
        return false;
      }
      throw undefined;
    }
  }

  boolean holds(Bindings at) {
    return (Boolean) value(at);
  }

  boolean isDefined(Bindings at) {
    try {
      return meaning.apply(at) != null;
    } catch (Undefined undefined) {
      return false;
    }
  }

  String text() {
    return phrase.text();
  }

  boolean isConstant() {
    return dependence == Dependence.CONSTANT;
  }

  boolean isOpen() {
    return dependence == Dependence.OPEN;
  }

  boolean isPositional() {
    return shape.stream().allMatch(Dimension::positional);
  }

  boolean isOccupied() {
    return shape.stream().allMatch(Dimension::occupied);
  }
}
