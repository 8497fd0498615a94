package org.setm.dsl.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.dsl.testing.Models;

class DznDataTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          param p; ==> /* a */ p = [-3, 0x1F, 0o17,] % b ==> [-3, 31, 15]
          param p; ==> p = [0.1, 25e-2]; ==> [1/10, 1/4]
          param p; ==> p = [true, false] ==> [true, false]
          param p; ==> p = 1..4 union {7} union 9..8 ==> {1..4, 7}
          param p; ==> p = [{}, 1..2] ==> [{}, {1, 2}]
          enum E; param p; ==> E = {a, 'b c'}; p = ['b c', "a"] ==> ['b c', a]
          enum E; param p: set of E; ==> E = {a, b}; p = E ==> {a, b}
          param p; ==> p = [| 1, 2, | 3, 4 |] ==> [[1, 2], [3, 4]]
          param p; ==> p = [| |] ==> []
          param p; ==> p = [| |1, 2|3, 4|, |5, 6|7, 8| |] ==> [[[1, 2], [3, 4]], [[5, 6], [7, 8]]]
          param n; param p; ==> p = array2d(0..1, 1..n, [1, 2, 3, 4]); n = 2 ==> [0: [1, 2], 1: [3, 4]]
          param n = 2; enum E = {a}; param p[E, 1..n]; ==> p = array2d(E, 1..n, [1, 2]) ==> [a: [1, 2]]
          enum E; param p[E]; ==> E = {a, b}; p = array1d(E, [1, 2]) ==> [a: 1, b: 2]
          param p; ==> p = array6d(1..1, 1..1, 1..1, 1..1, 1..1, 1..2, [1, 2]) ==> [[[[[[1, 2]]]]]]
          enum E = {a, b}; param p[E]; ==> p = [b: 2, a: 1] ==> [a: 1, b: 2]
          param p; ==> p = [0: 5, 6] ==> [0: 5, 1: 6]
          enum E = {a, b}; param p[E, E]; ==> p = [| a: b: | a: 1, 2 | b: 3, 4 |] ==> [a: [a: 1, b: 2], b: [a: 3, b: 4]]
          param n; param m; param p; ==> p = [m - 1, -n, 7 div -2, 1 + 2 * (3 mod 2)]; m = n * n; n = 3 ==> [8, -3, -3, 3]
          param p: list of real; ==> p = [1 / 3 + 1, 1.5 * 2] ==> [4/3, 3]
          param n; param p; ==> n = 2; p = 1..n + 1 ==> {1, 2, 3}
          enum J; param p[J]; ==> J = anon_enum(2); p = [5, 6] ==> [J1: 5, J2: 6]
          enum J; param p; ==> J = _(1..3); p = to_enum(J, 3) ==> J3
          param p: list of (int, bool); ==> p = [(1, true)] ==> [(1, true)]
          param p; ==> {"p": 3} ==> 3
          param p; ==> p = 0X1F ==> 31
          param n; param p; ==> n = 4; p = [1..<n, 1<..4, 1<..<4, 1..<1] ==> [{1, 2, 3}, {2, 3, 4}, {2, 3}, {}]
          param p; ==> p = [(1, 1): 5] ==> [[5]]
          param p[1..2, 0..1]; ==> p = [(2, 1): 8, (1, 1): 6, (1 + 1, 0): 7, (1, 0): 5] ==> [[0: 5, 1: 6], [0: 7, 1: 8]]
          enum E = {a, b}; param p[E, 1..1, E]; ==> p = [(b, 1, a): 3, (a, 1, b): 2, (a, 1, a): 1, (b, 1, b): 4] ==> [a: [[a: 1, b: 2]], b: [[a: 3, b: 4]]]
          enum E; param p; ==> E = {'Zoë', 'A4'}; p = ["Zo\\303\\253", "Zo\\xc3\\xAB", "\\x414", "\\1014"] ==> [Zoë, Zoë, A4, A4]
          param p[1..3]: int; ==> p = [true, false, true + 1] ==> [1, 0, 2]
          param p[1..2]: real; ==> {"p": [true, 0.5]} ==> [1, 1/2]
          enum E = {a, b}; param p[E, 0..2]; ==> {"p": [1, 2, 3, 4, 5, 6]} ==> [a: [0: 1, 1: 2, 2: 3], b: [0: 4, 1: 5, 2: 6]]
          param p[1..2, 1..1, 1..2]: int; ==> {"p": [1, 2, 3, 4]} ==> [[[1, 2]], [[3, 4]]]
          param p[1..1, 1..2]; ==> {"p": [{"set": [1]}, {"set": []}]} ==> [[{1}, {}]]
          """)
  void readsMiniZincsLiterals(String model, String data, String value) throws IOException {
    assertThat(Models.solutions(program(model + "show v: p;", data), true))
        .containsExactly("v = " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          p = [1, {2}] ==> {2}: `p` needs an integer here, but this is a set
          p = ["Zo\\353"] ==> are not UTF-8
          p = ["\\400"] ==> are not UTF-8
          p = ["\\xg"] ==> has a stray
          p = [(1, 1): 5, 2: 6] ==> expected 2 indices, as the first entry has
          p = [1] ==> `p` needs 2 entries here
          p = array1d(0..1, [1, 2]) ==> `p` needs an entry for `2`
          p = array1d(1..2, [1]) ==> `p` has 1 entry here, but its index sets make 2
          p = array2d(1..1, 1..2, [1, 2]) ==> this is an array with 2 indices
          p = array1d(1..9999999999, []) ==> more than 20,000,000 entries
          p = [| 1, 2 | 3 |] ==> this row has 1 entry, but the first has 2
          p = [1, 2] q = 1 ==> expected `;` after the value of `p`, but found `q`
          p = [1 ==> it ends where `,` or `]` should follow
          p = [1 + m, 2] ==> `m` is not a number that this file gives
          p = [1 div 0, 2] ==> divides by zero
          p = [a, 2]; a = a + 1 ==> `a` is not a number that this file gives
          p = [1, 2]; p = [1, 2] ==> `p` is given twice
          p = [1e999999, 2] ==> has too many digits
          secret words ==> should hold MiniZinc assignments
          """)
  void aMistakeIsOneProblem(String data, String problem) throws IOException {
    assertThat(Models.problems(program("param p[1..2]: int;", data)))
        .singleElement()
        .asString()
        .contains(problem)
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          1..9 ==> {"p": [1, 2, 3]} ==> or 2 entries in one list, but has 3
          1..9 ==> {"p": [1, 10]} ==> does not hold 10
          1..9 ==> p = [1, 2] ==> but this is an integer
          1..9 ==> p = [(1, 1): 5] ==> needs 2 entries
          1..9 ==> p = [(1, 1): 5, (1, 2): 6, (1, 1): 7] ==> already has an entry
          set of 1..9 ==> p = [(1, 1): {5}, (1, 2): {6}, (1, 1): {7}] ==> already has an entry
          """)
  void aMatrixNeedsEachEntryOnce(String type, String data, String problem) throws IOException {
    assertThat(Models.problems(program("param p[1..1, 1..2]: " + type + ";", data)))
        .singleElement()
        .asString()
        .contains(problem);
  }

  @Test
  void nestingIsLimited() throws IOException {
    assertThat(Models.problems(program("param p;", "p = " + "(".repeat(100_000))))
        .singleElement()
        .asString()
        .contains("1,000 levels");
  }

  private Program program(String model, String data) throws IOException {
    Files.writeString(folder.resolve("d.dzn"), data);
    return Language.check(
        new Source("m.setm", folder.resolve("m.setm"), "data \"d.dzn\";" + model), Inputs.NONE);
  }
}
