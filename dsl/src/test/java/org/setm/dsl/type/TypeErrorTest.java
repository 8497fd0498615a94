package org.setm.dsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.testing.Models;

class TypeErrorTest {
  private static final String DECLARATIONS =
      "enum Colour = {red, green}; enum Day = {mon}; int x in 1..3; set S of 1..3; int a[1..3] in 1..3; Colour c; bool b; param cost[Colour] = [1, 2];\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          constraint S union x = S; ==> x: `union` joins sets, but `x` is an integer
          constraint S < S; ==> S: `<` compares numbers or enum values, but `S` is a set of integers; compare sets with `subset`, or their sizes with `|...|`
          constraint c = 1; ==> 1: `=` compares like with like, but `c` is a value of `Colour` and `1` is an integer
          constraint c = mon; ==> mon: `=` compares like with like, but `c` is a value of `Colour` and `mon` is a value of `Day`
          constraint red in S; ==> red: `S` holds integers, but `red` is a value of `Colour`
          constraint cost[1] = 1; ==> 1: `cost` is indexed by values of `Colour` here, but `1` is an integer
          constraint a[1, 2] = 1; ==> 2: `a` takes only 1 index
          constraint b <- b or b; ==> b <- b: `a <- b` is read as `a < -b`; for an implication, write `b -> a`
          enum Wine = {rose, red}; Wine w; constraint w = red; ==> red: `red` is already declared on line 1
          constraint len(a) = 3; ==> len: there is no function `len`; `card` gives the size of a set, and `length` that of a list
          constraint x + 1; ==> x + 1: a constraint is a condition, but `x + 1` is an integer
          constraint |x| = 1; ==> x: `|...|` gives the size of a set, but `x` is an integer; `abs` gives an absolute value
          constraint {S} = {}; ==> S: a set holds integers or enum values, but `S` is a set of integers; join sets with `union`
          constraint x / 2 div 2 = 1; ==> x / 2: `div` works on integers, but `x / 2` is a rational
          constraint forall i in 1..0: i union S = S; ==> i: `union` joins sets, but `i` is an integer
          constraint cots[red] = 1; ==> cots: `cots` is not declared; did you mean `cost`?
          constraint alldiferent(a); ==> alldiferent: there is no function `alldiferent`; did you mean `alldifferent`?
          constraint a(1) = 1; ==> a: `a` is not a function; an index goes in square brackets
          constraint partition([S]); ==> partition([S]): `partition` takes a list of sets, and the set that they make up, but is given 1 argument
          def f(p) = p inter S; constraint f(x) = S; ==> f(x): in `f`, `inter` takes what sets share, but `p` is an integer
          def f(p) = x union p; constraint f(S) = f({}); ==> x: `union` joins sets, but `x` is an integer
          def f(p) = f(p); ==> f(p): `f` is defined in terms of itself
          param p = q; param q = p; constraint p = q; ==> p: `p` is defined in terms of itself, through `q`
          param p = x; ==> x: a parameter is constant, but `x` depends on a variable; name it with `def` instead
          param p; constraint p > 1; ==> p: `p` has no value; give it one here, in a data file, or with `-D p=...`
          param p: bool = 1; ==> 1: `p` is a Boolean, but this value is an integer
          param p[1..3] = [1, 2]; ==> [1, 2]: `p` needs 3 entries here, one for each of `1..3`, but has 2
          param p: set of 1..3 = {4}; ==> {4}: `p` is declared within 1..3, which does not hold 4
          int y; ==> y: `y` needs a domain, as in `int y in 1..9;`
          int y in 1..x; constraint y > 0; ==> 1..x: the domain of `y` must be constant, but `1..x` depends on a variable
          int y[3] in 1..2; ==> 3: the indices of `y` are a set, but `3` is an integer; write `1..3`
          set x of 1..2; constraint 1 in x; ==> x: `x` is already declared on line 1
          constraint k: b; constraint k: b; ==> k: the name `k` is already used on line 2
          constraint forall i in 1..x: b; ==> x: the ends of a range must be constant, but `x` depends on a variable; compare with `<=` instead
          constraint increasing(a[i] for i in S); ==> a[i] for i in S: `increasing` depends on positions, but variables decide which entries this list has
          constraint forall i in 1..3: a[i] < a[i + 1]; ==> i + 1: the index 4 is outside `a`, whose indices are 1..3 (when i = 3)
          constraint forall i in 1..4 where cost[red] < [5, 6, 7][i]: b; ==> i: the index 4 is outside `[5, 6, 7]`, whose indices are 1..3 (when i = 4)
          constraint sum(6 div i for i in 0..1) = x; ==> i: this divides by zero (when i = 0)
          constraint b -> a[0] = 1; ==> 0: the index 0 is outside `a`, whose indices are 1..3
          constraint min(a[i] for i in 1..0) = 1; ==> a[i] for i in 1..0: `min` has no value here, as `a[i] for i in 1..0` is empty
          constraint next(green) = c; ==> next(green): `next(green)` has no value: `green` is the last value of `Colour`
          param p = 9223372036854775807 + 1; ==> 9223372036854775807 + 1: `9223372036854775807 + 1` overflows 64 bits
          constraint x * 4611686018427387904 > 0; ==> x * 4611686018427387904: `x * 4611686018427387904` can overflow 64 bits; narrow the domains
          real r in {1, 2}; ==> {1, 2}: the domain of the real `r` is an interval with its ends written out, such as `0..2.5`; for other limits, add a constraint
          minimize {x}; ==> {x}: `minimize` takes a number, but `{x}` is a set of integers; `|...|` gives its size
          constraint placed(a) = 1; ==> placed(a): `placed` takes a set of cells, a shape and a box, but is given 1 argument
          """)
  void oneMistakeGivesOneErrorAtItsPlace(String statement, String error) {
    assertThat(Models.problems(DECLARATIONS + statement)).containsExactly("2: " + error);
  }

  @Test
  void theRestOfTheModelIsStillReduced() {
    assertThat(Models.problems(DECLARATIONS + "constraint S union x = S;\nconstraint |S| > 3;"))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("3: ");
  }
}
