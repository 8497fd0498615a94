package org.setm.dsl.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.testing.Models;
import org.setm.engine.base.Budget;

class ConflictReportTest {
  @Test
  void namesTheClashAndOnlyTheStatementsInvolved() {
    Problem conflict =
        Models.onlyError(
            """
            set A of 1..6 size 2;
            set B of 1..6;
            set C of 1..6;
            int x in 1..6;
            constraint member: x in A;
            constraint inside: A subset B;
            constraint apart: B inter C = {};
            constraint small: x <= 3;
            constraint large: |C| >= 5;
            """);
    assertThat(conflict.code()).isEqualTo(Code.EMPTY_BOUND);
    assertThat(conflict.span().text()).isEqualTo("constraint apart: B inter C = {};");
    assertThat(conflict.message()).isEqualTo("`B` needs at least 2 members, but at most 1 is left");
    assertThat(conflict.notes()).extracting(note -> note.span().line()).containsExactly(1, 6, 9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          int x in 5..1; ==> `x` has no possible value: its domain is empty
          set S of 1..3 size 4; ==> `S` needs at least 4 members, but at most 3 are left
          set S of 1..3 containing {7}; ==> `S` must hold 7, but that is not among its possible members
          enum E = {a, b}; set S of E containing {a}; constraint a not in S; ==> `S` must not hold a, but it has to
          int x in 1..3; constraint x = 7; ==> `x` must be 7, but it can only be in 1..3
          int x in 1..3; int y in 5..6; constraint x > y; ==> `x > y` must hold, but `x` is in 1..3 and `y` is in 5..6
          int x in 1..2; int y in 1..2; constraint x = 2; constraint x < y; ==> `x < y` must hold, but `x` is 2 and `y` is in 1..2
          int x in 1..3; int y in 1..3; constraint x * y = 5; ==> `x * y = 5` must hold, but `x` is in 1..3 and `y` is in 1..3
          bool p; bool q; constraint p and q; constraint p + q <= 1; ==> `p + q` must be at most 1, but it is at least 2
          enum E = {a, b}; E p; constraint p < a; ==> `p` has no possible value: no value of `E` fits
          enum E = {a, b}; E p; E q; constraint p = b; constraint q > p; ==> `p < q` must hold, but `p` is b and `q` is in {a, b}
          set S of 1..3 containing {1, 2} size 1; ==> `S` needs at least 2 members, but its declared size is at most 1
          int x[1..3] in 1..2; constraint alldifferent(x); ==> `alldifferent(x[1], x[2], x[3])` needs 3 different values, but only 1..2 are left
          set S[1..2] of 1..3 size 1; constraint forall i in 1..2: |S[i]| = i; ==> `S[2]` needs at least 2 members, but at most 1 is left (when i = 2)
          set S[1..2] of 1..4 size 1; constraint union(S) = 1..4; ==> `S[1] union S[2]` needs at least 4 members, but at most 2 are left
          param n = 1; constraint few: n > 2; ==> `few` can never hold
          set S of 1..3; set T of 1..3 containing {1}; constraint 1 not in S; constraint T subset S; ==> `S` must hold 1, but other rules have excluded it
          set S of 1..3; minimize min(S diff S); ==> the objective never has a value
          set C of 1..2; constraint cover(C, [{1, 2}, {2, 3}], 1..4); ==> this constraint can never hold: no set that can be chosen contains 4
          set C of 1..2; constraint forall n in {5}: cover(C, [{1}, {2}], 1..n); ==> this constraint can never hold: no set that can be chosen contains any of 3..5 (when n = 5)
          constraint forall element in {4}: element < 4; ==> this constraint can never hold (when element = 4)
          """)
  void saysWhatClashes(String model, String message) {
    assertThat(Models.onlyError(model).message()).isEqualTo(message);
  }

  @Test
  void pointsOutFixedSetsOnceForEachDeclaration() {
    Program program =
        Models.program(
            "set A of 1..3; set R[1..3] of 1..2; set Open of 1..2; constraint A = {1, 3} and R[1] = {} and |R[3]| = 2;");
    assertThat(Analysis.reduced(program, Budget.unlimited()).problems())
        .extracting(Problem::message)
        .containsExactly(
            "reduction fixes `A` to {1, 3}",
            "reduction fixes 2 of the 3 sets of `R`: R[1] = {}, R[3] = {1, 2}",
            "nothing refers to the variable `Open`, so it takes any of its values");
  }
}
