package org.setm.dsl.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.testing.Models;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;

class PlanTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x in 1..9; bool b; constraint x = 7 and b; ==> bool b; int x in 5..8; ==> b = true; x = 7
      real r; constraint 3 * r = 1; ==> real r; constraint r > 0; ==> r = 1/3
      set S of 1..5; constraint S = {2, 4}; ==> set S of 0..9 size 2; ==> S = {2, 4}
      enum E = {a, b}; E e; constraint e = a; ==> enum E = {c, b, a}; E e; ==> e = a
      enum E = {a, b}; int n[E] in 1..2; constraint n[a] < n[b]; ==> enum E = {b, a}; int n[E] in 1..2; constraint n[b] = 2; ==> n = [b: 2, a: 1]
      enum E = {a, b, c}; set S of E; constraint S = {a, b}; ==> enum E = {c, b}; set S of E; ==> S = {b}
      int x[1..3] in 1..3; constraint forall i in 1..3: x[i] = i; ==> int x[2..3] in 1..3; ==> x = [2: 2, 3: 3]
      int x in 1..9; constraint x = 7; ==> int x in 1..9; constraint x < 7; ==> none
      int x in 1..9; constraint x = 7; ==> int x in 1..6; ==> none
      set S of 1..5; constraint S = {2, 4}; ==> set S of 1..3; ==> none
      int x in 1..1; ==> bool x; ==> none
      int x in 1..1; ==> enum E = {a}; E x; ==> none
      set S of 1..2; constraint S = {1}; ==> enum E = {a}; set S of E; ==> S = {}
      enum E = {a, b}; E e; constraint e = a; ==> enum E = {c, b}; E e; ==> none
      int x in 1..1; ==> int x in 1..1; int y in 0..1; ==> none
      """)
  void carriesValuesByNameAndLabel(String earlier, String later, String expected) {
    assertThat(carried(earlier, later, Plan::solutionOf)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x in 1..9; constraint x = 7; ==> int x in 1..9; int y in 1..9; constraint x + y = 9; ==> x = 7; y = 2
      real r; constraint 3 * r = 1; ==> real r; real s; constraint r + s = 1; ==> r = 1/3; s = 2/3
      set S of 1..3; constraint S = {2}; ==> set S of 1..3; set T of 1..3; constraint T = {1, 2, 3} diff S; ==> S = {2}; T = {1, 3}
      enum E = {a, b}; int n[E] in 1..2; constraint n[a] < n[b]; ==> enum E = {c, a, b}; int n[E] in 1..3; constraint alldifferent(n); ==> n = [c: 3, a: 1, b: 2]
      int x in 1..9; constraint x = 7; ==> int x in 1..9; int y in 1..6; constraint y > x; ==> none
      int x in 1..9; constraint x = 7; ==> int x in 1..6; bool b; ==> none
      """)
  void completesTheVariablesThatAreNew(String earlier, String later, String expected) {
    assertThat(
            carried(
                earlier, later, (start, model) -> start.completedFor(model, Budget.unlimited())))
        .isEqualTo(expected);
  }

  private static String carried(
      String earlier, String later, BiFunction<Plan, GroundModel, Optional<Assignment>> carry) {
    Findings solved = Models.findings(earlier);
    Plan start = Plan.of(solved.analysis().ground(), solved.solution());
    Analysis analysis = Analysis.grounded(Models.program(later), Budget.unlimited());
    assertThat(analysis.problems()).noneMatch(problem -> problem.code().isBadInput());
    GroundModel ground = analysis.ground();
    return carry
        .apply(start, ground)
        .map(
            values ->
                new Solutions(ground)
                    .describe(values).stream()
                        .map(
                            one ->
                                one.name()
                                    + " = "
                                    + ValueText.of(one.value(), one.type(), 9, ValueText::fraction))
                        .collect(Collectors.joining("; ")))
        .orElse("none");
  }
}
