package org.setm.server.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.setm.dsl.source.Sheet;

/** Writes workbooks for tests. It stores a cell as Excel would if a person typed its text. */
public final class Xlsx {
  private static final String TYPES =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<String> formats = new ArrayList<>(List.of("0", "14", "20"));
  private final StringBuilder tabs = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private boolean from1904;
  private boolean inline;

  public Xlsx from1904(boolean wanted) {
    from1904 = wanted;
    return this;
  }

  public Xlsx inlineStrings(boolean wanted) {
    inline = wanted;
    return this;
  }

  /** Rows are parted by ¶ and cells by commas. See {@link #cell} for what a cell can be. */
  public Xlsx sheet(String name, String table, String... merged) {
    return sheet(
        name,
        Arrays.stream(table.split("¶", -1)).map(row -> List.of(row.split(",", -1))).toList(),
        merged);
  }

  public Xlsx sheet(String name, List<List<String>> rows, String... merged) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r=\"" + row + "\">");
      for (int column = 1; column <= rows.get(row - 1).size(); column++) {
        xml.append("<c r=\"" + Sheet.cellName(row, column) + "\"");
        xml.append(cell(rows.get(row - 1).get(column - 1))).append("</c>");
      }
      xml.append("</row>");
    }
    xml.append("</sheetData><mergeCells>");
    Arrays.stream(merged).forEach(area -> xml.append("<mergeCell ref=\"" + area + "\"/>"));
    int number = parts.size() + 1;
    parts.put("xl/worksheets/sheet" + number + ".xml", xml + "</mergeCells></worksheet>");
    tabs.append("<sheet name=\"" + escaped(name) + "\" r:id=\"s" + number + "\"/>");
    links.append(link("s" + number, "worksheet", "worksheets/sheet" + number + ".xml"));
    return this;
  }

  /**
   * {@code 0.5@0%} is a number with a format, or with the number of one. Text with a {@code >} is
   * the XML that follows {@code <c}. An apostrophe in front keeps a number as text.
   */
  private String cell(String text) {
    if (text.isEmpty()) {
      return ">";
    } else if (text.contains("</")) {
      return " " + text;
    } else if (text.contains("@")) {
      formats.add(text.substring(text.indexOf('@') + 1));
      return number(text.substring(0, text.indexOf('@')), formats.size() - 1);
    } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      return number(Long.toString(ChronoUnit.DAYS.between(zero, LocalDate.parse(text))), 1);
    } else if (text.matches("\\d\\d:\\d\\d")) {
      return number(Double.toString(LocalTime.parse(text).toSecondOfDay() / 86_400.0), 2);
    } else if (text.matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?")) {
      // Excel writes 17 digits of the nearest binary fraction.
      BigDecimal binary = new BigDecimal(Double.parseDouble(text));
      return number(binary.round(new MathContext(17)).toString(), 0);
    } else if (text.equals("true") || text.equals("false")) {
      return " t=\"b\"><v>" + (text.equals("true") ? 1 : 0) + "</v>";
    }
    String run = "<t>" + escaped(text.replaceFirst("^'", "")) + "</t>";
    if (inline) {
      return " t=\"inlineStr\"><is>" + run + "</is>";
    }
    strings.add("<si>" + run + "</si>");
    return " t=\"s\"><v>" + (strings.size() - 1) + "</v>";
  }

  private static String number(String stored, int style) {
    return " s=\"" + style + "\"><v>" + stored + "</v>";
  }

  /** The XML of each part, by its name. */
  public Map<String, String> parts() {
    Map<String, String> all = new LinkedHashMap<>(parts);
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int i = 0; i < formats.size(); i++) {
      boolean builtIn = formats.get(i).matches("0|[1-9]\\d?");
      String id = builtIn ? formats.get(i) : Integer.toString(164 + i);
      if (!builtIn) {
        codes.append(
            "<numFmt numFmtId=\"" + id + "\" formatCode=\"" + escaped(formats.get(i)) + "\"/>");
      }
      styles.append("<xf numFmtId=\"" + id + "\"/>");
    }
    all.put(
        "xl/styles.xml",
        "<styleSheet><numFmts>"
            + codes
            + "</numFmts><cellStyleXfs><xf numFmtId=\"14\"/></cellStyleXfs><cellXfs>"
            + styles
            + "</cellXfs></styleSheet>");
    all.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\""
            + TYPES
            + "\"><workbookPr date1904=\""
            + from1904
            + "\"/><sheets>"
            + tabs
            + "</sheets><calcPr/></workbook>");
    all.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + links
            + link("a", "styles", "styles.xml")
            + link("b", "sharedStrings", "/xl/sharedStrings.xml")
            + "</Relationships>");
    all.put(
        "_rels/.rels",
        "<Relationships>" + link("a", "officeDocument", "xl/workbook.xml") + "</Relationships>");
    return all;
  }

  /** {@code edits} are pairs: a piece of XML, and what replaces it in any part. */
  public Path save(Path file, String... edits) {
    Map<String, String> all = parts();
    for (int i = 0; i < edits.length; i += 2) {
      String old = edits[i];
      String wanted = edits[i + 1];
      all.replaceAll((name, xml) -> xml.replace(old, wanted));
    }
    return write(file, zipped(all));
  }

  public static Path write(Path file, byte[] content) {
    try {
      return Files.write(file, content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static byte[] zipped(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  private static String link(String id, String kind, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + TYPES
        + "/"
        + kind
        + "\" Target=\""
        + target
        + "\"/>";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
