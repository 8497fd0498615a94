package org.setm.server.output;

import java.util.Locale;

/** A catalogue as one picture, filled row by row. Lengths are in cells. */
final class SvgPage implements CataloguePage {
  private static final int ROW_WIDTH = 56;
  private static final int LEAST_WIDTH = 24;
  private static final int SIZE_ROOM = 120;

  private final String title;
  private long left = 1;
  private long top = 3;
  private long right = LEAST_WIDTH;
  private long bottom = top;

  SvgPage(String title) {
    this.title = TilingPicture.escaped(title);
  }

  @Override
  public String head() {
    String size =
        String.format(
            Locale.ROOT,
            "width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\"",
            right * PIXELS,
            bottom * PIXELS,
            right,
            bottom);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" "
        + size
        + " ".repeat(SIZE_ROOM - size.length())
        + ">\n<title>"
        + title
        + "</title>\n<style>"
        + TilingPicture.STYLE
        + "</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n";
  }

  @Override
  public String entry(String caption, TilingPicture picture) {
    if (left > 1 && left + picture.width() > ROW_WIDTH) {
      left = 1;
      top = bottom;
    }
    String group =
        "<g transform=\"translate(" + left + " " + top + ")\">" + picture.elements() + "</g>\n";
    right = Math.max(right, left + picture.width() + 1);
    bottom = Math.max(bottom, top + picture.height() + 1);
    left += picture.width() + 2;
    return group;
  }

  @Override
  public String foot(String summary) {
    return "<text x=\"1\" y=\"1.4\" font-size=\".9\" font-weight=\"bold\">"
        + title
        + "</text>\n<text x=\"1\" y=\"2.4\">"
        + TilingPicture.escaped(summary)
        + "</text>\n</svg>\n";
  }
}
