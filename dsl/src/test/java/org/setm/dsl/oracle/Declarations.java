package org.setm.dsl.oracle;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters and variables of a model, few enough to try every assignment. */
final class Declarations {
  static final String FIRST_VARIABLE = "x";
  private static final int MOST_ASSIGNMENTS = 400;

  private final List<String> statements = new ArrayList<>();
  private final Map<String, Expr> names = new LinkedHashMap<>();
  private final Map<String, Object> constants = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  Declarations(Dice dice) {
    statements.add("enum Colour = {" + String.join(", ", Kind.COLOURS) + "};");
    name("Colour", Kind.COLOUR_SET, List.of(), Values.set(Values.range(1, Kind.COLOURS.size())));
    for (String name : List.of("p", "q", "r")) {
      parameter(dice, name, Kind.any(dice), dice.between(0, 2));
    }
    ragged(dice, "ragged", dice.percent(70) ? Kind.INT : Kind.any(dice));
    add(Variable.draw(dice, FIRST_VARIABLE, Kind.INT, 0));
    for (String name : List.of("a", "b", "c", "d", "e")) {
      Kind kind =
          dice.among(
              List.of(
                  Kind.BOOL, Kind.INT, Kind.COLOUR, Kind.INT_SET, Kind.INT_SET, Kind.COLOUR_SET));
      add(Variable.draw(dice, name, kind, dice.among(List.of(0, 0, 0, 0, 1, 1, 2))));
    }
  }

  List<String> statements() {
    return List.copyOf(statements);
  }

  Map<String, Expr> names() {
    return Collections.unmodifiableMap(names);
  }

  Bindings constants() {
    return new Bindings(constants, Map.of());
  }

  List<Expr> variables() {
    return variables.stream().map(Variable::name).toList();
  }

  List<Bindings> assignments() {
    List<Bindings> all = new ArrayList<>();
    for (List<Object> values :
        Variable.combinations(variables.stream().map(Variable::values).toList())) {
      Map<String, Object> declared = new HashMap<>(constants);
      for (int i = 0; i < values.size(); i++) {
        declared.put(variables.get(i).name().text(), values.get(i));
      }
      all.add(new Bindings(declared, Map.of()));
    }
    return all;
  }

  static Dimension dimension(Dice dice, int most) {
    Kind index = Kind.anyElement(dice);
    return index == Kind.INT && dice.percent(50)
        ? Dimension.ofLength(dice.between(2, most))
        : Dimension.over(index, Leaves.elements(dice, index, 2, most));
  }

  static String indexSets(List<Dimension> shape) {
    return shape.isEmpty()
        ? ""
        : shape.stream().map(d -> setText(d.index(), d.indices())).collect(joining(", ", "[", "]"));
  }

  static String setText(Kind element, List<Rational> members) {
    Rational low = members.get(0);
    Rational high = members.get(members.size() - 1);
    if (element == Kind.COLOUR && members.size() == Kind.COLOURS.size()) {
      return "Colour";
    }
    return members.size() > 1 && members.equals(Values.range(low.numerator(), high.numerator()))
        ? Values.text(low, element) + ".." + Values.text(high, element)
        : Values.text(Values.set(members), element.set());
  }

  private void add(Variable variable) {
    int assignments =
        variables.stream().mapToInt(v -> v.values().size()).reduce(1, (a, b) -> a * b);
    if (assignments * variable.values().size() <= MOST_ASSIGNMENTS) {
      variables.add(variable);
      statements.add(variable.declaration());
      names.put(variable.name().text(), variable.name());
    }
  }

  private void parameter(Dice dice, String name, Kind kind, int rank) {
    List<Dimension> shape = dice.several(rank, rank, () -> dimension(dice, 3));
    Expr value = filled(dice, kind, shape);
    statements.add("param " + name + indexSets(shape) + " = " + value.text() + ";");
    name(name, kind, shape, value.value(constants()));
  }

  private void ragged(Dice dice, String name, Kind kind) {
    List<Expr> rows =
        dice.shuffled(List.of(dice.between(0, 1), 2, dice.between(0, 3))).stream()
            .map(length -> filled(dice, kind, List.of(Dimension.ofLength(length))))
            .toList();
    statements.add("param " + name + " = [" + Expr.texts(rows) + "];");
    name(
        name,
        kind,
        List.of(Dimension.ofLength(rows.size()), Dimension.ofLength(0)),
        Values.list(Expr.values(rows, constants())));
  }

  private static Expr filled(Dice dice, Kind kind, List<Dimension> shape) {
    if (shape.isEmpty()) {
      return Leaves.literal(dice, kind);
    }
    List<Rational> indices = shape.get(0).indices();
    List<Expr> entries =
        indices.stream().map(index -> filled(dice, kind, shape.subList(1, shape.size()))).toList();
    return new Expr(
        kind,
        shape,
        Phrase.atom("[" + Expr.texts(entries) + "]"),
        Dependence.CONSTANT,
        at -> new Values.Array(indices, Expr.values(entries, at)));
  }

  private void name(String name, Kind kind, List<Dimension> shape, Object value) {
    names.put(name, Expr.named(name, kind, shape, Dependence.CONSTANT));
    constants.put(name, value);
  }
}
