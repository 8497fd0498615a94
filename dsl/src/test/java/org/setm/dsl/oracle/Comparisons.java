package org.setm.dsl.oracle;

import static org.setm.dsl.oracle.Values.members;
import static org.setm.dsl.oracle.Values.number;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/** Conditions on two values. */
final class Comparisons {
  private Comparisons() {}

  static List<Form> forms() {
    return List.of(
        equality("=", true),
        equality("!=", false),
        order("<", sign -> sign < 0),
        order("<=", sign -> sign <= 0),
        order(">", sign -> sign > 0),
        order(">=", sign -> sign >= 0),
        membership("in", true),
        membership("not in", false),
        interval("in", true),
        interval("not in", false),
        inclusion("subset", (a, b) -> b.containsAll(a)),
        inclusion("not subset", (a, b) -> !b.containsAll(a)),
        inclusion("superset", Set::containsAll));
  }

  static Expr compare(
      Dice dice, Expr left, String operator, Expr right, BiPredicate<Object, Object> test) {
    return Expr.infix(dice, Kind.BOOL, left, operator, Level.COMPARISON, right, test::test);
  }

  private static Form equality(String operator, boolean equal) {
    return new Form(
        operator,
        7,
        scope -> {
          Kind kind = Kind.any(scope.dice());
          Expr right =
              kind.isSet() && scope.dice().percent(30)
                  ? Sets.empty(scope.dice(), kind)
                  : comparable(scope, kind);
          return compare(
              scope.dice(),
              scope.any(kind),
              operator,
              right,
              (a, b) -> (kind.isSet() ? a.equals(b) : number(a).equals(number(b))) == equal);
        });
  }

  private static Form order(String operator, IntPredicate test) {
    return new Form(
        operator,
        4,
        scope -> {
          Kind kind = scope.dice().percent(25) ? Kind.RATIONAL : Kind.anyElement(scope.dice());
          return compare(
              scope.dice(),
              scope.any(kind),
              operator,
              comparable(scope, kind),
              (a, b) -> test.test(number(a).compareTo(number(b))));
        });
  }

  private static Expr comparable(Scope scope, Kind kind) {
    return kind == Kind.INT || kind == Kind.RATIONAL
        ? Arithmetic.operand(scope, kind)
        : scope.any(kind);
  }

  private static Form membership(String operator, boolean member) {
    return new Form(
        operator,
        5,
        scope -> {
          Kind kind = scope.dice().percent(15) ? Kind.RATIONAL : Kind.anyElement(scope.dice());
          Expr set = scope.any(kind.set());
          Unfit.unless(kind != Kind.RATIONAL || set.phrase().level() != Level.RANGE);
          return compare(
              scope.dice(),
              scope.any(kind),
              operator,
              set,
              (a, b) -> members(b).contains(number(a)) == member);
        });
  }

  private static Form interval(String operator, boolean inside) {
    return new Form(
        operator + " an interval",
        1,
        scope -> {
          Dice dice = scope.dice();
          List<Kind> kinds = List.of(Kind.INT, Kind.RATIONAL);
          Expr ends =
              Expr.infix(
                  dice,
                  Kind.INT_SET,
                  scope.constant(dice.among(kinds)),
                  "..",
                  Level.RANGE,
                  scope.constant(dice.among(kinds)),
                  (low, high) -> Values.list(List.of(low, high)));
          Expr test =
              compare(
                  dice,
                  scope.any(Kind.RATIONAL),
                  operator,
                  ends,
                  (value, both) -> isBetween(number(value), Values.numbers(both)) == inside);
          // In brackets of its own, the range is no longer written out after `in`.
          Unfit.unless(test.text().endsWith(ends.text()));
          return test;
        });
  }

  private static boolean isBetween(Rational value, List<Rational> ends) {
    return ends.get(0).compareTo(value) <= 0 && value.compareTo(ends.get(1)) <= 0;
  }

  private static Form inclusion(String operator, BiPredicate<Set<Rational>, Set<Rational>> test) {
    return new Form(
        operator,
        3,
        scope -> {
          Kind kind = Kind.anyElement(scope.dice()).set();
          return compare(
              scope.dice(),
              scope.any(kind),
              operator,
              scope.any(kind),
              (a, b) -> test.test(members(a), members(b)));
        });
  }
}
