package org.setm.server.output;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.report.Tiling;

/** A tiling as an editor gets it, laid out and ready to draw. */
final class TilingView {
  private TilingView() {}

  static Map<String, @Nullable Object> of(Tiling tiling) {
    Map<String, @Nullable Object> view =
        Json.object("box", tiling.box().stream().map(String::valueOf).toList());
    if (TilingLayout.canDraw(tiling.box())) {
      TilingLayout layout = new TilingLayout(tiling);
      view.put(
          "drawing",
          Json.object(
              "rows",
              layout.rows,
              "columns",
              layout.columns,
              "pieces",
              pieces(tiling, layout),
              "layers",
              IntStream.range(0, layout.layers).mapToObj(n -> layer(layout, n)).toList()));
    }
    return view;
  }

  private static List<?> pieces(Tiling tiling, TilingLayout layout) {
    return IntStream.range(0, layout.pieceCount())
        .mapToObj(
            n ->
                Json.object(
                    "label", tiling.pieces().get(n).label(),
                    "mark", layout.mark(n),
                    "colour", layout.colour(n),
                    "cells",
                        Arrays.stream(tiling.pieces().get(n).cells().toArray()).boxed().toList()))
        .toList();
  }

  private static List<?> layer(TilingLayout layout, int layer) {
    return Patch.allOf(layout, layer).stream()
        .map(
            patch ->
                Json.object(
                    "piece", patch.piece(),
                    "outline", patch.outline(),
                    "row", patch.row(),
                    "column", patch.column()))
        .toList();
  }
}
