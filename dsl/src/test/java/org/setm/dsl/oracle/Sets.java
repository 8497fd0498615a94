package org.setm.dsl.oracle;

import static org.setm.dsl.oracle.Values.members;
import static org.setm.dsl.oracle.Values.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Set expressions. */
final class Sets {
  private Sets() {}

  static List<Form> forms(Kind kind) {
    return List.of(
        operator(kind, "union", Level.UNION, (a, b) -> a || b),
        operator(kind, "diff", Level.UNION, (a, b) -> a && !b),
        operator(kind, "symdiff", Level.UNION, (a, b) -> !a.equals(b)),
        operator(kind, "inter", Level.INTER, (a, b) -> a && b),
        new Form("range " + kind, 4, scope -> range(scope, kind)),
        new Form("written-out " + kind, 8, scope -> writtenOut(scope, kind)),
        new Form("comprehension " + kind, 6, scope -> comprehension(scope, kind)),
        new Form(
            "union of " + kind,
            4,
            scope ->
                Expr.call(
                    scope.dice(),
                    kind,
                    "union",
                    scope.array(kind),
                    sets -> Values.set(allMembers(sets)))),
        new Form(
            "inter of " + kind,
            4,
            scope -> {
              Expr list = scope.array(kind);
              return scope.partial(
                  list, Expr.call(scope.dice(), kind, "inter", list, Sets::commonMembers));
            }));
  }

  static Expr size(Scope scope) {
    Expr set = scope.any(Kind.anyElement(scope.dice()).set());
    Phrase phrase =
        Phrase.atom((scope.dice().percent(70) ? "|%s|" : "card(%s)").formatted(set.text()));
    return new Expr(
        Kind.INT, phrase, set.dependence(), at -> Rational.of(members(set.value(at)).size()));
  }

  /** The members of each set in an array, with repeats. */
  static List<Rational> allMembers(Object sets) {
    return Values.rowByRow(sets).stream().flatMap(set -> members(set).stream()).toList();
  }

  private static Object commonMembers(Object sets) {
    return Values.rowByRow(sets).stream()
        .reduce((a, b) -> combine(a, b, Boolean::logicalAnd))
        .orElseThrow(Undefined::new);
  }

  private static Object combine(Object left, Object right, BiPredicate<Boolean, Boolean> keeps) {
    return Values.set(
        Stream.concat(members(left).stream(), members(right).stream())
            .filter(e -> keeps.test(members(left).contains(e), members(right).contains(e)))
            .toList());
  }

  private static Form operator(
      Kind kind, String operator, Level level, BiPredicate<Boolean, Boolean> keeps) {
    return new Form(
        kind + " " + operator,
        5,
        scope -> {
          Expr left = scope.any(kind);
          Expr right = scope.dice().percent(15) ? empty(scope.dice(), kind) : scope.any(kind);
          return Expr.infix(
              scope.dice(), kind, left, operator, level, right, (a, b) -> combine(a, b, keeps));
        });
  }

  static Expr empty(Dice dice, Kind kind) {
    return Expr.constant(kind, Phrase.spell(dice, "{}"), Values.set(List.of()));
  }

  static Expr range(Scope scope, Kind kind) {
    Expr low = scope.constant(kind.element());
    Expr high = scope.constant(kind.element());
    Unfit.unless(
        scope.always(at -> number(high.value(at)).minus(number(low.value(at))).numerator() <= 5));
    return Expr.infix(
        scope.dice(),
        kind,
        low,
        "..",
        Level.RANGE,
        high,
        (a, b) -> Values.set(Values.range(number(a).numerator(), number(b).numerator())));
  }

  private static Expr writtenOut(Scope scope, Kind kind) {
    Dice dice = scope.dice();
    List<Expr> parts =
        dice.several(1, 3, () -> dice.percent(25) ? range(scope, kind) : scope.any(kind.element()));
    return new Expr(
        kind,
        Phrase.atom("{" + Expr.texts(parts) + "}"),
        Dependence.ofAny(parts),
        at -> {
          List<Object> all = new ArrayList<>();
          for (Expr part : parts) {
            all.addAll(part.kind().isSet() ? members(part.value(at)) : List.of(part.value(at)));
          }
          return Values.set(all);
        });
  }

  private static Expr comprehension(Scope scope, Kind kind) {
    Generators generators = Generators.draw(scope);
    Expr body = generators.inside().any(kind.element());
    return new Expr(
        kind,
        Phrase.atom("{" + body.text() + " for " + generators.text() + "}"),
        generators.dependenceOfWhole(body),
        at -> Values.set(generators.collect(body, at)));
  }
}
