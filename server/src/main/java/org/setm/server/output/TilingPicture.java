package org.setm.server.output;

import java.util.List;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.Tiling;

/** One solution's tilings under a caption, as SVG elements. Lengths are in cells. */
record TilingPicture(String elements, int width, int height) {
  static final String STYLE =
      "svg{font-family:sans-serif;font-size:.6px;fill:#1f2328}"
          + ".layer rect{fill:#f3f4f6;stroke:#c4c8ce;stroke-width:.04}"
          + ".layer path{stroke:#1f2328;stroke-width:.08;stroke-linejoin:round}"
          + ".layer text{font-size:.5px;text-anchor:middle}"
          + "text{text-rendering:geometricPrecision}";

  /** Layers go on in a new row beyond this width. */
  private static final int WIDTH = 48;

  /** An SVG text cannot be measured here, so this is a generous guess at one character. */
  private static final double LETTER = 0.4;

  static TilingPicture of(String caption, List<Tiling> tilings) {
    StringBuilder svg = new StringBuilder();
    int width = text(svg, caption, 0);
    int top = 1;
    for (Tiling tiling : tilings) {
      TilingLayout layout = new TilingLayout(tiling);
      int abreast = Math.min(layout.layers, Math.max(1, WIDTH / (layout.columns + 1)));
      for (int layer = 0; layer < layout.layers; layer++) {
        int left = layer % abreast * (layout.columns + 1);
        layer(svg, layout, layer, left, top + layer / abreast * (layout.rows + 1));
      }
      width = Math.max(width, abreast * (layout.columns + 1) - 1);
      top += (layout.layers + abreast - 1) / abreast * (layout.rows + 1) - 1;
      for (String line : layout.legend()) {
        width = Math.max(width, text(svg, line, top++));
      }
      top++;
    }
    return new TilingPicture(svg.toString(), width, top - 1);
  }

  /** Safe as the content of an element or of a quoted attribute, in XML and in HTML. */
  static String escaped(String text) {
    return Names.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\x{FFFE}\\x{FFFF}]", "?");
  }

  /** Returns its width. */
  private static int text(StringBuilder svg, String line, int top) {
    svg.append("<text y=\"" + top + ".7\">" + escaped(line) + "</text>");
    return (int) Math.ceil(LETTER * line.chars().map(c -> c < 0x500 ? 1 : 2).sum());
  }

  private static void layer(StringBuilder svg, TilingLayout layout, int layer, int left, int top) {
    svg.append("<g class=\"layer\" transform=\"translate(" + left + " " + top + ")\">");
    svg.append("<rect width=\"" + layout.columns + "\" height=\"" + layout.rows + "\"/>");
    for (Patch patch : Patch.allOf(layout, layer)) {
      svg.append("<path fill=\"" + layout.webColour(patch.piece()) + "\" d=\"");
      svg.append(patch.outline()).append("\"/>");
      svg.append("<text x=\"" + patch.column() + ".5\" y=\"" + patch.row() + ".68\">");
      svg.append(escaped(layout.mark(patch.piece()))).append("</text>");
    }
    svg.append("</g>");
  }
}
