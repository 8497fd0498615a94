package org.setm.dsl.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.setm.dsl.source.Sheet;

/** Writes one table as a worksheet. */
final class SheetWriter {
  private static final String HEADER_COLOUR = "EEF1F4";
  private static final int NARROWEST = 5;
  private static final int WIDEST = 60;
  private static final int PORTRAIT = 90;

  /** A sheet that is any wider is not shrunk to the width of a page. */
  private static final int ONE_PAGE = 260;

  /** A spreadsheet rounds a longer number, so that is stored as text. */
  private static final int MOST_DIGITS = 15;

  private static final int MOST_RULES = 64;
  private static final int LONGEST_LIST = 255;

  private final Table table;
  private final Styles styles;
  private final ToIntFunction<String> strings;
  private final StringBuilder xml = new StringBuilder();

  SheetWriter(Table table, Styles styles, ToIntFunction<String> strings) {
    this.table = table;
    this.styles = styles;
    this.strings = strings;
  }

  String xml() {
    int[] widths =
        IntStream.range(0, table.columns())
            .map(column -> Math.max(NARROWEST, Math.min(WIDEST, table.width(column) * 11 / 10 + 3)))
            .toArray();
    int total = Arrays.stream(widths).sum();
    int labels = table.labelColumns();
    xml.append(
        "<worksheet xmlns=\""
            + WorkbookWriter.MAIN
            + "\"><sheetPr><pageSetUpPr fitToPage=\""
            + (total <= ONE_PAGE ? 1 : 0)
            + "\"/></sheetPr>");
    xml.append(
        "<dimension ref=\"A1:" + Sheet.cellName(table.rows().size() + 1, widths.length) + "\"/>");
    xml.append(
        "<sheetViews><sheetView workbookViewId=\"0\"><pane"
            + (labels > 0 ? " xSplit=\"" + labels + "\"" : ""));
    xml.append(
        " ySplit=\"1\" topLeftCell=\""
            + Sheet.cellName(2, labels + 1)
            + "\" activePane=\""
            + (labels > 0 ? "bottomRight" : "bottomLeft"));
    xml.append("\" state=\"frozen\"/></sheetView></sheetViews><cols>");
    for (int column = 1; column <= widths.length; column++) {
      xml.append(
          "<col min=\""
              + column
              + "\" max=\""
              + column
              + "\" width=\""
              + widths[column - 1]
              + "\" customWidth=\"1\"/>");
    }
    xml.append("</cols><sheetData>");
    row(1, table.header(), widths.length);
    for (int i = 0; i < table.rows().size(); i++) {
      row(i + 2, table.rows().get(i), labels);
    }
    xml.append("</sheetData>");
    choices();
    xml.append(
        "<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.6\" bottom=\"0.6\" header=\"0.3\" footer=\"0.3\"/>");
    xml.append(
        "<pageSetup orientation=\""
            + (total > PORTRAIT ? "landscape" : "portrait")
            + "\" fitToHeight=\"0\"/>");
    return xml.append("</worksheet>").toString();
  }

  private void row(int number, List<Field> row, int headers) {
    xml.append("<row r=\"").append(number).append("\">");
    for (int column = 0; column < row.size(); column++) {
      Field field = row.get(column);
      boolean isHeader = column < headers;
      boolean isText =
          field.kind() == Field.Kind.TEXT
              || (field.kind() == Field.Kind.NUMBER
                  && new BigDecimal(field.text()).precision() > MOST_DIGITS);
      boolean centred =
          !field.choices().isEmpty() || (number == 1 && column >= table.labelColumns());
      int style =
          styles.indexOf(
              new Styles.Style(
                  isHeader,
                  isHeader ? HEADER_COLOUR : field.colour(),
                  isText,
                  centred ? "center" : "general"));
      xml.append("<c r=\"")
          .append(Sheet.cellName(number, column + 1))
          .append("\" s=\"")
          .append(style);
      if (field.text().isEmpty()) {
        xml.append("\"/>");
      } else if (field.kind() == Field.Kind.TRUTH) {
        xml.append("\" t=\"b\"><v>").append(field.text().equals("true") ? 1 : 0).append("</v></c>");
      } else if (isText) {
        xml.append("\" t=\"s\"><v>").append(strings.applyAsInt(field.text())).append("</v></c>");
      } else {
        xml.append("\"><v>").append(field.text()).append("</v></c>");
      }
    }
    xml.append("</row>");
  }

  /** Where all the values are of one enum, a cell offers them in a list, and its colour follows. */
  private void choices() {
    List<Field> values =
        table.rows().stream()
            .flatMap(row -> row.stream().skip(table.labelColumns()))
            .filter(field -> !field.text().isEmpty())
            .toList();
    List<String> choices = values.isEmpty() ? List.of() : values.get(0).choices();
    if (choices.isEmpty()
        || choices.size() > MOST_RULES
        || choices.stream().anyMatch(one -> one.length() > LONGEST_LIST)
        || !values.stream().allMatch(field -> field.choices().equals(choices))) {
      return;
    }
    String first = Sheet.cellName(2, table.labelColumns() + 1);
    String area = first + ":" + Sheet.cellName(table.rows().size() + 1, table.columns());
    xml.append("<conditionalFormatting sqref=\"" + area + "\">");
    for (int i = 0; i < choices.size(); i++) {
      xml.append(
          "<cfRule type=\"expression\" dxfId=\""
              + styles.conditional(Palette.colour(i))
              + "\" priority=\""
              + (i + 1)
              + "\"><formula>");
      xml.append(
          WorkbookWriter.escaped(
                  "EXACT(" + first + ",\"" + choices.get(i).replace("\"", "\"\"") + "\")")
              + "</formula></cfRule>");
    }
    xml.append("</conditionalFormatting>");
    String list = String.join(",", choices);
    if (list.length() <= LONGEST_LIST
        && choices.stream().allMatch(one -> one.matches("\\p{L}[\\p{L}\\p{M}\\p{N}_ -]*"))) {
      xml.append(
          "<dataValidations count=\"1\"><dataValidation type=\"list\" allowBlank=\"1\" sqref=\""
              + area
              + "\"><formula1>");
      xml.append(
          WorkbookWriter.escaped("\"" + list + "\"")
              + "</formula1></dataValidation></dataValidations>");
    }
  }
}
