package org.setm.dsl.io.table;

import com.google.common.html.HtmlEscapers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.setm.dsl.parse.Names;

/** Writes tables as one web page, which loads nothing and runs nothing. */
public final class HtmlWriter {
  /** In characters: what fits across a sheet of A4 or Letter paper, upright and on its side. */
  private static final int PORTRAIT = 110;

  private static final int LANDSCAPE = 176;

  /** Longer text is wrapped. */
  private static final int WIDEST = 40;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      body{margin:24px;font:14px/1.35 system-ui,sans-serif;color:#1f2328;background:#fff}
      h1{margin:0;font-size:1.5em}
      h2{margin:1.2em 0 .4em;font-size:1.15em;break-after:avoid}
      p{margin:.3em 0;color:#59636e}
      section{display:inline-block;vertical-align:top;margin-right:2.5em}
      table{border-collapse:collapse;margin-bottom:1em}
      th,td{border:1px solid #b6bec7;padding:.2em .5em;max-width:40ch;text-align:left;vertical-align:top;overflow-wrap:break-word}
      th{background:#eef1f4;font-weight:600}
      thead th{position:sticky;top:0}
      tr{break-inside:avoid}
      .number{text-align:right;font-variant-numeric:tabular-nums}
      thead .number,.choice{text-align:center}
      @page{size:%2$s;margin:10mm}
      @media print{
      body{margin:0;font-size:8pt;print-color-adjust:exact;-webkit-print-color-adjust:exact}
      th,td{padding:.15em .25em}
      thead th{position:static}
      section.long{display:block;margin:0}
      }
      </style>
      <h1>%1$s</h1>
      <p>%3$s</p>
      """;

  /** A table with more rows may run over the end of a page. */
  private static final int SHORT = 25;

  private HtmlWriter() {}

  public static byte[] write(String title, String summary, List<Table> tables) {
    boolean wide = tables.stream().anyMatch(table -> bands(table, PORTRAIT).size() > 1);
    StringBuilder page =
        new StringBuilder(
            HEAD.formatted(escaped(title), wide ? "landscape" : "auto", escaped(summary)));
    for (Table table : tables) {
      List<List<Integer>> bands = bands(table, LANDSCAPE);
      page.append(
          table.rows().size() * bands.size() > SHORT ? "<section class=\"long\">" : "<section>");
      page.append("<h2>").append(escaped(table.name())).append("</h2>\n");
      for (List<Integer> band : bands) {
        page.append("<table>\n<thead>");
        row(page, table.header(), band, Integer.MAX_VALUE, "col");
        page.append("</thead>\n<tbody>\n");
        table.rows().forEach(row -> row(page, row, band, table.labelColumns(), "row"));
        page.append("</tbody>\n</table>\n");
      }
      page.append("</section>\n");
    }
    return page.append("</html>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Paper cuts off what is too wide, so the columns go in even bands that each repeat the labels.
   */
  private static List<List<Integer>> bands(Table table, int room) {
    int[] widths =
        IntStream.range(0, table.columns())
            .map(column -> Math.min(WIDEST, table.width(column)) + 1)
            .toArray();
    int labels = table.labelColumns();
    int free = Math.max(WIDEST, room - Arrays.stream(widths, 0, labels).sum());
    int total = Arrays.stream(widths, labels, widths.length).sum();
    double share = Math.max(1, total / Math.max(1, Math.ceil(total / (double) free)));
    List<List<Integer>> bands = new ArrayList<>();
    int used = 0;
    for (int column = labels; column < widths.length; column++) {
      if (bands.isEmpty() || used >= share || used + widths[column] > free) {
        bands.add(new ArrayList<>(IntStream.range(0, labels).boxed().toList()));
        used = 0;
      }
      bands.get(bands.size() - 1).add(column);
      used += widths[column];
    }
    return bands;
  }

  private static void row(
      StringBuilder page, List<Field> row, List<Integer> columns, int headers, String scope) {
    page.append("<tr>");
    for (int column : columns) {
      Field field = column < row.size() ? row.get(column) : Field.BLANK;
      String colour = field.colour();
      page.append(column < headers ? "<th scope=\"" + scope + "\"" : "<td")
          .append(field.kind() == Field.Kind.NUMBER ? " class=\"number\"" : "")
          .append(colour.isEmpty() ? "" : " class=\"choice\" style=\"background:#" + colour + "\"")
          .append('>')
          .append(escaped(field.text()))
          .append(column < headers ? "</th>" : "</td>");
    }
    page.append("</tr>\n");
  }

  private static String escaped(String text) {
    return HtmlEscapers.htmlEscaper().escape(Names.printable(text));
  }
}
