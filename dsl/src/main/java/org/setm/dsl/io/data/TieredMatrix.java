package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Span;

/** Reads a matrix whose header has a row of merged cells for each further index. */
record TieredMatrix(TableContents found, Receiver parameter, Row header) {
  /** A column, with its label for each index after the first. */
  private record Column(int at, List<Cell> labels) {}

  static boolean fits(Receiver parameter, Row header, List<Integer> columns, List<Row> body) {
    int tiers = parameter.axes().size() - 2;
    return tiers > 0
        && !columns.isEmpty()
        && !parameter.axes().contains("")
        && columns.stream().allMatch(at -> Sheet.headings(header.get(at).span()).size() >= tiers)
        && (parameter.kind() == Receiver.Kind.SETS
            || body.stream().flatMap(row -> row.from(1).stream()).noneMatch(Cell::isCollection));
  }

  Contents read(Span place, List<Integer> positions, List<Row> body) {
    List<Column> columns = positions.stream().map(this::column).toList();
    Set<List<String>> seen = new HashSet<>();
    for (Column column : columns) {
      if (!seen.add(column.labels.stream().map(Cell::value).toList())) {
        Cell label = header.get(column.at);
        throw new ProblemException(Code.DATA, label.span(), label.kind() + " heads two columns");
      }
    }
    boolean complete = !parameter.hasDefault();
    found.offer(parameter.labels(0), TableContents.column(body, 0), complete, true);
    found.tell("the first column: labels the rows by `" + parameter.labels(0) + "`");
    for (int level = 1; level < parameter.axes().size(); level++) {
      int tier = level - 1;
      List<Cell> labels = columns.stream().map(column -> column.labels.get(tier)).toList();
      found.offer(parameter.labels(level), labels, complete, true);
      found.tell("header " + level + ": labels the columns by `" + parameter.labels(level) + "`");
    }
    Datum matrix =
        new Datum.Labelled(
            header.span(),
            body.stream()
                .map(row -> new Datum.Entry(row.get(0), nested(row, row.get(0), columns, 0)))
                .toList());
    found.give(parameter, place, matrix);
    found.offerEntries(parameter, matrix.cells());
    return found.readAs("a matrix of `" + parameter.name() + "`", body);
  }

  private Column column(int at) {
    List<Span> above = Sheet.headings(header.get(at).span());
    List<Cell> labels = new ArrayList<>();
    for (Span span : above.subList(above.size() - (parameter.axes().size() - 2), above.size())) {
      labels.add(Cell.of(span.source(), span.start(), span.end()));
    }
    labels.add(header.get(at));
    return new Column(at, labels);
  }

  private static Datum nested(Row row, Cell owner, List<Column> columns, int tier) {
    if (tier == columns.get(0).labels.size()) {
      return row.get(columns.get(0).at);
    }
    Map<String, List<Column>> groups = new LinkedHashMap<>();
    for (Column column : columns) {
      groups.computeIfAbsent(column.labels.get(tier).value(), key -> new ArrayList<>()).add(column);
    }
    List<Datum.Entry> entries = new ArrayList<>();
    for (List<Column> group : groups.values()) {
      Cell label = group.get(0).labels.get(tier);
      entries.add(new Datum.Entry(label, nested(row, label, group, tier + 1)));
    }
    return new Datum.Labelled(owner.span(), entries);
  }
}
