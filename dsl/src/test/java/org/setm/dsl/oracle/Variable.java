package org.setm.dsl.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A declared variable or array of variables, with every value that it can take. */
record Variable(Expr name, String declaration, List<Object> values) {
  /** About how many values or possible members a domain has. Those of arrays have fewer. */
  private static final int SCALAR_SPREAD = 4;

  /** The declaration on either side of the name and its indices. */
  private record Domain(String before, String after, List<Object> values) {}

  static Variable draw(Dice dice, String name, Kind kind, int rank) {
    List<Dimension> shape = dice.several(rank, rank, () -> Declarations.dimension(dice, 4 - rank));
    Expr named = Expr.named(name, kind, shape, Dependence.OPEN);
    if (kind == Kind.INT && rank == 1 && shape.get(0).index() == Kind.INT && dice.percent(25)) {
      return boundedByItsIndex(named);
    }
    Domain domain = domain(dice, kind, SCALAR_SPREAD - rank);
    List<Object> values = domain.values;
    for (int i = rank - 1; i >= 0; i--) {
      List<Object> entries = values;
      values = arrays(shape.get(i), index -> entries);
    }
    return new Variable(
        named,
        domain.before + " " + name + Declarations.indexSets(shape) + domain.after + ";",
        values);
  }

  private static Variable boundedByItsIndex(Expr name) {
    Dimension only = name.shape().get(0);
    return new Variable(
        name,
        "int %s[t in %s] in {1, t - 1};"
            .formatted(name.text(), Declarations.setText(only.index(), only.indices())),
        arrays(only, t -> Values.items(Values.set(List.of(Rational.ONE, t.minus(Rational.ONE))))));
  }

  private static Domain domain(Dice dice, Kind kind, int most) {
    if (kind == Kind.BOOL) {
      return new Domain("bool", "", List.of(false, true));
    } else if (kind.isSet()) {
      return setDomain(dice, kind.element(), Leaves.elements(dice, kind.element(), 2, most));
    } else if (kind == Kind.COLOUR && dice.percent(60)) {
      return new Domain("Colour", "", List.copyOf(Values.range(1, Kind.COLOURS.size())));
    }
    List<Rational> values =
        kind == Kind.INT ? integers(dice, most) : Leaves.elements(dice, kind, 2, most + 1);
    return new Domain(
        kind == Kind.INT ? "int" : "Colour",
        " in " + Declarations.setText(kind, values),
        List.copyOf(values));
  }

  private static List<Rational> integers(Dice dice, int most) {
    if (most == SCALAR_SPREAD && dice.percent(12)) {
      return dice.percent(50)
          ? Values.range(-dice.between(0, 20), dice.between(5, 20))
          : List.copyOf(
              Values.set(
                      dice.several(
                          3,
                          5,
                          () ->
                              Rational.of(
                                  dice.between(-3, 3) * dice.among(List.of(1L, 1L, 7L, 100L)))))
                  .all());
    }
    int low = dice.between(-2, 1);
    return dice.percent(50)
        ? Values.range(low, low + dice.between(1, most))
        : Leaves.elements(dice, Kind.INT, 2, most + 1);
  }

  private static Domain setDomain(Dice dice, Kind element, List<Rational> upper) {
    List<Rational> lower = dice.percent(20) ? List.of(dice.among(upper)) : List.of();
    boolean sized = dice.percent(25);
    int least = sized ? dice.between(lower.size(), upper.size()) : 0;
    int most = sized ? least + dice.between(0, 1) : upper.size();
    List<Object> values = new ArrayList<>();
    for (int mask = 0; mask < 1 << upper.size(); mask++) {
      List<Rational> members =
          BitSet.valueOf(new long[] {mask}).stream().mapToObj(upper::get).toList();
      if (members.containsAll(lower) && least <= members.size() && members.size() <= most) {
        values.add(Values.set(members));
      }
    }
    String bounds =
        " of "
            + Declarations.setText(element, upper)
            + (lower.isEmpty() ? "" : " containing " + Declarations.setText(element, lower))
            + (sized ? " size " + (least == most ? least : least + ".." + most) : "");
    return new Domain("set", bounds, values);
  }

  private static List<Object> arrays(Dimension dimension, Function<Rational, List<?>> options) {
    return combinations(dimension.indices().stream().map(options).toList()).stream()
        .<Object>map(entries -> new Values.Array(dimension.indices(), entries))
        .toList();
  }

  /** Every way to take one value from each list. */
  static List<List<Object>> combinations(List<? extends List<?>> options) {
    List<List<Object>> all = List.of(List.of());
    for (List<?> values : options) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      values.stream()
                          .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return all;
  }
}
