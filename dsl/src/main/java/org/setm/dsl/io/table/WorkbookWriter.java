package org.setm.dsl.io.table;

import com.google.common.xml.XmlEscapers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/** Writes tables as the sheets of an {@code .xlsx} file (ECMA-376, part 1). */
public final class WorkbookWriter {
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_CELL = 32_767;

  /** What XML cannot hold, and the start of text that would be read as the escape for it. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4}_)");

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder types = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();

  private WorkbookWriter() {}

  /** If a table is more than a sheet can hold, the error is at {@code mention}. */
  public static byte[] write(List<Table> tables, Span mention) {
    tables.forEach(table -> checkSize(table, mention));
    return new WorkbookWriter().packed(tables);
  }

  private static void checkSize(Table table, Span mention) {
    if (table.rows().size() >= MOST_ROWS
        || table.columns() > MOST_COLUMNS
        || table.rows().stream()
            .flatMap(List::stream)
            .anyMatch(field -> field.text().length() > LONGEST_CELL)) {
      throw new ProblemException(
          Code.TOO_LARGE,
          mention,
          "`"
              + table.name()
              + "` does not fit in a sheet, which has 1,048,576 rows, 16,384 columns and 32,767 characters in a cell; write `.csv` or `.json`");
    }
  }

  private byte[] packed(List<Table> tables) {
    Styles styles = new Styles();
    Map<String, Integer> strings = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    for (Table table : tables) {
      int number = parts.size() + 1;
      add(
          "worksheets/sheet" + number,
          "worksheet",
          new SheetWriter(
                  table, styles, text -> strings.computeIfAbsent(text, key -> strings.size()))
              .xml());
      sheets.append(
          "<sheet name=\""
              + escaped(table.sheet())
              + "\" sheetId=\""
              + number
              + "\" r:id=\"rId"
              + number
              + "\"/>");
    }
    add("styles", "styles", styles.xml());
    add(
        "sharedStrings",
        "sharedStrings",
        strings.keySet().stream()
            .map(text -> "<si><t xml:space=\"preserve\">" + escaped(text) + "</t></si>")
            .collect(Collectors.joining("", "<sst xmlns=\"" + MAIN + "\">", "</sst>")));
    Map<String, String> all = new LinkedHashMap<>();
    all.put(
        "[Content_Types].xml",
        "<Types xmlns=\""
            + PACKAGE
            + "content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
            + type("workbook", "sheet.main")
            + types
            + "</Types>");
    all.put("_rels/.rels", relationships(relation(1, "officeDocument", "xl/workbook")));
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns=\""
            + MAIN
            + "\" xmlns:r=\""
            + RELATIONS
            + "\"><bookViews><workbookView/></bookViews><sheets>"
            + sheets
            + "</sheets></workbook>");
    all.put("xl/_rels/workbook.xml.rels", relationships(relations.toString()));
    all.putAll(parts);
    return zipped(all);
  }

  private void add(String name, String kind, String xml) {
    parts.put("xl/" + name + ".xml", xml);
    types.append(type(name, kind));
    relations.append(relation(parts.size(), kind, name));
  }

  private static String type(String name, String kind) {
    return "<Override PartName=\"/xl/" + name + ".xml\" ContentType=\"" + TYPE + kind + "+xml\"/>";
  }

  private static String relation(int number, String kind, String target) {
    return "<Relationship Id=\"rId"
        + number
        + "\" Type=\""
        + RELATIONS
        + "/"
        + kind
        + "\" Target=\""
        + target
        + ".xml\"/>";
  }

  private static String relationships(String all) {
    return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + all + "</Relationships>";
  }

  private static byte[] zipped(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(
            ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + part.getValue())
                .getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  static String escaped(String text) {
    return XmlEscapers.xmlAttributeEscaper()
        .escape(
            UNWRITABLE
                .matcher(text)
                .replaceAll(
                    found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
  }
}
