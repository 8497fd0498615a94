package org.setm.dsl.io.xlsx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Typography;
import org.setm.dsl.source.Words;

/** Writes a sheet's cells as separated values, so that it is read by the rules for any table. */
final class SheetText {
  private static final int TOP_ROWS = 100;
  private static final int MOST_HEADINGS = 8;
  private static final int MOST_PADDED_CELLS = 1_000_000;

  private final Grid grid;
  private final Quota characters;
  private final StringBuilder text = new StringBuilder();
  private final IntStream.Builder rowStarts = IntStream.builder();
  private final BitSet numbers = new BitSet();
  private final BitSet banners = new BitSet();
  private final Map<Integer, List<Sheet.Heading>> headings = new HashMap<>();

  /** The captions that wait for their header: for each row, by their first columns. */
  private final List<NavigableMap<Integer, Caption>> above = new ArrayList<>();

  private final Map<Integer, String> faults = new HashMap<>();
  private final Hidden hiddenRows = new Hidden();
  private final Hidden hiddenColumns = new Hidden();

  private record Caption(int right, Sheet.Heading place) {}

  /** The hidden rows or columns that have something in them, and the first such cell. */
  private static final class Hidden {
    final BitSet lines = new BitSet();
    int start;
    int end;

    void add(int line, int from, int to) {
      if (lines.isEmpty()) {
        start = from;
        end = to;
      }
      lines.set(line);
    }

    void warn(Source source, String noun, List<Problem> warnings) {
      int others = lines.cardinality() - 1;
      if (others >= 0) {
        warnings.add(
            new Problem(
                Code.HIDDEN_DATA,
                source.span(start, end),
                "this "
                    + noun
                    + (others == 0
                        ? " is"
                        : " and " + Words.count(others, "other", "others") + " are")
                    + " hidden, and read like the rest; delete what should not count, or unhide it"));
      }
    }
  }

  SheetText(Grid grid, Quota characters) {
    this.grid = grid;
    this.characters = characters;
  }

  Worksheet write(Path file, String name, boolean hidden) throws Unreadable {
    int last = grid.rows.isEmpty() ? 0 : grid.rows.lastKey();
    int width = paddedWidth();
    for (int row = 0; row <= last; row++) {
      ReadingBudget.tick();
      rowStarts.add(text.length());
      if (grid.captions.get(row)) {
        writeCaptions(row);
      } else {
        writeRow(row, width);
      }
      characters.take(1);
      text.append('\n');
    }
    Source source =
        new Source(
            file, new Sheet(name, numbers, banners, headings), text.toString(), rowStarts.build());
    List<Problem> warnings = new ArrayList<>();
    hiddenRows.warn(source, "row", warnings);
    hiddenColumns.warn(source, "column", warnings);
    List<String> top =
        grid.rows.keySet().stream()
            .limit(TOP_ROWS)
            .flatMap(row -> texts(grid.row(row)).stream())
            .toList();
    return new Worksheet(name, hidden, source, top, faults, warnings);
  }

  private static List<String> texts(List<@Nullable Value> row) {
    List<String> texts = new ArrayList<>();
    for (Value value : row) {
      if (value != null) {
        texts.add(value.text().strip());
      }
    }
    return texts;
  }

  /** Blank cells at a row's end are written too, so that a message about one has its column. */
  private int paddedWidth() {
    int width = grid.rows.values().stream().limit(TOP_ROWS).mapToInt(List::size).max().orElse(0);
    return Math.min(width, MOST_PADDED_CELLS / Math.max(1, grid.rows.size()));
  }

  /** As a comment, which a table passes over. */
  private void writeCaptions(int row) throws Unreadable {
    int start = append("# " + String.join(", ", texts(grid.row(row)))) + 2;
    NavigableMap<Integer, Caption> captions = new TreeMap<>();
    for (int column = 0; column < grid.row(row).size(); column++) {
      Value value = grid.get(row, column);
      if (value != null) {
        int end = start + value.text().strip().replace("\"", "\"\"").length();
        Area area = grid.headings.getOrDefault(row, Map.of()).get(column);
        if (area != null) {
          captions.put(column, new Caption(area.right(), new Sheet.Heading(start, end)));
        }
        start = end + 2;
      }
    }
    above.add(captions);
    if (above.size() > MOST_HEADINGS) {
      above.remove(0);
    }
  }

  /** A caption that starts above the header's first cell is a title. */
  private void noteHeadings(int start, int column, int corner) {
    for (NavigableMap<Integer, Caption> captions : above) {
      Map.Entry<Integer, Caption> nearest = captions.floorEntry(column);
      if (nearest != null && nearest.getKey() > corner && nearest.getValue().right >= column) {
        headings.computeIfAbsent(start, key -> new ArrayList<>()).add(nearest.getValue().place);
      }
    }
  }

  private void writeRow(int row, int width) throws Unreadable {
    List<@Nullable Value> cells = grid.row(row);
    int end = cells.isEmpty() ? 0 : Math.max(width, cells.size());
    int corner = above.isEmpty() ? 0 : grid.filled(row).nextSetBit(0);
    for (int column = 0; column < end; column++) {
      if (column > 0) {
        characters.take(1);
        text.append(' ').append(Sheet.SEPARATOR).append(' ');
      }
      Value value = column < cells.size() ? cells.get(column) : null;
      if (value != null) {
        noteHeadings(writeCell(value, row, column), column, corner);
      }
    }
    if (end > 0) {
      above.clear();
    }
  }

  /** Returns the offset of the cell. */
  private int writeCell(Value value, int row, int column) throws Unreadable {
    int start = append(value.text().strip());
    banners.set(start, grid.banners.get(row));
    if (value.kind() == Value.Kind.NUMBER) {
      numbers.set(start);
    } else if (value.kind() == Value.Kind.ERROR) {
      faults.put(
          start, "this cell holds the error `" + value.text() + "`; correct it in the workbook");
    } else if (value.kind() == Value.Kind.UNCALCULATED) {
      faults.put(
          start,
          "this formula has no stored value; open the workbook in a spreadsheet, recalculate it and save it");
    }
    if (grid.hiddenRows.get(row)) {
      hiddenRows.add(row, start, text.length());
    }
    if (grid.hiddenColumns.get(column)) {
      hiddenColumns.add(column, start, text.length());
    }
    return start;
  }

  /** Returns the offset of the cell, inside its quotes if it needs them. */
  private int append(String cell) throws Unreadable {
    characters.take(cell.length());
    int start = text.length();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < ' ' || c == '"' || c == Sheet.SEPARATOR || Typography.DOUBLE_QUOTE.matches(c)) {
        text.append('"').append(cell.replace("\"", "\"\"")).append('"');
        return start + 1;
      }
    }
    text.append(cell);
    return start;
  }
}
