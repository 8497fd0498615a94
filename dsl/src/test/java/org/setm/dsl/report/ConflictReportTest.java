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
          int x in 1..3; int y in 1..3; constraint x * y = 5; ==> `x * y` must be 5, but it can only be in {1..4, 6, 9}
          bool p; bool q; constraint p and q; constraint p + q <= 1; ==> `p + q` must be at most 1, but it is at least 2
          enum E = {a, b}; E p; constraint p < a; ==> `p` has no possible value: no value of `E` fits
          enum E = {a, b}; E p; E q; constraint p = b; constraint q > p; ==> `q > p` must hold, but `q` is in {a, b} and `p` is b
          set S of 1..3 containing {1, 2} size 1; ==> `S` needs at least 2 members, but its declared size is at most 1
          int x[1..3] in 1..2; constraint alldifferent(x); ==> `alldifferent(x)` needs 3 different values, but only 1..2 are left
          set S[1..2] of 1..3 size 1; constraint forall i in 1..2: |S[i]| = i; ==> `S[2]` needs at least 2 members, but at most 1 is left (when i = 2)
          set S[1..2] of 1..4 size 1; constraint union(S) = 1..4; ==> `union(S)` needs at least 4 members, but at most 2 are left
          param n = 1; constraint few: n > 2; ==> `few` can never hold: `n` is 1
          set S of 1..3; set T of 1..3 containing {1}; constraint 1 not in S; constraint T subset S; ==> `S` must hold 1, but other rules have excluded it
          set S of 1..3; minimize min(S diff S); ==> the objective never has a value
          set C of 1..2; constraint cover(C, [{1, 2}, {2, 3}], 1..4); ==> this constraint can never hold: no set that can be chosen contains 4
          set C of 1..2; constraint forall n in {5}: cover(C, [{1}, {2}], 1..n); ==> this constraint can never hold: no set that can be chosen contains any of 3..5 (when n = 5)
          constraint forall element in {4}: element < 4; ==> this constraint can never hold (when element = 4)
          """)
  void saysWhatClashes(String model, String message) {
    assertThat(Models.onlyError(model).message()).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          int x[1..3, 1..2] in 1..2; def ones(d) = count(x[i, d] = 1 for i in 1..3); constraint forall d in 1..2: ones(d) >= 2 * d; ==> `ones(2)` must be at least 4, but it can be at most 3 (when d = 2)
          int x in 2..5; int y in 2..5; constraint 10 * x + 20 * y + 7 <= 60; ==> `10 * x + 20 * y + 7` must be at most 60, but it is at least 67
          int x in 2..5; int y in 2..5; param cap = 3; constraint cap >= 20 - x - y; ==> `20 - x - y` must be at most `cap`, which is 3, but it is at least 10
          int x in 2..5; constraint x / 4 > 1.5; ==> `x / 4` must be more than 1.5, but it can be at most 1.25
          int x in 0..9; int y in 0..9; constraint 2 * x + 2 * y >= 7; constraint 3 * x + 3 * y <= 7; ==> `3 * x + 3 * y` must be at most 7, but it is at least 12
          param seats = [30, 70]; param need = [20, 90]; int room[1..2] in 1..2; constraint fits: forall e in 1..2: seats[room[e]] >= need[e]; ==> `fits` can never hold: `seats[room[2]]` must be at least `need[2]`, which is 90, but it can be at most 70 (when e = 2)
          param seats = [30, 70]; int room in 1..2; constraint room = 1; constraint seats[room] >= 50; ==> `seats[room]` must be at least 50, but it can be at most 30
          int x[1..2] in 1..3; constraint x[1] = 1 and x[2] = 3; constraint forall d in {1}: x[d] = 1 -> x[d + 1] in {1, 2}; ==> `x[1] = 1 -> x[2] in {1, 2}` must hold, but `x[1]` is 1 and `x[2]` is 3 (when d = 1)
          int x[1..5] in 1..3; constraint exists i in 1..5: x[i] > 3; ==> `exists i in 1..5: x[i] > 3` must hold, but `x[1]` is in 1..3, and the other 4 ways to meet it fail too
          set T[1..2] of 1..4; param foe = [2]; def same(a, b) = exists t in 1..2: {a, b} subset T[t]; constraint near: same(1, 2); constraint far: forall f in {1}: not same(1, foe[f]); ==> `not same(1, 2)` must hold (when f = 1), but `near` rules it out
          int L[1..3] in 0..9; constraint max(L) - min(L) < 0; ==> `max(L) - min(L)` must be at most -1, but it is at least 0
          int x in 1..3; int y in 5..6; def below(a, b) = a < b; constraint below(y + 1, /* why */ x); ==> `below(y + 1, x)` must hold, but `y + 1` is in 6..7 and `x` is in 1..3
          int x in 1..9; int y in 1..9; constraint up: x < y; constraint down: x >= y + 2; ==> `x >= y + 2` must hold, but `up` rules it out
          int s[1..6] in 1..9; constraint alldifferent(s); constraint s[1] = 3 and s[2] = 3; ==> `alldifferent(s)` must hold, but `s[1]` and `s[2]` are both 3
          bool on[1..3, 1..2]; constraint forall d in 1..2: count(on[n, d] for n in 1..3) > 2 * d - 1; ==> `count(on[n, 2] for n in 1..3)` must be at least 4, but it can be at most 3 (when d = 2)
          int a[1..2] in 1..3; int i in 3..4; constraint a[i] = 1; ==> this constraint can never hold
          real x in 0..1; real y in 0..1; constraint 2 * x + 4 * y >= 7; ==> `2 * x + 4 * y` must be at least 7, but it can be at most 6
          int x[1..3000] in 1..2999; constraint forall i in 1..3000: 2 * x[i] + 1 > 2 * i; ==> `2 * x[3000] + 1` must be at least 6001, but it can be at most 5999 (when i = 3000)
          """)
  void speaksInTheExpressionsAndUnitsOfTheSource(String model, String message) {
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
