package org.setm.dsl.io.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.setm.dsl.source.Source;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;

class ImpliedBoundsTest {
  private static final int REACH = 9;
  private static final List<String> NAMES = List.of("x", "y", "z");

  /** {@code A}, {@code B} and {@code C} are the three operands. */
  private record Relation(String text, Predicate<long[]> holds) {}

  private static final List<Relation> RELATIONS =
      List.of(
          new Relation("int_le(A, B)", v -> v[0] <= v[1]),
          new Relation("int_lt(A, B)", v -> v[0] < v[1]),
          new Relation("int_eq(A, B)", v -> v[0] == v[1]),
          new Relation("int_plus(A, B, C)", v -> v[0] + v[1] == v[2]),
          new Relation("int_lin_le([2, -3, 0], [A, B, C], -1)", v -> 2 * v[0] - 3 * v[1] <= -1),
          new Relation(
              "int_lin_eq([-2, 3, 1], [A, B, C], 1)", v -> -2 * v[0] + 3 * v[1] + v[2] == 1),
          new Relation("set_in(A, {-2, 0, 3})", v -> v[0] == -2 || v[0] == 0 || v[0] == 3),
          new Relation("int_abs(A, B)", v -> Math.abs(v[0]) == v[1]),
          new Relation("int_times(A, B, C)", v -> v[0] * v[1] == v[2]),
          new Relation("int_div(A, B, C)", v -> v[1] != 0 && v[0] / v[1] == v[2]),
          new Relation("int_mod(A, B, C)", v -> v[1] != 0 && v[0] % v[1] == v[2]),
          new Relation("int_min(A, B, C)", v -> Math.min(v[0], v[1]) == v[2]),
          new Relation("array_int_maximum(A, [B, C])", v -> v[0] == Math.max(v[1], v[2])),
          new Relation(
              "array_var_int_element(A, [B, 4], C)",
              v -> (v[0] == 1 && v[2] == v[1]) || (v[0] == 2 && v[2] == 4)),
          new Relation(
              "setm_table([A, B], [1, 2, -3, 4])",
              v -> (v[0] == 1 && v[1] == 2) || (v[0] == -3 && v[1] == 4)));

  @Test
  void keepEverySolution() {
    int bounded = 0;
    for (int seed = 0; seed < 2000 * Integer.getInteger("setm.cases", 1); seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder text = new StringBuilder("var int: x; var int: y; var int: z;");
      Predicate<long[]> holds = values -> true;
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        Relation relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
        // The operand after the variables is a constant.
        int[] at = random.ints(3, 0, 4).toArray();
        int constant = random.nextInt(9) - 4;
        String call = relation.text;
        for (int i = 0; i < at.length; i++) {
          call =
              call.replace(
                  "ABC".substring(i, i + 1),
                  at[i] < 3 ? NAMES.get(at[i]) : Integer.toString(constant));
        }
        text.append("constraint ").append(call).append(';');
        holds =
            holds.and(
                v -> {
                  long[] all = {v[0], v[1], v[2], constant};
                  return relation.holds.test(new long[] {all[at[0]], all[at[1]], all[at[2]]});
                });
      }
      ImpliedBounds bounds = boundsOf(text.toString());
      List<long[]> solutions = solutions(holds);
      for (int i = 0; i < NAMES.size(); i++) {
        int at = i;
        Optional<IntSet> implied = bounds.of(NAMES.get(i));
        bounded += implied.isPresent() && !solutions.isEmpty() ? 1 : 0;
        assertThat(solutions.stream().allMatch(one -> implied.orElse(IntSet.ALL).contains(one[at])))
            .as("%s in %s", NAMES.get(i), text)
            .isTrue();
      }
    }
    assertThat(bounded).isGreaterThan(500);
  }

  @Test
  void followNamesArraysAndSets() {
    ImpliedBounds bounds =
        boundsOf(
            """
        int: two = 2; array [1..2] of int: weights = [two, -1];
        var int: x; var int: y; var int: same = y; var int: size; var set of 4..6: S;
        array [1..1] of var 1..3: all = [x];
        constraint int_lin_eq(weights, [x, same], 0);
        constraint set_card(S, size);
        """);

    assertThat(bounds.of("y")).contains(IntSet.range(2, 6));
    assertThat(bounds.of("size")).contains(IntSet.range(0, 3));
  }

  @Test
  void anEndlessCycleImpliesNothing() {
    ImpliedBounds bounds =
        boundsOf(
            "var int: x; var int: y; constraint int_le(0, x); constraint int_lt(x, y); constraint int_lt(y, x);");

    assertThat(bounds.of("x")).isEmpty();
  }

  private static ImpliedBounds boundsOf(String items) {
    Budget budget = Budget.unlimited();
    return new ImpliedBounds(
        ItemParser.parse(new Source("m.fzn", null, items + "solve satisfy;"), budget), budget);
  }

  private static List<long[]> solutions(Predicate<long[]> holds) {
    List<long[]> found = new ArrayList<>();
    for (long x = -REACH; x <= REACH; x++) {
      for (long y = -REACH; y <= REACH; y++) {
        for (long z = -REACH; z <= REACH; z++) {
          long[] values = {x, y, z};
          if (holds.test(values)) {
            found.add(values);
          }
        }
      }
    }
    return found;
  }
}
