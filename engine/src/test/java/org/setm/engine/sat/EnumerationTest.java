package org.setm.engine.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.testing.Seeds;

class EnumerationTest {
  /** With no patience the solver is asked at nearly every dead end; with plenty, never. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 1000})
  void listsEachAssignmentOfTheDeclaredVariablesOnce(int patience) {
    Seeds.each(
        600,
        seed -> {
          Random random = new Random(seed * 7919);
          int variables = 6 + random.nextInt(7);
          int declaredMask = random.ints(2, 0, 1 << variables).reduce(0, (a, b) -> a | b);
          List<int[]> clauses =
              Stream.generate(() -> clause(random, variables))
                  .limit(variables * (1 + seed % 5))
                  .toList();
          Set<Integer> expected = new HashSet<>();
          for (int values = 0; values < 1 << variables; values++) {
            if (satisfies(values, clauses)) {
              expected.add(values & declaredMask);
            }
          }
          List<Integer> found = enumerate(clauses, variables, declaredMask, patience);
          assertThat(found).allMatch(values -> satisfies(values, clauses));
          assertThat(found.stream().map(values -> values & declaredMask).sorted().toList())
              .isEqualTo(expected.stream().sorted().toList());
        });
  }

  @Test
  void theSolverRemembersAContradictionAmongItsClauses() {
    SatSolver solver = new Sat4jSolver();
    solver.add(new int[] {1}, 1);
    solver.add(new int[] {-1}, 1);
    solver.prepare(1, new BitSet());
    assertThat(solver.solve(new int[0], Budget.unlimited())).isFalse();
  }

  private static List<Integer> enumerate(
      List<int[]> clauses, int variables, int declaredMask, int patience) {
    SatSolver solver = new Sat4jSolver();
    UnitPropagation propagation = new UnitPropagation();
    for (int[] clause : clauses) {
      solver.add(clause, clause.length);
      propagation.add(clause, clause.length);
    }
    BitSet declared = BitSet.valueOf(new long[] {2L * declaredMask});
    solver.prepare(variables, declared);
    List<Integer> found = new ArrayList<>();
    if (solver.solve(new int[0], Budget.unlimited())) {
      assertThat(propagation.prepare(variables)).isTrue();
      Enumeration solutions = new Enumeration(solver, propagation, variables, declared, patience);
      while (solutions.next(Budget.unlimited())) {
        found.add(
            IntStream.range(0, variables)
                .filter(bit -> solutions.value(bit + 1))
                .map(bit -> 1 << bit)
                .sum());
      }
    }
    return found;
  }

  /** Literals may repeat, or stand beside their opposites. */
  private static int[] clause(Random random, int variables) {
    int length = random.nextInt(30) == 0 ? 1 : 3 + random.nextInt(2);
    return random
        .ints(length, 1, variables + 1)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  private static boolean satisfies(int values, List<int[]> clauses) {
    return clauses.stream()
        .allMatch(
            clause ->
                Arrays.stream(clause)
                    .anyMatch(
                        literal ->
                            ((values >> (Math.abs(literal) - 1) & 1) == 1) == (literal > 0)));
  }
}
