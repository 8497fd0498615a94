package org.setm.dsl.io.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a table as RFC 4180 has it, in UTF-8. */
public final class CsvWriter {
  /** What a spreadsheet would calculate, after any apostrophes. */
  private static final Pattern FORMULA = Pattern.compile("(?s)'*+\\s*+[-=+@].+");

  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?!true$|false$)\\p{L}[\\p{L}\\p{M}\\p{N}_ .\\[\\]-]*+|");

  /** These may be thousands to a reader with a decimal comma, so they get a fourth decimal. */
  private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private CsvWriter() {}

  public static byte[] write(Table table) {
    int columns = table.columns();
    StringBuilder text = new StringBuilder();
    for (List<Field> row : Iterables.concat(List.of(table.header()), table.rows())) {
      for (int column = 0; column < columns; column++) {
        text.append(column == 0 ? "" : ",")
            .append(column < row.size() ? cell(row.get(column)) : "");
      }
      text.append("\r\n");
    }
    // Without a byte-order mark, Excel takes the file for its locale's old encoding.
    return ((CharMatcher.ascii().matchesAllOf(text) ? "" : "\uFEFF") + text)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The text of a cell before an apostrophe was put in front of it. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  private static String cell(Field field) {
    String text = field.text();
    if (field.kind() != Field.Kind.TEXT) {
      return AMBIGUOUS.matcher(text).matches() ? text + "0" : text;
    }
    return PLAIN.matcher(text).matches()
        ? text
        : "\"" + (FORMULA.matcher(text).matches() ? "'" : "") + text.replace("\"", "\"\"") + "\"";
  }
}
