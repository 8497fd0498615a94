package org.setm.dsl.io.data;

import static org.setm.dsl.io.data.TableContents.column;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/**
 * Reads a table whose rows and columns are two indices of one parameter.
 *
 * @param place the corner cell, or empty if that does not name the parameter
 */
record MatrixLayout(Headers headers, TableContents found, Receiver parameter, Span place) {
  Contents read(Row header, List<Row> rows) {
    if (CellNumbers.isAmount(header.get(0))) {
      return unlabelled(header, rows);
    }
    List<Row> body = found.body(header, rows, parameter.hasDefault());
    Optional<Receiver> side =
        place.text().isEmpty() ? headers.match(header.get(0), Receiver::isEnum) : Optional.empty();
    side.ifPresent(one -> found.mention(header.get(0), one));
    boolean turned =
        place.text().isEmpty()
            && !parameter.labels(0).equals(parameter.labels(1))
            && side.map(one -> one.name().equals(parameter.labels(1)))
                .orElseGet(() -> Headers.isNameOfIndex(header.get(0), parameter.labels(1)))
            && !header.get(0).isEmpty();
    int width =
        header.width() - (found.skipsTotal(header.get(header.width() - 1), "column") ? 1 : 0);
    List<Integer> columns =
        IntStream.range(1, width)
            .filter(
                at ->
                    !header.get(at).isEmpty() || !column(body, at).stream().allMatch(Cell::isEmpty))
            .filter(at -> holdsWords() || !found.skipsRemarks(header.get(at), column(body, at)))
            .boxed()
            .toList();
    List<Cell> across = columns.stream().map(header::get).toList();
    List<Cell> down = column(body, 0);
    if (TieredMatrix.fits(parameter, header, columns, body)) {
      if (turned || side.filter(one -> !one.name().equals(parameter.labels(0))).isPresent()) {
        throw new ProblemException(
            Code.DATA,
            header.get(0).span(),
            "under a header of several rows, this column must hold `"
                + parameter.labels(0)
                + "`, the first index of `"
                + parameter.name()
                + "`; declare the indices in the table's order");
      }
      doubt(header.get(0), List.of(), down, parameter.labels(0));
      return new TieredMatrix(found, parameter, header).read(place, columns, body);
    }
    refuseRepeats(
        across,
        parameter.axes().size() < 3
            ? "heads two columns"
            : "heads two columns; give `"
                + parameter.name()
                + "` a column for each index and one for its values, or, in a workbook, merge each"
                + " label of an upper header over its columns");
    String rowIndex = parameter.labels(turned ? 1 : 0);
    String columnIndex = parameter.labels(turned ? 0 : 1);
    doubt(header.get(0), across, down, rowIndex);
    List<Cell> outer = turned ? across : down;
    List<Cell> inner = turned ? down : across;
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
    found.offer(parameter.labels(0), outer, !parameter.hasDefault(), true);
    found.offer(parameter.labels(1), inner, !parameter.hasDefault(), true);
    Datum matrix = new Datum.Labelled(header.span(), lines);
    found.give(parameter, place, matrix);
    if (parameter.axes().size() > 1) {
      found.offerEntries(parameter, matrix.cells());
    }
    found.tell("the first column: labels the rows" + by(rowIndex));
    found.tell("the header: labels " + across.size() + " columns" + by(columnIndex));
    return found.readAs("a matrix of `" + parameter.name() + "`", body);
  }

  private boolean holdsWords() {
    return parameter.axes().size() > 1 && headers.isEnum(parameter.element());
  }

  private Contents unlabelled(Row first, List<Row> rest) {
    if (parameter.axes().size() < 2) {
      throw new ProblemException(
          Code.DATA,
          first.get(0).span(),
          "`"
              + parameter.name()
              + "` needs a first row and a first column of labels, with no number in their corner");
    }
    List<Row> rows = Stream.concat(Stream.of(first), rest.stream()).toList();
    found.give(
        parameter,
        place,
        new Datum.Sequence(
            first.span(),
            rows.stream()
                .<Datum>map(row -> new Datum.Sequence(row.span(), List.copyOf(row.from(0))))
                .toList()));
    return found.readAs("a matrix of `" + parameter.name() + "` with no labels", rows);
  }

  /** A corner that the model does not know may head a column of values, or start a row of them. */
  private void doubt(Cell corner, List<Cell> across, List<Cell> down, String rowIndex) {
    if (corner.isEmpty() || headers.isName(corner)) {
      return;
    }
    String remedy = "write `" + parameter.name() + "` in this corner";
    if (parameter.isListOfRows() && Matrices.areRowNumbers(down)) {
      found.assume(
          corner,
          "the first column, "
              + String.join(", ", down.stream().limit(3).map(Cell::value).toList())
              + (down.size() > 3 ? ", ..." : "")
              + ", was taken for row numbers; "
              + remedy
              + " if it is, or declare a list of tuples, which would keep it");
    }
    found.doubtNumbersAsNames(corner, down, rowIndex, remedy);
    boolean likeTheRest =
        parameter.kind() == Receiver.Kind.SETS
            ? across.stream().allMatch(cell -> cell.truth().isPresent())
            : across.stream().allMatch(CellNumbers::isAmount) && !Matrices.areRowNumbers(across);
    if (likeTheRest && !across.isEmpty()) {
      found.assume(
          corner,
          "this row was taken for the labels of the columns; "
              + remedy
              + " if it is, and else put a row of labels above it");
    }
  }

  private static void refuseRepeats(List<Cell> labels, String complaint) {
    Set<String> seen = new HashSet<>();
    for (Cell label : labels) {
      if (!label.isEmpty() && !seen.add(label.value())) {
        throw new ProblemException(Code.DATA, label.span(), label.kind() + " " + complaint);
      }
    }
  }

  private static String by(String index) {
    return index.isEmpty() ? "" : " by `" + index + "`";
  }
}
