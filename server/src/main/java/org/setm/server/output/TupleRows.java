package org.setm.server.output;

import java.util.ArrayList;
import java.util.List;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;

/** A list of tuples as a table: a line for each, with the fields one under the other. */
final class TupleRows {
  /** One long cell does not push the rest of every row aside. */
  private static final int WIDEST_COLUMN = 40;

  private TupleRows() {}

  static List<String> of(Value.Array list, Type type, Type.TupleOf tuple) {
    List<List<String>> rows = new ArrayList<>();
    List<String> labels = ValueText.entries(list, type, Integer.MAX_VALUE, entry -> "");
    int[] widths = new int[tuple.size() + 1];
    for (Value entry : list.entries()) {
      List<String> cells = new ArrayList<>(List.of(labels.get(rows.size())));
      List<String> fields =
          ValueText.fields((Value.Tuple) entry, tuple, Integer.MAX_VALUE, ValueText::decimal);
      for (int i = 0; i < fields.size(); i++) {
        cells.add((i == 0 ? "(" : "") + fields.get(i) + (i + 1 < fields.size() ? ", " : ")"));
      }
      for (int i = 0; i < tuple.size(); i++) {
        int width = widthOf(cells.get(i));
        widths[i] = Math.max(widths[i], width <= WIDEST_COLUMN ? width : 0);
      }
      rows.add(cells);
    }
    return rows.stream().map(cells -> line(cells, widths)).toList();
  }

  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append(cells.get(i)).append(" ".repeat(Math.max(0, widths[i] - widthOf(cells.get(i)))));
    }
    return line.toString();
  }

  private static int widthOf(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
