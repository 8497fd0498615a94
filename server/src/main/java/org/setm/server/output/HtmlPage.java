package org.setm.server.output;

import java.util.Locale;

/** A catalogue as a web page, of which a browser lays out only what is in view. */
final class HtmlPage implements CataloguePage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      body{display:flex;flex-direction:column;margin:24px;font-family:sans-serif;color:#1f2328;background:#fff}
      h1{order:-2;margin:0;font-size:1.3em}
      p{order:-1}
      main{display:flex;flex-wrap:wrap;gap:8px 24px}
      figure{flex:none;margin:0;content-visibility:auto;break-inside:avoid}
      svg{display:block}
      %2$s
      </style>
      <h1>%1$s</h1>
      <main>
      """;

  private final String title;

  HtmlPage(String title) {
    this.title = TilingPicture.escaped(title);
  }

  @Override
  public String head() {
    return HEAD.formatted(title, TilingPicture.STYLE);
  }

  @Override
  public String entry(String caption, TilingPicture picture) {
    int width = picture.width() + 1;
    int height = picture.height() + 1;
    return String.format(
        Locale.ROOT,
        "<figure style=\"width:%dpx;height:%dpx\"><svg role=\"img\" aria-label=\"%s\""
            + " viewBox=\"-.1 0 %d %d\">%s</svg></figure>\n",
        width * PIXELS,
        height * PIXELS,
        TilingPicture.escaped(caption),
        width,
        height,
        picture.elements());
  }

  @Override
  public String foot(String summary) {
    return "</main>\n<p>" + TilingPicture.escaped(summary) + "</p>\n</html>\n";
  }
}
