package org.setm.dsl.ground;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.testing.Models;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;

class TilingsTest {
  private static final String TWISTS =
      "param left = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]]; param right = [[0, 0, 1], [1, 0, 1], [1, 1, 1], [1, 1, 0]];";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      placed(S, [[0, 0], [0, 1]], [2, 3]) ==> 7
      placed(S, [[5, 5], [5, 6], [5, 7], [6, 5]], [2, 3]) ==> 4
      placed(S, [[0, 0], [0, 1], [1, 0]], [2, 2, 2]) ==> 24
      placed(S, left, [2, 2, 2]) ==> 12
      placed(S, left, [2, 2, 2]) and placed(S, right, [2, 2, 2]) ==> 0
      placed(S, left, [2, 4]) ==> 0
      not placed(S, [[0, 0]], [2, 4]) ==> 248
      placed(S, [[0, 0], [0, 1]], [2, 4]) and 1 not in S ==> 8
      canonical([S], [[[0, 0]]], [2, 2, 2]) ==> 22
      canonical([S], [left], [2, 2, 2]) ==> 23
      """)
  void countsAsGeometryDoes(String condition, int count) {
    assertThat(Models.solutions(TWISTS + "set S of 1..8; constraint " + condition + ";"))
        .hasSize(count);
  }

  @Test
  void cellsCountFromOneWithTheLastCoordinateFastest() {
    assertThat(
            Models.solutions(
                "set S of 1..6; constraint placed(S, [[0, 0], [1, 0], [2, 0]], [2, 3]);"))
        .containsExactlyInAnyOrder("S = {1, 2, 3}", "S = {4, 5, 6}");
  }

  @Test
  void canonicalKeepsTheLeastImage() {
    assertThat(
            Models.solutions(
                "param bar = [[0, 0], [0, 1]]; set P[1..2] of 1..4; constraint forall p in 1..2: placed(P[p], bar, [2, 2]); constraint partition(P, 1..4) and canonical(P, [bar, bar], [2, 2]);"))
        .containsExactly("P = [{1, 2}, {3, 4}]");
  }

  @Test
  void placedNarrowsToWhatItsCopiesShare() {
    Findings findings =
        Findings.of(
            Analysis.reduced(
                Models.program(
                    "set S of 1..4; constraint placed(S, [[0, 0], [0, 1], [0, 2]], [1, 4]);"),
                Budget.unlimited()));
    assertThat(
            findings
                .bounds()
                .of((SetTerm) findings.analysis().ground().model().variables().get(0).term()))
        .isEqualTo(new SetBounds(IntSet.range(2, 3), IntSet.range(1, 4), 3, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      placed(S, [[0, 0], [0, 0]], [2, 2]) ==> has the cell [0, 0] twice
      placed(S, [[0]], [2, 2]) ==> each cell of a shape has 2 or 3 coordinates, but here there is 1
      placed(S, [[0, 0]], [2, 0]) ==> the sides of a box are at least 1
      placed(S, [[0, 0]], [99999, 99999]) ==> a box has at most 100,000 cells
      placed(S, [[0, |S|]], [2, 2]) ==> must be constant
      placed(S, [0, 0], [2, 2]) ==> a shape is a list of coordinate lists
      canonical([S, S], [[[0, 0]]], [2, 2]) ==> has 2 pieces, but `[[[0, 0]]]` has 1 shape
      """)
  void aMistakeIsNamed(String condition, String message) {
    assertThat(Models.onlyError("set S of 1..4; constraint " + condition + ";").message())
        .contains(message);
  }
}
