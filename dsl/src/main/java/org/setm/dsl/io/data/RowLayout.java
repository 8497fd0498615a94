package org.setm.dsl.io.data;

import static org.setm.dsl.io.data.TableContents.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Words;

/** Reads a table in which each row is one entry of a list: a tuple, a list or a set. */
record RowLayout(Headers headers, Problems problems, Receiver list, Source source) {
  private static final int MOST_TITLES = 100;
  private static final Pattern NUMBERED = Pattern.compile("(\\D++)(\\d)");

  /** A separator is judged by the fields that it lays bare, then by the rows that it makes fit. */
  static long merit(Receiver list, List<Row> rows) {
    Headers fields = new Headers(list.fields());
    return rows.stream().mapToLong(row -> named(fields, row)).max().orElse(0) * 4 * MOST_TITLES
        + rows.stream().filter(row -> row.cells().size() == list.fields().size()).count()
        + rows.stream().filter(row -> row.cells().size() >= list.fields().size()).count();
  }

  Contents tuples(List<Row> all) {
    if (all.isEmpty()) {
      problems.add(
          Code.ASSUMED,
          source.span(0, 0),
          "this table is empty, so `"
              + list.name()
              + "` has no entries; give it a header if that is meant");
    }
    Headers fields = new Headers(list.fields());
    int top =
        IntStream.range(0, Math.min(MOST_TITLES, all.size()))
            .boxed()
            .filter(at -> all.get(at).width() > 1 && named(fields, all.get(at)) > 0)
            .max(
                Comparator.<Integer>comparingLong(at -> named(fields, all.get(at)))
                    .thenComparing(at -> -at))
            .orElse(-1);
    if (top >= 0) {
      return headed(all, top);
    }
    int first = (int) all.stream().limit(MOST_TITLES).takeWhile(row -> row.width() == 1).count();
    int start = first == all.size() ? 0 : first;
    return decided(
        all.subList(start, all.size()),
        list.fields(),
        (layout, hasHeader) -> hasHeader ? layout.headed(all, start) : layout.unheaded(all, start));
  }

  Contents lists(List<Row> all) {
    int start = 0;
    // Words above numbers are titles, down to the header.
    while (list.isNumeric()
        && start + 1 < all.size()
        && hasNoNumber(all.get(start + 1))
        && hasNoNumber(all.get(start))) {
      start++;
    }
    List<Row> titles = all.subList(0, start);
    List<Row> rows = all.subList(start, all.size());
    Receiver entry =
        new Receiver("", Receiver.Kind.VALUES, List.of(), list.element(), List.of(), false);
    return decided(
        rows,
        Collections.nCopies(rows.get(0).width(), entry),
        (layout, hasHeader) -> {
          TableContents found = new TableContents(headers, layout.problems);
          found.skipTitles(titles, rows.get(0));
          List<Row> body = hasHeader ? rows.subList(1, rows.size()) : rows;
          body.forEach(row -> found.offerEntries(entry, row.from(0)));
          found.tell(hasHeader ? "the first row: a header" : "there is no header");
          String each = list.kind() == Receiver.Kind.SETS ? "a set" : "a list";
          return give(found, body, row -> row.from(0), each);
        });
  }

  /** The first row is a header unless it fits the types of its columns. */
  private Contents decided(
      List<Row> rows, List<Receiver> types, BiFunction<RowLayout, Boolean, Contents> reading) {
    if (rows.isEmpty()) {
      return reading.apply(this, false);
    }
    List<Cell> labels = new ArrayList<>();
    List<String> enums = new ArrayList<>();
    boolean fits = false;
    boolean misfits = false;
    for (int at = 0; at < types.size(); at++) {
      Receiver type = types.get(at);
      Cell cell = rows.get(0).get(at);
      List<Cell> members = cell.members(whole -> type.isScalar());
      if (members.isEmpty()) {
        continue;
      }
      Cell one = members.get(0);
      if (isNameOfType(cell, type)) {
        misfits = true;
      } else if (type.element().equals("bool")) {
        fits |= one.truth().isPresent();
        misfits |= one.truth().isEmpty();
      } else if (!headers.isEnum(type.element()) && isNumeral(one)) {
        fits = true;
      } else if (type.isNumeric() && !headers.isEnum(type.element())) {
        misfits = true;
      } else {
        fits |= recurs(one, rows);
        labels.add(one);
        enums.add(type.element());
      }
    }
    if (fits || labels.isEmpty()) {
      return reading.apply(this, !fits);
    }
    TableContents meanwhile = new TableContents(headers, new Problems());
    List<Row> body = rows.subList(1, rows.size());
    for (int at = 0; at < types.size(); at++) {
      meanwhile.offerEntries(types.get(at), column(body, at));
    }
    if (!list.isListOfTuples()) {
      body.forEach(row -> meanwhile.offerEntries(types.get(0), row.from(types.size())));
    }
    return give(meanwhile, List.of(), row -> List.of(), "an entry")
        .doubting(
            new Contents.FirstRow(
                list.name(),
                labels,
                enums,
                misfits,
                later -> reading.apply(new RowLayout(headers, later, list, source), false),
                later -> reading.apply(new RowLayout(headers, later, list, source), true)));
  }

  private Contents unheaded(List<Row> all, int first) {
    TableContents found = new TableContents(headers, problems);
    for (Row title : all.subList(0, first)) {
      found.unused(
          title.get(0), "this row is not used: with only one cell, it is taken for a title");
    }
    List<Row> rows = all.subList(first, all.size());
    rows.forEach(this::refuseExtraCells);
    List<Integer> columns = IntStream.range(0, list.fields().size()).boxed().toList();
    found.tell("there is no header");
    columns.forEach(at -> found.tell("column " + (at + 1) + ": " + fieldName(at)));
    return tuples(found, rows, columns);
  }

  private Contents headed(List<Row> all, int top) {
    Row header = all.get(top);
    TableContents found = new TableContents(headers, problems);
    found.skipTitles(all.subList(0, top), header);
    List<Row> body = found.body(header, all.subList(top + 1, all.size()), false);
    List<Integer> columns = columnsOfFields(header);
    doubtOrder(found, columns.stream().map(header::get).toList());
    if (header.from(0).stream().allMatch(cell -> recurs(cell, all.subList(top, all.size())))) {
      found.assume(
          header.get(0),
          "this row was taken for the header, though its cells are values further down; if it is"
              + " data, put a header above it");
    }
    for (int at = 0; at < header.width(); at++) {
      int field = columns.indexOf(at);
      if (field >= 0) {
        found.mentionField(header.get(at), list.fields().get(field));
        found.tell(TableContents.columnName(header, at) + ": " + fieldName(field));
      } else if (!column(body, at).stream().allMatch(Cell::isEmpty)) {
        found.unused(
            header.get(at),
            "this column is not used: the tuples of `" + list.name() + "` have no such field");
        found.tell(TableContents.columnName(header, at) + ": not used");
      }
    }
    return tuples(found, body, columns);
  }

  /**
   * A field takes the column with its name, else that with its type's, else the next if unnamed.
   */
  private List<Integer> columnsOfFields(Row header) {
    List<Receiver> fields = list.fields();
    Headers names = new Headers(fields);
    List<Integer> columns = new ArrayList<>(Collections.nCopies(fields.size(), -1));
    for (int at = 0; at < header.width(); at++) {
      Cell name = header.get(at);
      int field = names.match(name, one -> true).map(fields::indexOf).orElse(-1);
      if (field >= 0 && columns.set(field, at) >= 0) {
        throw new ProblemException(Code.DATA, name.span(), name.kind() + " heads two columns");
      }
    }
    for (int field = 0; field < fields.size(); field++) {
      Receiver type = fields.get(field);
      if (columns.get(field) < 0
          && fields.stream().filter(one -> one.element().equals(type.element())).count() == 1) {
        columns.set(
            field,
            free(header, columns)
                .filter(at -> isNameOfType(header.get(at), type))
                .findFirst()
                .orElse(-1));
      }
    }
    boolean byPosition = columns.contains(-1);
    for (int field = 0; field < fields.size(); field++) {
      if (columns.get(field) < 0 && fields.get(field).name().isEmpty()) {
        columns.set(
            field,
            free(header, columns)
                .filter(at -> !TableContents.isRemark(header.get(at)))
                .findFirst()
                .orElse(-1));
      }
      if (columns.get(field) < 0) {
        throw new ProblemException(
            Code.DATA,
            header.span(),
            "this header has no column for " + fieldName(field) + " of `" + list.name() + "`");
      }
    }
    if (byPosition
        && !free(header, columns).mapToObj(header::get).allMatch(TableContents::isRemark)) {
      refuseExtraCells(header);
    }
    return columns;
  }

  /** Headers such as {@code guest2,guest1} hint at another order than that of their columns. */
  private void doubtOrder(TableContents found, List<Cell> heads) {
    for (int at = 1; at < heads.size(); at++) {
      Matcher before = NUMBERED.matcher(heads.get(at - 1).value());
      Matcher after = NUMBERED.matcher(heads.get(at).value());
      if (list.fields().get(at).name().isEmpty()
          && before.matches()
          && after.matches()
          && before.group(1).equals(after.group(1))
          && before.group(2).compareTo(after.group(2)) > 0) {
        found.assume(
            heads.get(at - 1),
            "the columns were taken by their positions, and not by the numbers in their headers;"
                + " put them in order, or name the fields");
      }
    }
  }

  private static IntStream free(Row header, List<Integer> taken) {
    return IntStream.range(0, header.width()).filter(at -> !taken.contains(at));
  }

  private void refuseExtraCells(Row row) {
    if (row.width() > list.fields().size()) {
      throw new ProblemException(
          Code.DATA,
          row.get(row.width() - 1).span(),
          "this row has "
              + row.width()
              + " cells, but a tuple of `"
              + list.name()
              + "` has "
              + Words.count(list.fields().size(), "field", "fields")
              + "; to pick columns, name the fields, and head the columns with those names");
    }
  }

  private Contents tuples(TableContents found, List<Row> rows, List<Integer> columns) {
    for (int field = 0; field < columns.size(); field++) {
      found.offerEntries(list.fields().get(field), column(rows, columns.get(field)));
    }
    return give(found, rows, row -> columns.stream().map(row::get).toList(), "a tuple");
  }

  private Contents give(
      TableContents found, List<Row> rows, Function<Row, List<Cell>> cells, String each) {
    List<Datum> entries =
        rows.stream()
            .<Datum>map(row -> new Datum.Sequence(row.span(), List.copyOf(cells.apply(row))))
            .toList();
    found.give(list, source.span(0, 0), new Datum.Sequence(source.span(0, 0), entries));
    return found.readAs(each + " of `" + list.name() + "` in each row", rows);
  }

  private String fieldName(int field) {
    String name = list.fields().get(field).name();
    return "field " + (name.isEmpty() ? field + 1 : "`" + name + "`");
  }

  private static boolean isNameOfType(Cell cell, Receiver type) {
    return !type.element().isEmpty() && Headers.isNameOfIndex(cell, type.element());
  }

  private static boolean recurs(Cell cell, List<Row> rows) {
    return rows.stream()
        .skip(1)
        .anyMatch(row -> row.from(0).stream().anyMatch(one -> one.value().equals(cell.value())));
  }

  private static boolean hasNoNumber(Row row) {
    return row.from(0).stream().noneMatch(RowLayout::isNumeral);
  }

  private static boolean isNumeral(Cell cell) {
    return CellNumbers.isAmount(cell) || cell.value().matches("-?\\d[-\\d ./]*+");
  }

  private static long named(Headers fields, Row row) {
    return row.from(0).stream().filter(fields::isName).count();
  }
}
