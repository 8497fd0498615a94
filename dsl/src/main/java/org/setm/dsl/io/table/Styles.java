package org.setm.dsl.io.table;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The cell formats of a workbook, numbered as they are first used. */
final class Styles {
  /** {@code isText} keeps what a person types into the cell as text, too. */
  record Style(boolean bold, String colour, boolean isText, String alignment) {}

  /** The built-in number format {@code @}. */
  private static final int TEXT_FORMAT = 49;

  private final Map<Style, Integer> formats = new LinkedHashMap<>();
  private final Map<String, Integer> conditional = new LinkedHashMap<>();

  /** Format 0 is the default. */
  int indexOf(Style style) {
    formats.putIfAbsent(style, formats.size() + 1);
    return requireNonNull(formats.get(style));
  }

  /** The format that a conditional rule gives a colour with. */
  int conditional(String colour) {
    conditional.putIfAbsent(colour, conditional.size());
    return requireNonNull(conditional.get(colour));
  }

  String xml() {
    List<String> colours =
        formats.keySet().stream()
            .map(Style::colour)
            .filter(one -> !one.isEmpty())
            .distinct()
            .toList();
    StringBuilder xml =
        new StringBuilder("<styleSheet xmlns=\"" + WorkbookWriter.MAIN + "\"><fonts count=\"2\">");
    for (String weight : List.of("", "<b/>")) {
      xml.append(
          "<font>" + weight + "<sz val=\"11\"/><name val=\"Calibri\"/><family val=\"2\"/></font>");
    }
    // Excel takes the first two fills to be these, whatever a file says.
    xml.append(
        "</fonts><fills count=\""
            + (colours.size() + 2)
            + "\"><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill>");
    colours.forEach(colour -> xml.append(fill(colour)));
    xml.append(
        "</fills><borders count=\"2\"><border><left/><right/><top/><bottom/><diagonal/></border><border>");
    for (String side : List.of("left", "right", "top", "bottom")) {
      xml.append("<" + side + " style=\"thin\"><color rgb=\"FFB6BEC7\"/></" + side + ">");
    }
    String plain = "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"";
    xml.append(
        "<diagonal/></border></borders><cellStyleXfs count=\"1\">" + plain + "/></cellStyleXfs>");
    xml.append("<cellXfs count=\"" + (formats.size() + 1) + "\">" + plain + " xfId=\"0\"/>");
    for (Style style : formats.keySet()) {
      xml.append(
          String.format(
              Locale.ROOT,
              "<xf numFmtId=\"%d\" fontId=\"%d\" fillId=\"%d\" borderId=\"1\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"><alignment horizontal=\"%s\"/></xf>",
              style.isText ? TEXT_FORMAT : 0,
              style.bold ? 1 : 0,
              style.colour.isEmpty() ? 0 : colours.indexOf(style.colour) + 2,
              style.alignment));
    }
    xml.append(
        "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>");
    xml.append("<dxfs count=\"" + conditional.size() + "\">");
    conditional.keySet().forEach(colour -> xml.append("<dxf>" + fill(colour) + "</dxf>"));
    return xml.append("</dxfs></styleSheet>").toString();
  }

  /** A cell shows the foreground of a solid fill, and a conditional format its background. */
  private static String fill(String colour) {
    return "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF"
        + colour
        + "\"/><bgColor rgb=\"FF"
        + colour
        + "\"/></patternFill></fill>";
  }
}
