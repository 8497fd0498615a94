package org.setm.server.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.setm.dsl.report.Tiling;
import org.setm.engine.base.IntSet;

class TilingDrawingTest {
  @Test
  void aSolidIsCutAcrossItsShortestSide() {
    Tiling tiling = new Tiling(List.of(3L, 3L, 2L), List.of(piece("A", 1, 2, 3), piece("B", 18)));

    assertThat(TilingText.of(List.of(tiling), false))
        .isEqualTo(
            """
            // layer 1   layer 2
            // A A .     A . .
            // . . .     . . .
            // . . .     . . B
            """);
  }

  @Test
  void labelsThatDoNotFitAreNumberedPrintableAndCut() {
    Tiling tiling =
        new Tiling(List.of(1L, 2L), List.of(piece("\033c", 1), piece("x".repeat(99), 2)));

    assertThat(TilingText.of(List.of(tiling), false))
        .isEqualTo("// 1 2\n// 1 = <U+001B>c\n// 2 = " + "x".repeat(39) + "…\n");
  }

  @Test
  void colourEndsWithEachCell() {
    Tiling tiling = new Tiling(List.of(1L, 2L), List.of(piece("A", 1)));

    assertThat(TilingText.of(List.of(tiling), true))
        .isEqualTo("// \033[38;5;16;48;5;210mA \033[0m.\n");
    assertThat(new TilingLayout(tiling).webColour(0)).isEqualTo("#ff8787");
  }

  @Test
  void neighboursDifferThoughThereAreMorePiecesThanColours() {
    List<Tiling.Piece> squares = IntStream.range(0, 36).mapToObj(n -> piece("", n + 1)).toList();
    TilingLayout layout = new TilingLayout(new Tiling(List.of(3L, 12L), squares));

    for (int n = 0; n < 24; n++) {
      int beside = n % 12 == 11 ? n - 1 : n + 1;
      assertThat(layout.colour(n)).isNotIn(layout.colour(beside), layout.colour(n + 12));
    }
  }

  @Test
  void anOutlineGoesRoundAHoleAndEachPartHasItsOwn() {
    assertThat(patches(piece("O", 1, 2, 3, 4, 6, 7, 8, 9)))
        .extracting(Patch::outline)
        .containsExactly("M0 0h3v3h-3v-3zM1 2h1v-1h-1v1z");
    assertThat(patches(piece("S", 1, 5)))
        .containsExactly(
            new Patch(0, "M0 0h1v1h-1v-1z", 0, 0), new Patch(0, "M1 1h1v1h-1v-1z", 1, 1));
  }

  @Test
  void aHugeBoxIsOnlyNamed() {
    Tiling tiling = new Tiling(List.of(1L << 40, 1L << 40), List.of(piece("A", 1)));

    assertThat(TilingText.of(List.of(tiling), false)).contains("too large to draw");
    assertThat(TilingView.of(tiling)).containsOnlyKeys("box");
  }

  private static List<Patch> patches(Tiling.Piece piece) {
    return Patch.allOf(new TilingLayout(new Tiling(List.of(3L, 3L), List.of(piece))), 0);
  }

  private static Tiling.Piece piece(String label, long... cells) {
    return new Tiling.Piece(label, IntSet.of(cells));
  }
}
