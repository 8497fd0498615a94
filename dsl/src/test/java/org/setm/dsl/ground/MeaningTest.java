package org.setm.dsl.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.testing.Models;

/** What models mean, by their solutions. */
class MeaningTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          set C of 1..3; set D of 1..3; constraint C symdiff D = {2}; ==> 8
          int v[1..3] in 1..3; constraint card({v[1], v[2], v[3]}) = 3; ==> 6
          set S of {-1, 4}; ==> 4
          set S[1..4] of 1..4; constraint alldifferent(S) and union(S) = {1, 2}; ==> 24
          set S of {}; constraint S = {v for v in 1..0}; ==> 1
          set S of 1..2; constraint not (min(S) = 1); ==> 2
          set S of 1..2; constraint min(S) != 1; ==> 1
          int x in 0..10; int y in 0..10; bool b; constraint b <-> x = 2 div y; ==> 121
          int a in {0, 3}; int b in 1..2; constraint abs(b) = a; ==> 0
          bool a; bool b; constraint count([a, a, b]) <= 1; ==> 2
          int x in -3..3; constraint x<-1; ==> 2
          int x in 1..5; int x in 4..9; ==> 2
          int x in 5..1; ==> 0
          set S of 1..3 size 3..2; ==> 0
          constraint x < y; int y in 1..n; int x in 1..n; param n = m + 1; param m = 2; ==> 3
          int x[1..3] in 1..3; constraint forall i in 1..3: i < 3 -> x[i] < x[i + 1]; ==> 1
          int x[i in 1..3, j in 1..i] in 1..j; ==> 12
          set S of 0..3; constraint sum(6 div i for i in S) >= 0; ==> 8
          set S of 1..3; constraint forall i in S: exists j in 1..i: j = 2; ==> 4
          int size in 1..2; set of of 1..size_ containing {} size 1; param size_ = 2; bool show; bool data; bool list; ==> 32
          enum show = {data}; show containing; ==> 1
          def max(a, b) = a + b; int x in 1..3; constraint max(x, x) = 2 or max(x, 1) = 4; ==> 2
          param count = 1; bool b[1..3]; constraint count(b) = count; ==> 3
          int i in 1..2; constraint forall i in 3..4: i > 2; ==> 2
          int 'a.b' in 1..2; int größe in 1..2; int 变量 in 1..2; constraint 'a.b' = 'größe' ∧ 变量 ≠ 1; ==> 2
          int x in 0..9; constraint x / 2 in 1..2; ==> 3
          int x in 0..9; constraint x / 2 in (1..2); ==> 3
          int x in 0..9; constraint x / 2 in {1, 2}; ==> 2
          int x in {-9223372036854775808, 9223372036854775807}; int y in {-9223372036854775808, 0}; constraint y < x; ==> 2
          """)
  void hasThisManySolutionsWithAndWithoutReduction(String model, int count) {
    assertThat(Models.solutions(Models.program(model), true))
        .hasSize(count)
        .doesNotHaveDuplicates();
    assertThat(Models.solutions(Models.program(model), false))
        .hasSize(count)
        .doesNotHaveDuplicates();
  }

  @Test
  void anUndefinedShowIsNullAndConstrainsNothing() {
    assertThat(Models.solutions("int y in 0..1; show q: 1 / (2 * y);"))
        .containsExactlyInAnyOrder("y = 0; q = null", "y = 1; q = 1/2");
  }

  @Test
  void aClaimConstrainsNothing() {
    assertThat(Models.solutions("bool b; assert b;")).hasSize(2);
  }

  @Test
  void definitionsThatDoubleAreWorkedOutOnce() {
    String chain =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "def f" + i + "(a) = f" + (i - 1) + "(a) + f" + (i - 1) + "(a);")
            .collect(Collectors.joining());
    assertThat(
            Models.solutions(
                "def f0(a) = a; int x in 0..3; constraint f40(x) = 1099511627776;" + chain))
        .containsExactly("x = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          int x[1..100000, 1..100000] in 1..2; ==> here the model passes the limit of 2,000,000 variables; `--limits` raises it
          constraint forall i, j in 1..100000: i != j; ==> going through `1..100000` would take 10,000,000,000 steps, and the limit is 50,000,000; declare a smaller range, or raise it with `--limits`
          set S of 0..9223372036854775807; ==> a set variable has at most 2^60 possible members
          """)
  void refusesWhatIsPastALimit(String model, String message) {
    assertThat(Models.onlyError(model).message()).isEqualTo(message);
  }
}
