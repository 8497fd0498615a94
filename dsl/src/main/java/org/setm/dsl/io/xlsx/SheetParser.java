package org.setm.dsl.io.xlsx;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of one sheet. */
final class SheetParser {
  /**
   * What the sheets of a workbook share.
   *
   * @param recalculates whether it asks to be calculated when it is opened
   */
  record Shared(
      List<String> strings, List<NumberStyle> styles, Dates dates, boolean recalculates) {}

  private static final Value UNCALCULATED = new Value("=…", Value.Kind.UNCALCULATED);

  private final Shared shared;
  private final Xml xml;
  private final Grid grid;
  private int row = -1;
  private int column;

  /** The formulas, as long as each has 0 for its value. */
  private final List<Area> zeros = new ArrayList<>();

  private boolean calculated;

  SheetParser(Shared shared, Xml xml, Grid grid) {
    this.shared = shared;
    this.xml = xml;
    this.grid = grid;
  }

  Grid read() throws XMLStreamException, Unreadable {
    while (xml.nextWithin(0)) {
      if (xml.is("c")) {
        cell();
      } else if (xml.is("row")) {
        row = Area.at(xml.integer("r", row + 2) - 1, 0).top();
        column = 0;
        grid.hiddenRows.set(row, xml.flag("hidden"));
      } else if (xml.is("col") && xml.flag("hidden")) {
        int first = Area.at(0, xml.integer("min", 1) - 1).left();
        int end = Math.min(Area.COLUMNS, xml.integer("max", 0));
        grid.hiddenColumns.set(first, Math.max(first, end));
      } else if (xml.is("mergeCell")) {
        grid.merged.add(Area.parse(xml.attribute("ref")));
      } else if (xml.depth() == 2
          && !xml.is("sheetData")
          && !xml.is("cols")
          && !xml.is("mergeCells")) {
        xml.skip();
      }
    }
    // Programs that cannot calculate, such as XlsxWriter, store 0 for every formula.
    if (shared.recalculates && !calculated) {
      for (Area cell : zeros) {
        grid.set(cell.top(), cell.left(), UNCALCULATED);
      }
    }
    return grid;
  }

  private void cell() throws XMLStreamException, Unreadable {
    String reference = xml.attribute("r");
    Area place = reference.isEmpty() ? Area.at(row, column) : Area.parse(reference);
    column = place.left() + 1;
    String type = xml.attribute("t");
    int style = xml.integer("s", 0);
    String stored = null;
    boolean formula = false;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.is("v")) {
        stored = xml.text();
      } else if (xml.is("is")) {
        stored = xml.richText();
      } else {
        formula |= xml.is("f");
        xml.skip();
      }
    }
    boolean absent =
        stored == null || (stored.isBlank() && !type.equals("str") && !type.equals("inlineStr"));
    if (formula && !calculated && !absent) {
      zeros.add(place);
      calculated = !"0".equals(stored);
    }
    Value value =
        stored != null && !absent ? value(type, style, stored) : formula ? UNCALCULATED : null;
    if (value != null && !value.text().isBlank()) {
      grid.set(place.top(), place.left(), value);
    }
  }

  private Value value(String type, int style, String stored) throws Unreadable {
    return switch (type) {
      case "s" -> Value.text(sharedString(Integer.parseInt(stored.strip())));
      case "str", "inlineStr" -> Value.text(stored);
      case "b" -> Value.text(List.of("1", "true").contains(stored.strip()) ? "TRUE" : "FALSE");
      case "e" -> error(stored);
      case "d" -> Dates.ofText(stored.strip()).map(Value::text).orElseGet(() -> error(stored));
      case "n", "" -> number(style, stored.strip());
      default -> throw Unreadable.damaged();
    };
  }

  private String sharedString(int index) throws Unreadable {
    if (index < 0 || index >= shared.strings.size()) {
      throw Unreadable.damaged();
    }
    return shared.strings.get(index);
  }

  private Value number(int index, String stored) {
    NumberStyle style =
        index >= 0 && index < shared.styles.size() ? shared.styles.get(index) : NumberStyle.GENERAL;
    return style
        .show(stored, shared.dates)
        .map(text -> new Value(text, style.isTemporal() ? Value.Kind.TEXT : Value.Kind.NUMBER))
        .orElseGet(() -> error(style.isTemporal() ? "####" : "#NUM!"));
  }

  private static Value error(String text) {
    return new Value(text, Value.Kind.ERROR);
  }
}
