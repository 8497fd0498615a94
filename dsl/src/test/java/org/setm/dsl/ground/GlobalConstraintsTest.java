package org.setm.dsl.ground;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.report.ReasonText;
import org.setm.dsl.report.Sentence;
import org.setm.dsl.testing.Models;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.IntTerm;

class GlobalConstraintsTest {
  private static final String SETS =
      "param sets = [{1, 3, 5}, {1, 2, 4}, {2, 5}, {1, 2, 3}, {4, 6}]; set C of 1..5;";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      cover(C, sets, 1..5) ==> forall e in 1..5: count(e in sets[i] for i in C) > 0
      not cover(C, sets, 2..6) ==> exists e in 2..6: count(e in sets[i] for i in C) = 0
      cover(C union {1}, [{1}, {2}, {2}], 1..2) ==> C subset 1..3 and C inter {2, 3} != {}
      1..5 subset union(sets[i] for i in C) ==> forall e in 1..5: count(e in sets[i] for i in C) > 0
      union(sets[i] for i in C) = 1..5 ==> forall e in 1..6: (count(e in sets[i] for i in C) > 0) = (e < 6)
      union(sets[i] for i in C) union C != 1..4 ==> exists e in 1..6: (e in C or count(e in sets[i] for i in C) > 0) != (e < 5)
      nvalue(i mod 3 for i in C) = 2 ==> count(exists i in C: i mod 3 = r for r in 0..2) = 2
      nvalue(sets[i] inter {1, 5} for i in C) = |C| ==> not ({2, 4} subset C)
      nvalue(1000000 * sum(C), 3000000, 1000000 * |C|) = 2 ==> count([sum(C) = 3, |C| = 3, sum(C) = |C|]) = 1
      table([|C|, 1 in C], [[2, 1], [3, 0], [9, 1]]) ==> (|C| = 2 and 1 in C) or (|C| = 3 and 1 not in C)
      not table([sum(C), 2], [[3, |C|], [15, 2]]) ==> C != {1, 2} and C != 1..5
      table([C], [[{1}], [{2, 3}]]) ==> C = {1} or C = {2, 3}
      cumulative([0, |C|], [3, 1], [1, 2 in C], 1) ==> |C| >= 3 or 2 not in C
      cumulative([1], [|C| - 1], [5], 4) ==> |C| = 1
      circuit([|C|, sum(C) mod 4, 1]) ==> |C| = 2 and sum(C) mod 4 = 3
      not circuit([|C|, 1]) ==> |C| != 2
      circuit([|C|]) ==> |C| = 1
      inverse([|C|, 1, 3], [2, sum(C) - 4, 3]) ==> |C| = 2 and sum(C) = 5
      not inverse([|C|], [1, 2]) ==> true
      exists X in subsets(1..4, 2): C = X ==> |C| = 2 and 5 not in C
      C = subsets({1, 3, 4, 5}, 2)[3] ==> C = {1, 5}
      |C| = length(subsets(1..3, 4)) + length(subsets({}, 0)) ==> |C| = 1
      """)
  void meansWhatItsDefinitionSays(String global, String definition) {
    assertThat(Models.solutions(SETS + "constraint " + global + ";"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Models.solutions(SETS + "constraint " + definition + ";"));
  }

  /** There are (n - 1)! cycles and n! permutations. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int to[1..6] in 0..7; constraint circuit(to); ==> 120
      enum E = {a, b, c, d}; E to[E]; constraint not circuit(to); ==> 250
      int to[{-2, 3, 4, 9}] in -3..9; constraint circuit(to); ==> 6
      int to[1..45] in 1..45; constraint circuit(to) and forall i in 1..41: to[i] = i + 1; ==> 6
      enum E = {a, b, c, d}; int f[E] in 0..9; E g[{2, 4, 6, 8}]; constraint inverse(f, g); ==> 24
      int f[1..4] in 1..4; constraint inverse(f, f); ==> 10
      """)
  void permutationsAreCounted(String model, int count) {
    assertThat(Models.solutions(model)).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      enum E = {a, b}; int to[E] in 1..2; constraint circuit(to); ==> the indices of `to` are values of `E`
      int m[1..2, 1..2] in 1..2; constraint inverse(m, m); ==> with one index
      int k in 1..2; show s: subsets(1..3, k); ==> must be constant
      show s: subsets(1..90, 45); ==> the limit is
      int to[1..3] in 1..3; constraint circuit(to) and to[1] = 2 and to[2] = 1; ==> to[
      """)
  void misuseIsNamed(String model, String message) {
    assertThat(Models.onlyError(model).message()).contains(message);
  }

  @Test
  void cumulativeWorksOnALongHorizon() {
    String model =
        "int s[1..3] in 0..1000000000; constraint forall i in 1..3: s[i] mod 500000000 = 0; constraint cumulative(s, [600000000, 600000000, 1], [1, 1, 1], 2);";
    String plain =
        "int s[1..3] in 0..2; constraint not (s[3] - s[1] in 0..1 and s[3] - s[2] in 0..1);";
    assertThat(Models.solutions(model)).hasSameSizeAs(Models.solutions(plain));
  }

  @Test
  void aCoverOfWideRangesCostsNoMoreThanOneOfFew() {
    assertThat(
            Models.solutions(
                "set C of 1..3; constraint cover(C, [1..600000000, 500000000..1000000000, 1..9], 1..1000000000);"))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      constraint c: cover(C, sets, 1..7); ==> `c` can never hold: no set that can be chosen contains 7
      constraint cover(C, [C], {1}); ==> the sets of a `cover` must be constant
      constraint cover({9}, sets, {1}); ==> the index 9 is outside `sets`
      constraint cover(C, sets); ==> takes the chosen indices, a list of sets, and the set to cover
      constraint table([|C|], [[1], [1, 2]]); ==> needs 1 entry here, but row 2 has 2
      constraint cumulative([1, 2], [1], [1, 1], 1); ==> has 2 starts, but `[1]` has 1 entry
      constraint cumulative([1], [0.5], [1], 1); ==> takes its durations as a list of integers
      """)
  void aMistakeIsNamed(String statements, String message) {
    assertThat(Models.onlyError(SETS + statements).message()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cover(C, sets, 1..3)",
        "union(sets[i] for i in C) = 1..3",
        "forall e in 1..3: exists i in C: e in sets[i]"
      })
  void aCoverInAnyFormBoundsItsCostAndShaves(String cover) {
    String model =
        "param sets = [{1, 2}, {2, 3}, {1, 3}, {1}]; param cost = [10, 10, 10, 19]; set C of 1..4; int total in 0..99;"
            + "constraint covered: "
            + cover
            + "; constraint total = sum(cost[i] for i in C);";
    Findings open = Findings.of(Analysis.reduced(Models.program(model), Budget.unlimited()));
    IntTerm total = (IntTerm) open.analysis().ground().model().variables().get(1).term();
    assertThat(open.bounds().domain(total).min()).isEqualTo(15);
    assertThat(
            ReasonText.of(
                total, open.analysis().ground(), open.analysis().reduction(), open.bounds(), 9))
        .map(Sentence::text)
        .anyMatch(
            text ->
                text.startsWith("`total` is at least `15`: `covered`")
                    && text.endsWith("all added up."));

    Findings capped =
        Findings.of(
            Analysis.reduced(
                Models.program(model + "constraint total <= 25;"), Budget.unlimited()));
    assertThat(
            capped.bounds().possible(capped.analysis().ground().model().variables().get(0).term()))
        .isEqualTo(IntSet.range(1, 3));
  }

  @Test
  void nvalueIsBoundedAsACover() {
    assertThat(
            Models.onlyError(
                    "int x[1..5] in 1..9; constraint forall i in 1..5: x[i] in {i, i mod 5 + 1}; constraint nvalue(x) <= 2;")
                .message())
        .isEqualTo(
            "`nvalue(x)` must be at most 2, but the other constraints together make it at least 3");
  }

  @Test
  void anUndefinedObjectiveIsNoSolution() {
    assertThat(Models.solutions("set S of 1..2; minimize min(S);")).hasSize(3);
    assertThat(Models.findings("set S of 1..2 size 1; minimize min(S);").problems()).isEmpty();
  }
}
