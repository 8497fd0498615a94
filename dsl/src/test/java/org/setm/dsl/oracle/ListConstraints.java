package org.setm.dsl.oracle;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;

/** The built-in constraints. */
final class ListConstraints {
  private ListConstraints() {}

  static List<Form> forms() {
    return List.of(
        new Form("alldifferent", 4, ListConstraints::alldifferent),
        new Form("disjoint", 3, ListConstraints::disjoint),
        new Form("partition", 3, ListConstraints::partition),
        new Form("permutation", 3, ListConstraints::permutation),
        new Form("increasing", 3, ListConstraints::increasing),
        new Form("lex_less", 3, ListConstraints::lexLess));
  }

  private static Expr alldifferent(Scope scope) {
    Kind element = Kind.anyElement(scope.dice());
    Expr list = scope.array(scope.dice().percent(35) ? element.set() : element);
    return ofOneList(scope, "alldifferent", list, all -> areDistinct(Values.rowByRow(all)));
  }

  private static Expr disjoint(Scope scope) {
    Expr list = scope.array(Kind.anyElement(scope.dice()).set());
    return ofOneList(scope, "disjoint", list, sets -> areDistinct(Sets.allMembers(sets)));
  }

  private static Expr partition(Scope scope) {
    Kind kind = Kind.anyElement(scope.dice()).set();
    return Expr.call(
        "partition",
        scope.array(kind),
        scope.any(kind),
        (parts, whole) -> takesEachOnce(Sets.allMembers(parts), whole));
  }

  private static Expr permutation(Scope scope) {
    Kind kind = Kind.anyElement(scope.dice());
    return Expr.call(
        "permutation",
        positional(scope, kind),
        scope.constant(kind.set()),
        (list, set) -> takesEachOnce(Values.numbers(list), set));
  }

  private static Expr increasing(Scope scope) {
    return ofOneList(
        scope,
        "increasing",
        positional(scope, Kind.anyElement(scope.dice())),
        list -> Values.numbers(list).equals(Values.items(Values.set(Values.numbers(list)))));
  }

  private static Expr lexLess(Scope scope) {
    Kind kind = Kind.anyElement(scope.dice());
    return Expr.call(
        "lex_less",
        positional(scope, kind),
        positional(scope, kind),
        (a, b) ->
            Arrays.compare(
                    Values.numbers(a).toArray(Rational[]::new),
                    Values.numbers(b).toArray(Rational[]::new))
                < 0);
  }

  private static Expr ofOneList(Scope scope, String function, Expr list, Predicate<Object> test) {
    Expr call = Expr.call(scope.dice(), Kind.BOOL, function, list, test::test);
    // A list of one entry passes, whatever that entry is.
    return list.isConstant()
        ? call
        : new Expr(Kind.BOOL, call.phrase(), Dependence.UNCLEAR, call.meaning());
  }

  private static Expr positional(Scope scope, Kind kind) {
    Expr list = scope.array(kind);
    Unfit.unless(list.isPositional());
    return list;
  }

  private static boolean takesEachOnce(List<Rational> taken, Object set) {
    return areDistinct(taken) && Values.set(taken).equals(set);
  }

  private static boolean areDistinct(List<?> values) {
    return new HashSet<>(values).size() == values.size();
  }
}
