package org.setm.dsl.io.data;

import static org.setm.dsl.io.data.TableContents.column;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** Reads a table in which each column is a parameter, or holds the labels of the rows. */
final class RecordLayout {
  private final Headers headers;
  private final TableContents found;
  private final Row header;
  private final List<Row> body;
  private final Map<String, Integer> enums = new LinkedHashMap<>();
  private final Map<Integer, Receiver> parameters = new LinkedHashMap<>();
  private final List<Integer> unknown = new ArrayList<>();

  /** What each column that has been used went to. */
  private final Map<Integer, String> uses = new HashMap<>();

  RecordLayout(Headers headers, TableContents found, Row header, List<Row> rows) {
    this.headers = headers;
    this.found = found;
    this.header = header;
    boolean sparse =
        header.from(0).stream()
            .flatMap(name -> headers.candidates(name.value()).stream())
            .anyMatch(Receiver::hasDefault);
    body = found.body(header, header.width() == 1 ? withEmptyCells(rows) : rows, sparse);
  }

  /** {@code namesake} is the parameter that the file is named after. */
  Contents read(Optional<Receiver> namesake) {
    IntStream.range(0, header.width()).forEach(this::classify);
    boolean complete =
        parameters.isEmpty() || !parameters.values().stream().allMatch(Receiver::hasDefault);
    boolean exact = !enums.isEmpty() && needsExactLabels(enums.values());
    enums.forEach((name, column) -> found.offer(name, column(body, column), complete, exact));
    parameters.forEach((column, parameter) -> fill(parameter, column, header.get(column).span()));
    namesake.filter(this::isListOfMembers).ifPresent(this::fillFromPairs);
    enums.forEach(
        (name, column) -> {
          if (headers.isOpenEnum(name)) {
            uses.putIfAbsent(column, "values of `" + name + "`");
          }
        });
    for (int column = 0; column < header.width(); column++) {
      if (uses.containsKey(column) || reportUnused(column)) {
        found.tell(
            TableContents.columnName(header, column)
                + ": "
                + uses.getOrDefault(column, "not used"));
      }
    }
    return found.readAs("records", body);
  }

  private void classify(int column) {
    Cell name = header.get(column);
    Receiver named = headers.match(name, one -> one.isEnum() == (column == 0)).orElse(null);
    if (named == null) {
      unknown.add(column);
    } else if (!named.isEnum() && isIndexOfAnother(named)) {
      found.mention(name, named);
      unknown.add(column);
    } else if (!named.isEnum()) {
      parameters.put(column, named);
    } else if (enums.putIfAbsent(named.name(), column) == null) {
      found.mention(name, named);
    } else {
      throw new ProblemException(
          Code.DATA, name.span(), "`" + named.name() + "` heads two columns");
    }
  }

  /** A set such as {@code Days} heads the labels of an array that it indexes, as an enum does. */
  private boolean isIndexOfAnother(Receiver set) {
    return set.isScalar()
        && header.from(0).stream()
            .flatMap(name -> headers.candidates(name.value()).stream())
            .anyMatch(other -> other.axes().size() > 1 && other.axes().contains(set.name()));
  }

  private void fill(Receiver parameter, int column, Span place) {
    List<Integer> keys = keysOf(parameter, column);
    for (int level = 0; level < keys.size(); level++) {
      String axis = parameter.labels(level);
      uses.putIfAbsent(
          keys.get(level),
          axis.isEmpty() ? "labels the rows" : "labels the rows by `" + axis + "`");
    }
    uses.put(column, "`" + parameter.name() + "`");
    found.give(parameter, place, nested(place, body, keys, column));
    found.offerEntries(parameter, column(body, column));
  }

  /** Whether the table is only two columns, of the parameter's index and of its members. */
  private boolean isListOfMembers(Receiver parameter) {
    return parameters.isEmpty()
        && parameter.kind() == Receiver.Kind.SETS
        && parameter.axes().size() == 1
        && !parameter.element().equals(parameter.labels(0))
        && enums.containsKey(parameter.labels(0))
        && enums.containsKey(parameter.element());
  }

  private void fillFromPairs(Receiver parameter) {
    fill(parameter, enums.getOrDefault(parameter.element(), 0), header.span().source().span(0, 0));
  }

  /**
   * The columns that label a parameter's rows. An index takes the column that is headed by its
   * name, or else the next that the model has no name for, as in {@code from,to,distance}.
   */
  private List<Integer> keysOf(Receiver parameter, int column) {
    if (parameter.axes().isEmpty() && enums.containsKey(parameter.element())) {
      return List.of(enums.getOrDefault(parameter.element(), 0));
    }
    boolean several = parameter.axes().size() > 1 && !holdsLists(parameter, column);
    List<Integer> keys = new ArrayList<>();
    for (String axis : parameter.axes()) {
      Optional<Integer> key =
          Optional.ofNullable(enums.get(axis)).filter(named -> !keys.contains(named));
      if (key.isEmpty() && headers.isEnum(axis)) {
        boolean wanted = keys.isEmpty() ? enums.isEmpty() || several : several;
        key = unknown.stream().filter(free -> wanted && !keys.contains(free)).findFirst();
      } else if (key.isEmpty() && !axis.isEmpty() && (several || keys.isEmpty())) {
        key = numbering(axis, keys, several);
      }
      if (key.isEmpty()) {
        break;
      }
      keys.add(key.get());
    }
    offerUnnamed(parameter, keys);
    boolean firstIsFree = enums.isEmpty() ? unknown.contains(0) : !parameters.containsKey(0);
    return keys.isEmpty() && firstIsFree && !parameter.isScalar() ? List.of(0) : keys;
  }

  /** The column of an index that is no enum: the one with its name, or else a free one. */
  private Optional<Integer> numbering(String axis, List<Integer> taken, boolean anyWillDo) {
    List<Integer> free =
        unknown.stream()
            .filter(at -> !taken.contains(at))
            .filter(at -> column(body, at).stream().allMatch(CellNumbers::isNumber))
            .toList();
    return free.stream()
        .filter(at -> Headers.isNameOfIndex(header.get(at), axis))
        .findFirst()
        .or(() -> free.stream().filter(at -> anyWillDo).findFirst());
  }

  private void offerUnnamed(Receiver parameter, List<Integer> keys) {
    Map<String, List<Cell>> offers = new LinkedHashMap<>();
    for (int level = 0; level < keys.size(); level++) {
      String axis = parameter.labels(level);
      int key = keys.get(level);
      if (headers.isEnum(axis) && unknown.contains(key)) {
        offers.computeIfAbsent(axis, name -> new ArrayList<>()).addAll(column(body, key));
        if (!header.get(key).value().matches("(?i)id|no\\.?|nr\\.?|number|#|from|to")) {
          found.doubtNumbersAsNames(
              header.get(key), column(body, key), axis, "head the column `" + axis + "`");
        }
      }
    }
    boolean exact = !offers.isEmpty() && needsExactLabels(keys);
    offers.forEach((axis, cells) -> found.offer(axis, cells, !parameter.hasDefault(), exact));
  }

  private boolean holdsLists(Receiver parameter, int column) {
    return parameter.kind() != Receiver.Kind.SETS
        && column(body, column).stream().anyMatch(Cell::isCollection);
  }

  /** Labels that differ only in case are different values if they alone tell two rows apart. */
  private boolean needsExactLabels(Collection<Integer> keys) {
    long written = distinct(keys, label -> label);
    return written == body.size() && distinct(keys, Cell::folded) < written;
  }

  private long distinct(Collection<Integer> keys, UnaryOperator<String> spelling) {
    return body.stream()
        .map(row -> keys.stream().map(key -> spelling.apply(row.get(key).value())).toList())
        .distinct()
        .count();
  }

  /** Returns whether the column has anything in it. */
  private boolean reportUnused(int column) {
    Cell name = header.get(column);
    if (enums.containsValue(column)) {
      found.unused(name, "this column is not used: no parameter in this table has that index");
    } else if (!name.isEmpty()) {
      found.giveUnknown(name);
    } else {
      Optional<Cell> first =
          column(body, column).stream().filter(cell -> !cell.isEmpty()).findFirst();
      first.ifPresent(cell -> found.unused(cell, "this column is not used: it has no header"));
      return first.isPresent();
    }
    return true;
  }

  /**
   * In a table of one column, an empty cell looks like a blank line. Quotes make it a cell; without
   * them it is left out with a warning, as that moves up all the entries after it.
   */
  private List<Row> withEmptyCells(List<Row> rows) {
    Source source = header.span().source();
    List<Row> all = new ArrayList<>();
    Cell previous = header.get(0);
    for (Row row : rows) {
      int next = source.lineOf(row.get(0).span().start());
      for (int line = source.lineOf(previous.span().end()) + 1; line < next; line++) {
        Cell gap = new Cell(source.span(source.lineStart(line), source.lineEnd(line)), "");
        String text = gap.span().text().strip();
        if (text.equals("\"\"") && source.sheet() == null) {
          all.add(new Row(List.of(gap), 1));
        } else if (!all.isEmpty() && text.chars().allMatch(c -> ",;\t\"".indexOf(c) >= 0)) {
          found.assume(
              gap,
              "this blank line was not taken for an entry, so those after it move up; remove it,"
                  + " or write the entry");
        }
      }
      all.add(row);
      previous = row.get(0);
    }
    return all;
  }

  /** One column, with a level of array for each of the key columns. */
  private static Datum nested(Span place, List<Row> rows, List<Integer> keys, int column) {
    if (keys.isEmpty()) {
      return new Datum.Sequence(place, List.copyOf(column(rows, column)));
    }
    int key = keys.get(0);
    if (keys.size() == 1) {
      return new Datum.Labelled(
          place,
          rows.stream().map(row -> new Datum.Entry(row.get(key), row.get(column))).toList(),
          true);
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
    return new Datum.Labelled(place, entries, true);
  }
}
