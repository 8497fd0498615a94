package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;

/** Turns the rows of one table into values: as records, as a matrix, or as names with values. */
final class Layouts {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  private final Headers headers;
  private final Problems problems;
  private final List<Datum.Field> fields = new ArrayList<>();
  private final List<Datum.Text> mentions = new ArrayList<>();
  private final List<Contents.Labels> labels = new ArrayList<>();

  Layouts(Headers headers, Problems problems) {
    this.headers = headers;
    this.problems = problems;
  }

  /** Each column is a parameter, or holds the labels of the rows. */
  Contents records(Row header, List<Row> rows) {
    List<Row> body = body(header, rows);
    Map<String, Integer> enums = new LinkedHashMap<>();
    Map<Integer, Receiver> parameters = new LinkedHashMap<>();
    List<Integer> unknown = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      Cell name = header.get(column);
      boolean first = column == 0;
      Receiver named = headers.match(name, one -> one.isEnum() == first).orElse(null);
      if (named == null) {
        unknown.add(column);
      } else if (!named.isEnum()) {
        parameters.put(column, named);
      } else if (enums.putIfAbsent(named.name(), column) == null) {
        mentions.add(new Datum.Text(name.span(), named.name()));
        labels.add(new Contents.Labels(named.name(), column(body, column), true));
      } else {
        throw new ProblemException(
            Code.DATA, name.span(), "`" + named.name() + "` heads two columns");
      }
    }
    Set<Integer> keys = new HashSet<>();
    parameters.forEach(
        (column, parameter) -> {
          List<Integer> own =
              IntStream.range(0, Math.max(1, parameter.axes().size()))
                  .mapToObj(parameter::labels)
                  .takeWhile(enums::containsKey)
                  .map(enums::get)
                  .distinct()
                  .toList();
          if (own.isEmpty() && enums.isEmpty()) {
            own = unnamedKeys(parameter, column, unknown, body);
          } else if (own.isEmpty() && !parameters.containsKey(0) && !parameter.isScalar()) {
            own = List.of(0);
          }
          keys.addAll(own);
          Span place = header.get(column).span();
          give(parameter, place, nested(place, body, own, column));
          offerEntries(parameter, column(body, column));
        });
    for (int column : unknown) {
      Cell name = header.get(column);
      if (!keys.contains(column) && !name.isEmpty()) {
        fields.add(new Datum.Field(new Datum.Text(name.span(), name.value()), name));
      } else if (!keys.contains(column)) {
        column(body, column).stream()
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .ifPresent(
                cell ->
                    problems.add(
                        Code.UNUSED_DATA,
                        cell.span(),
                        "this column is not used: it has no header"));
      }
    }
    return contents();
  }

  /**
   * Where no header names an enum, the first column labels the rows. Each enum that indexes the
   * parameter takes the next column that the model has no name for, as in {@code from,to,distance}.
   */
  private List<Integer> unnamedKeys(
      Receiver parameter, int column, List<Integer> unknown, List<Row> body) {
    boolean lists =
        column(body, column).stream().anyMatch(Cell::isCollection)
            && parameter.kind() != Receiver.Kind.SETS;
    List<Integer> keys = new ArrayList<>();
    Map<String, List<Cell>> offers = new LinkedHashMap<>();
    for (String axis : parameter.axes()) {
      if (keys.size() == unknown.size() || !isEnum(axis) || (lists && !keys.isEmpty())) {
        break;
      }
      int key = unknown.get(keys.size());
      keys.add(key);
      offers.computeIfAbsent(axis, name -> new ArrayList<>()).addAll(column(body, key));
    }
    offers.forEach((axis, cells) -> labels.add(new Contents.Labels(axis, cells, true)));
    return keys.isEmpty() && unknown.contains(0) && !parameter.isScalar() ? List.of(0) : keys;
  }

  private boolean isEnum(String name) {
    return headers.candidates(name).stream()
        .anyMatch(one -> one.isEnum() && one.name().equals(name));
  }

  /** {@code place} is the corner cell, or empty if the file's name stands for the parameter. */
  Contents matrix(Receiver parameter, Span place, Row header, List<Row> rows) {
    if (CellNumbers.isAmount(header.get(0))) {
      if (parameter.axes().size() < 2) {
        throw new ProblemException(
            Code.DATA,
            header.get(0).span(),
            "`"
                + parameter.name()
                + "` needs a first row and a first column of labels, with no number in their corner");
      }
      List<Datum> unlabelled =
          Stream.concat(Stream.of(header), rows.stream())
              .<Datum>map(row -> new Datum.Sequence(row.span(), List.copyOf(row.from(0))))
              .toList();
      give(parameter, place, new Datum.Sequence(header.span(), unlabelled));
      return contents();
    }
    List<Row> body = body(header, rows);
    Optional<Receiver> side =
        place.text().isEmpty() ? headers.match(header.get(0), Receiver::isEnum) : Optional.empty();
    side.ifPresent(one -> mentions.add(new Datum.Text(header.get(0).span(), one.name())));
    boolean turned =
        side.map(Receiver::name)
            .filter(name -> name.equals(parameter.labels(1)) && !name.equals(parameter.labels(0)))
            .isPresent();
    int width = header.width() - (skipsTotal(header.get(header.width() - 1), "column") ? 1 : 0);
    List<Integer> columns =
        IntStream.range(1, width)
            .filter(
                at ->
                    !header.get(at).isEmpty() || !column(body, at).stream().allMatch(Cell::isEmpty))
            .boxed()
            .toList();
    List<Cell> across = columns.stream().map(header::get).toList();
    List<Cell> outer = turned ? across : column(body, 0);
    List<Cell> inner = turned ? column(body, 0) : across;
    List<Datum.Entry> lines = new ArrayList<>();
    for (int i = 0; i < outer.size(); i++) {
      List<Datum.Entry> line = new ArrayList<>();
      for (int j = 0; j < inner.size(); j++) {
        line.add(
            new Datum.Entry(
                inner.get(j), body.get(turned ? j : i).get(columns.get(turned ? i : j))));
      }
      lines.add(new Datum.Entry(outer.get(i), new Datum.Labelled(outer.get(i).span(), line)));
    }
    labels.add(new Contents.Labels(parameter.labels(0), outer, true));
    labels.add(new Contents.Labels(parameter.labels(1), inner, true));
    Datum matrix = new Datum.Labelled(header.span(), lines);
    give(parameter, place, matrix);
    if (parameter.axes().size() > 1) {
      offerEntries(parameter, matrix.cells());
    }
    return contents();
  }

  /** Each row is a name, and then its value or values. */
  Contents pairs(List<Row> rows) {
    for (Row row : rows) {
      Cell name = row.get(0);
      Receiver named = headers.match(name, one -> one.name().equals(name.value())).orElse(null);
      if (named == null) {
        fields.add(new Datum.Field(new Datum.Text(name.span(), name.value()), name));
      } else if (named.isScalar() || row.width() <= 2) {
        if (CellNumbers.isAmount(row.get(2))) {
          throw tooLong(row.get(2), "`" + named.name() + "` takes one value");
        }
        give(named, name.span(), row.get(1));
      } else {
        give(named, name.span(), new Datum.Sequence(row.span(), List.copyOf(row.from(1))));
      }
    }
    return contents();
  }

  private List<Row> body(Row header, List<Row> rows) {
    for (Row row : rows) {
      if (row.width() > header.width()) {
        throw tooLong(
            row.get(row.width() - 1),
            "this row has more cells than the header on line " + header.span().line());
      }
    }
    if ((long) rows.size() * header.width() > Rows.MOST_CELLS) {
      throw Rows.tooLarge(header.span().source());
    }
    boolean total = rows.size() > 1 && skipsTotal(rows.get(rows.size() - 1).get(0), "row");
    return total ? rows.subList(0, rows.size() - 1) : rows;
  }

  static boolean isTotal(Cell label) {
    return TOTALS.contains(Cell.folded(label.value()).replace(":", ""));
  }

  private boolean skipsTotal(Cell label, String line) {
    boolean total = isTotal(label);
    if (total) {
      problems.add(
          Code.UNUSED_DATA,
          label.span(),
          "this " + line + " is not used: it is taken for a total, as it comes last");
    }
    return total;
  }

  private static ProblemException tooLong(Cell extra, String complaint) {
    return new ProblemException(
        Code.DATA,
        extra.span(),
        complaint + "; a value with the separator in it needs double quotes");
  }

  /** One column, with a level of array for each of the key columns. */
  private static Datum nested(Span place, List<Row> rows, List<Integer> keys, int column) {
    if (keys.isEmpty()) {
      return new Datum.Sequence(place, List.copyOf(column(rows, column)));
    }
    int key = keys.get(0);
    if (keys.size() == 1) {
      return new Datum.Labelled(
          place, rows.stream().map(row -> new Datum.Entry(row.get(key), row.get(column))).toList());
    }
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(
        row -> groups.computeIfAbsent(row.get(key).value(), label -> new ArrayList<>()).add(row));
    List<Datum.Entry> entries = new ArrayList<>();
    for (List<Row> group : groups.values()) {
      Cell label = group.get(0).get(key);
      entries.add(
          new Datum.Entry(
              label, nested(label.span(), group, keys.subList(1, keys.size()), column)));
    }
    return new Datum.Labelled(place, entries);
  }

  private static List<Cell> column(List<Row> rows, int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  private void give(Receiver receiver, Span place, Datum value) {
    fields.add(new Datum.Field(new Datum.Text(place, receiver.name()), value));
  }

  private void offerEntries(Receiver parameter, List<Cell> cells) {
    if (isEnum(parameter.element())) {
      boolean sets = parameter.kind() == Receiver.Kind.SETS;
      List<Cell> values =
          cells.stream().flatMap(cell -> cell.members(whole -> !sets).stream()).toList();
      labels.add(new Contents.Labels(parameter.element(), values, false));
    }
  }

  private Contents contents() {
    return new Contents(fields, mentions, labels);
  }
}
