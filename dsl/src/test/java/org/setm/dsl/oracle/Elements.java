package org.setm.dsl.oracle;

import static org.setm.dsl.oracle.Values.members;
import static org.setm.dsl.oracle.Values.number;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What comes of an order: extremes, and steps along an enum. */
final class Elements {
  private Elements() {}

  static List<Form> forms(Kind kind) {
    List<Form> forms = new ArrayList<>();
    forms.addAll(extremes(kind, "min", Comparator.naturalOrder()));
    forms.addAll(extremes(kind, "max", Comparator.reverseOrder()));
    if (kind == Kind.COLOUR) {
      forms.add(step("next", 1));
      forms.add(step("prev", -1));
    }
    return forms;
  }

  private static List<Form> extremes(Kind kind, String function, Comparator<Rational> order) {
    Function<Collection<Rational>, Object> first =
        all -> all.stream().min(order).orElseThrow(Undefined::new);
    Form ofList =
        new Form(
            function + " of a list of " + kind,
            4,
            scope -> {
              Expr list = scope.array(kind);
              return scope.partial(
                  list,
                  Expr.call(
                      scope.dice(), kind, function, list, all -> first.apply(Values.numbers(all))));
            });
    Form ofSet =
        new Form(
            function + " of " + kind.set(),
            3,
            scope -> {
              Expr set = scope.any(kind.set());
              return scope.partial(
                  set,
                  Expr.call(scope.dice(), kind, function, set, all -> first.apply(members(all))));
            });
    return kind == Kind.RATIONAL ? List.of(ofList) : List.of(ofList, ofSet);
  }

  private static Form step(String function, int by) {
    Values.Array colours = Values.list(Values.range(1, Kind.COLOURS.size()));
    return new Form(
        function,
        8,
        scope -> {
          Expr colour = scope.any(Kind.COLOUR);
          return scope.partial(
              colour,
              Expr.call(
                  scope.dice(),
                  Kind.COLOUR,
                  function,
                  colour,
                  from -> colours.at(number(from).plus(Rational.of(by)))));
        });
  }
}
