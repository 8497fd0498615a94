package org.setm.server.output;

import java.util.List;
import java.util.stream.IntStream;
import org.setm.dsl.report.Tiling;

/** Tilings as comment lines, with as many layers side by side as fit. */
public final class TilingText {
  private static final int WIDTH = 77;
  private static final int GAP = 3;

  private final TilingLayout layout;
  private final boolean coloured;
  private final int markWidth;
  private final int layerWidth;
  private final StringBuilder text = new StringBuilder();

  private TilingText(TilingLayout layout, boolean coloured) {
    this.layout = layout;
    this.coloured = coloured;
    markWidth =
        IntStream.range(0, layout.pieceCount()).map(p -> layout.mark(p).length()).max().orElse(1);
    layerWidth = Math.max(layout.columns * (markWidth + 1), heading(layout.layers - 1).length());
  }

  public static String of(List<Tiling> tilings, boolean coloured) {
    return String.join(
        "//\n",
        tilings.stream()
            .map(
                tiling ->
                    TilingLayout.canDraw(tiling.box())
                        ? new TilingText(new TilingLayout(tiling), coloured).draw()
                        : "// (" + TilingLayout.tooLarge(tiling.box()) + ")\n")
            .toList());
  }

  private String draw() {
    int abreast = Math.max(1, (WIDTH + GAP) / (layerWidth + GAP));
    for (int first = 0; first < layout.layers; first += abreast) {
      band(first, Math.min(layout.layers, first + abreast));
    }
    layout.legend().forEach(this::line);
    return text.toString();
  }

  private void band(int first, int end) {
    if (layout.layers > 1) {
      StringBuilder headings = new StringBuilder();
      for (int layer = first; layer < end; layer++) {
        headings.append(padded(heading(layer), layerWidth + GAP));
      }
      line(headings.toString());
    }
    for (int row = 0; row < layout.rows; row++) {
      StringBuilder cells = new StringBuilder();
      for (int layer = first; layer < end; layer++) {
        for (int column = 0; column < layout.columns; column++) {
          cells.append(cell(layout.owner(layer, row, column)));
        }
        cells.append(" ".repeat(layerWidth + GAP - layout.columns * (markWidth + 1)));
      }
      line(cells.toString());
    }
  }

  private String cell(int piece) {
    if (piece == TilingLayout.NOBODY) {
      return padded(".", markWidth + 1);
    }
    String mark = padded(layout.mark(piece), markWidth + 1);
    return coloured
        ? "\033[38;5;16;48;5;" + layout.terminalColour(piece) + "m" + mark + "\033[0m"
        : mark;
  }

  private void line(String content) {
    text.append("// ").append(content.stripTrailing()).append('\n');
  }

  private static String heading(int layer) {
    return "layer " + (layer + 1);
  }

  private static String padded(String content, int width) {
    return content + " ".repeat(width - content.length());
  }
}
