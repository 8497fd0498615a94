package org.setm.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A model, and its solutions found by trying every assignment.
 *
 * @param risky it may be refused for a value that constants alone leave undefined
 */
record RandomModel(String text, List<String> solutions, boolean risky, List<String> formsUsed) {
  static RandomModel withConstraints(long seed) {
    Draft draft = new Draft(seed);
    List<Bindings> assignments = draft.declarations.assignments();
    int most = draft.dice.percent(60) ? 1 : 3;
    return of(draft, draft.dice.several(1, most, () -> constraint(draft, assignments)), List.of());
  }

  static RandomModel withShownValues(long seed) {
    Draft draft = new Draft(~seed);
    List<Bindings> assignments = draft.declarations.assignments();
    return of(draft, List.of(), draft.dice.several(3, 3, () -> shown(draft, assignments)));
  }

  private static Expr constraint(Draft draft, List<Bindings> assignments) {
    Dice dice = draft.dice;
    Scope scope = Scope.topLevel(draft, dice.between(1, 4));
    return draft.retrying(
        () -> {
          Expr drawn =
              dice.percent(65) ? scope.any(Kind.BOOL) : pinned(scope, dice.among(assignments));
          // Most random conditions always hold or never do, which hides a wrong value inside them.
          long holding = assignments.stream().filter(drawn::holds).count();
          Unfit.unless((0 < holding && holding < assignments.size()) || dice.percent(20));
          return drawn;
        });
  }

  /** Compares an expression with a value that it does take. */
  private static Expr pinned(Scope scope, Bindings at) {
    Dice dice = scope.dice();
    Expr value = scope.withDepth(Math.min(3, scope.depth())).any(Kind.any(dice));
    Unfit.unless(value.kind() != Kind.BOOL && value.isDefined(at));
    boolean equal = dice.percent(60);
    return Comparisons.compare(
        dice,
        value,
        equal ? "=" : "!=",
        Expr.constant(value.kind(), value.value(at)),
        (a, b) -> a.equals(b) == equal);
  }

  private static Expr shown(Draft draft, List<Bindings> assignments) {
    Dice dice = draft.dice;
    Scope scope = Scope.topLevel(draft, dice.between(1, 3));
    return draft.retrying(
        () -> {
          Expr drawn = dice.percent(15) ? scope.array(Kind.any(dice)) : scope.any(Kind.any(dice));
          // Evaluated here so that one which overflows is drawn again.
          assignments.forEach(drawn::isDefined);
          return drawn;
        });
  }

  private static RandomModel of(Draft draft, List<Expr> constraints, List<Expr> shown) {
    List<String> statements = new ArrayList<>(draft.declarations.statements());
    draft.definitions.forEach(definition -> statements.add(definition.text()));
    constraints.forEach(constraint -> statements.add("constraint " + constraint.text() + ";"));
    Map<String, Expr> outputs = new TreeMap<>();
    draft.declarations.variables().forEach(variable -> outputs.put(variable.text(), variable));
    for (int i = 0; i < shown.size(); i++) {
      statements.add("show y" + i + ": " + shown.get(i).text() + ";");
      outputs.put("y" + i, shown.get(i));
    }
    List<String> solutions =
        draft.declarations.assignments().stream()
            .filter(at -> constraints.stream().allMatch(constraint -> constraint.holds(at)))
            .map(at -> describe(outputs, at))
            .sorted()
            .toList();
    return new RandomModel(
        String.join("\n", draft.dice.percent(20) ? draft.dice.shuffled(statements) : statements),
        solutions,
        draft.risky,
        List.copyOf(draft.formsUsed));
  }

  private static String describe(Map<String, Expr> outputs, Bindings at) {
    Map<String, String> values = new TreeMap<>();
    outputs.forEach((name, output) -> values.put(name, textOf(output, at)));
    return values.toString();
  }

  private static String textOf(Expr output, Bindings at) {
    try {
      return Values.text(output.value(at), output.kind());
    } catch (Undefined undefined) {
      return "null";
    }
  }
}
