package org.setm.dsl.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.dsl.testing.Models.onlyError;
import static org.setm.dsl.testing.Models.problems;
import static org.setm.dsl.testing.Models.program;
import static org.setm.dsl.testing.Models.solutions;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuplesTest {
  private static final String WISHES =
      """
      enum P = {ann, bob};
      param wishes: list of (who: P, day: 1..7, on: bool) = [(ann, 3, true), (bob, 5, false)];
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "wishes[2] # (who: bob, day: 5, on: false)",
        "wishes[2].day + wishes[1][2] + wishes[1, 2] # 11",
        "[d for (_, d, _) in wishes] # [3, 5]",
        "[w.who for w in wishes where w.on] # [ann]",
        "[a + c for (a, (b, c)) in [(1, ({2}, 3))]] # [4]",
        "let (a, b) = (1, 2): (b, a) # (2, 1)",
        "[(7, 8, 9)[i] for i in 2..3] # [8, 9]",
        "[(1, 2), (x: 1 / 2, true)] # [(x: 1, 2), (x: 1/2, 1)]",
        "(a: [(b: 1, 2)], 3).a[1].b # 1",
        "((ann, 3, true) in wishes, (ann, 5, true) in wishes, (1, 2) not in []) # (true, false, true)",
        "((1, 2) in [(1.0, 2)], (2 / 2, 2) in [(1, 2)], (1, 2) in [[(0, 0)], [(1, 2)]]) # (true, true, true)",
        "((1, {2}) = (1, {2}), (1, [2]) != (1, [2, 3])) # (true, true)",
        "nvalue([(1, 2), (2, 1), (1, 2)]) # 2",
        "(1 + 2) * 3 # 9"
      })
  void hasItsValue(String expression, String value) {
    assertThat(solutions(WISHES + "show v: " + expression + ";")).containsExactly("v = " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "(x, y) in [(1, 2), (3, 3), (4, 1)] # 2",
        "(x, y) not in [(1, 2), (3, 3), (4, 1)] # 7",
        "(x, x) in [(1, 2), (3, 3)] # 3",
        "(2, y) in [(1, 2), (2, 3)] # 3",
        "(x, y) in [(4, 4)] # 0",
        "(x, y) in [(y, x), (1, 2)] # 4",
        "(x, y) in [(i, i) for i in 1..3 where i < x + y - 1] # 2",
        "(x > 1, y) in [(true, 1)] # 2",
        "({x}, y) in [({1}, 1), ({1, 2}, 2)] # 1",
        "(x, y) = (y, 2) # 1",
        "(x, y) != (y, 2) # 8",
        "alldifferent([(x, 1), (y, 1), (1, 1), (1, 2)]) # 2",
        "wishes[x].day = y + 2 # 2",
        "not wishes[x].on # 6",
        "wishes[x] = (bob, y + 3, false) # 1",
        "(if x < y then (x, y) else (y, x))[1] = 2 # 3",
        "exists (a, b) in [(x, 1), (y, 2)]: a = b # 5",
        "(1 div (x - 1), y)[2] = 1 # 2"
      })
  void holdsVariables(String condition, int count) {
    String model = WISHES + "int x in 1..3; int y in 1..3; constraint " + condition + ";";
    assertThat(solutions(program(model), true)).hasSize(count);
    assertThat(solutions(program(model), false)).hasSize(count);
  }

  @Test
  void goesThroughDefinitions() {
    assertThat(
            solutions(
                WISHES
                    + "def late(w) = w.day + w[2]; def among(t, all) = t in all;"
                    + "def firsts(all) = [a for (a, b, c) in all];"
                    + "show v: (late(wishes[1]), among(wishes[1], wishes), firsts(wishes));"))
        .containsExactly("v = (6, true, [ann, bob])");
  }

  @Test
  void comesFromTheCommandLine() {
    assertThat(solutions(WISHES + "show v: wishes;", "wishes=[(bob, 1, true)]"))
        .containsExactly("v = [(who: bob, day: 1, on: true)]");
  }

  @Test
  void bracketsWithNoCommaAreOnlyBrackets() {
    assertThat(
            solutions(
                "param a: (1..2) union {5} = 5; param b: list of (set of (int)) = [{1}]; show v: (a, b);"))
        .containsExactly("v = (5, [{1}])");
  }

  @Test
  void aShownArrayKeepsItsLabels() {
    assertThat(
            solutions(
                "enum P = {ann, bob}; show a[p in P, i in 0..ord(p) - 1]: 10 * ord(p) + i; show b: a[bob, 1];"))
        .containsExactly("a = [ann: [0: 10], bob: [0: 20, 1: 21]]; b = 21");
  }

  @Test
  void showAndDefaultAreStillNames() {
    assertThat(
            solutions(
                "enum show = {default}; show x[i in 1..1]; param d: show default default; show v: d;"))
        .containsExactly("x = [default]; v = default");
  }

  @Test
  void aDefaultStandsInForAllThatIsNotGiven() {
    assertThat(solutions("param c[0..1, 1..2] default 7; param n: int default -1; show v: (c, n);"))
        .containsExactly("v = ([0: [7, 7], 1: [7, 7]], -1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "show v: wishes[1].days; # did you mean `day`?",
        "show v: wishes.day; # take one of its entries first",
        "show v: (1, 2).a; # take a field by its position",
        "show v: (1, 2)[3]; # its positions are 1..2",
        "show v: (1, 2).1; # goes in square brackets",
        "int x in 1..2; show v: (1, 2)[x]; # the position of a field must be constant",
        "show v: [wishes[1][i] for i in 1..2]; # are of different kinds",
        "show v: [a for (a, b) in wishes]; # takes apart a tuple of 2 fields",
        "show v: [a for (a, a) in [(1, 2)]]; # `a` is already in this list of names",
        "show v: (a: 1); # a tuple has two or more fields",
        "show v: (a: 1, a: 2); # already has a field `a`",
        "show v: (int, 2); # `int` is a type",
        "show v: (a: 1, b: 2) = (b: 2, a: 1); # a tuple `(a: int, b: int)`",
        "show v: (1, 2) < (2, 1); # field by field",
        "show v: {(1, 2)}; # tuples go in a list",
        "show v: (1, 2) in wishes; # `wishes` holds tuples `(who: P, day: int, on: bool)`",
        "show v: (1, 2) in {1}; # looks for a tuple in a list",
        "show v[p in P] = 1; # expected `:` and a value after the indices",
        "(int, int) v; # a variable cannot be a tuple",
        "constraint forall([true, false]); # with no brackets around the generator",
        "constraint table([1, 2], [(1, 2)]); # write `(x, y) in rows`",
        "show v[P]: 1; # needs a name",
        "set S of 1..2; show v[i in S]: i; # must be constant",
        "param p: set of (P, P); # write `list of`",
        "param p: (int, int) = (1, 2.5); # but this value is a tuple `(int, real)`",
        "param p: list of (P, day: 1..7) = [(ann, 8)]; # has its field `day` declared within 1..7, which does not hold 8",
        "param p: (a: int, b: int = (1, 2); # expected `)`",
        "param p[P]: int default 0 = [1, 2]; # cannot stand beside `= value`",
        "param p[P]: int = [1, 2] default 0; # cannot stand beside `= value`",
        "param p[P]: int default ann; # the default of `p` is an integer",
        "param p[P]: 1..3 default 0; # which does not hold 0",
        "int x in 1..2; param p[P]: int default x; # depends on a variable",
        "param p[1..1000000000000]: int default 0; # the limit is"
      })
  void saysWhatIsWrong(String statement, String message) {
    assertThat(onlyError(WISHES + statement).message()).contains(message);
  }

  @Test
  void aTypeCannotDoubleForEver() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "def t" + (i + 1) + " = (t" + i + ", t" + i + ");")
            .collect(Collectors.joining());
    assertThat(onlyError("def t0 = 1;" + doubling).message()).contains("at most 1,000 fields");
  }

  @Test
  void aConflictNamesTheTuple() {
    assertThat(problems(WISHES + "int x in 4..9; constraint forall w in wishes: x <= w.day;"))
        .anyMatch(line -> line.contains("w = (who: ann, day: 3, on: true)"));
    assertThat(problems(WISHES + "int x in 4..9; constraint forall (p, d, on) in wishes: x <= d;"))
        .anyMatch(line -> line.contains("p = ann, d = 3"));
  }
}
