package org.setm.dsl.io.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** Finds the separator, the header and the layout of a table that a spreadsheet saved. */
final class CsvData {

  /** The separator and the header are looked for in so many rows. */
  private static final int SAMPLE = 100;

  private final Source source;
  private final Headers headers;

  /** The parameter that the file is named after, if a matrix can fill it. */
  private final Optional<Receiver> namesake;

  /** The list of tuples that the file is named after. */
  private final Optional<Receiver> tuples;

  CsvData(Source source, List<Receiver> receivers) {
    this.source = source;
    headers = new Headers(receivers);
    Sheet sheet = source.sheet();
    String stem =
        sheet != null
            ? sheet.name()
            : source.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.[ct]sv$", "");
    namesake = namedAfter(stem, Receiver::takesMatrix);
    tuples = namedAfter(stem, Receiver::isListOfTuples);
  }

  private Optional<Receiver> namedAfter(String stem, Predicate<Receiver> fits) {
    List<Receiver> named = headers.candidates(stem).stream().filter(fits).toList();
    return named.stream().filter(one -> named.size() == 1 || one.name().equals(stem)).findFirst();
  }

  /** A file that names nothing in the model is not data, and its error is at {@code mention}. */
  Contents read(Span mention, Problems problems) {
    Rows splitter = Rows.of(source, SAMPLE, this::merit);
    List<Row> all = withoutMargin(splitter.read(Integer.MAX_VALUE));
    if (tuples.isPresent()) {
      splitter.checkQuotes();
      return new RowLayout(headers, problems, tuples.get(), source).tuples(all);
    }
    int top = headerOf(all);
    if (top < 0) {
      throw new ProblemException(
          Code.DATA,
          mention,
          "no header in `"
              + source.name()
              + "` names a parameter or an enum of the model; name each column after one, or name"
              + " a matrix in its corner cell");
    }
    splitter.checkQuotes();
    Row header = all.get(top);
    List<Row> body = all.subList(top + 1, all.size());
    Optional<Receiver> sets = ColumnLayout.parameterOf(headers, header);
    if (sets.isPresent()) {
      return new ColumnLayout(below(all, top, problems), sets.get()).read(header, body);
    }
    Matrices shape = new Matrices(headers, header, body);
    List<Receiver> corner = headers.candidates(header.get(0).value());
    if (corner.stream().anyMatch(shape::isSurelyOf)) {
      Receiver parameter = headers.match(header.get(0), shape::isSurelyOf).orElseThrow();
      return matrix(parameter, header.get(0).span(), all, top, problems);
    } else if (namesake.isPresent()
        && corner.stream().allMatch(Receiver::isEnum)
        && shape.isMirrored()) {
      return matrix(namesake.get(), source.span(0, 0), all, top, problems);
    } else if (namesake.filter(shape::isRowsOf).isPresent()) {
      return new RowLayout(headers, problems, namesake.get(), source).lists(all);
    }
    int lead = leadOf(header, body);
    return laidOut(
        lead == 0 ? all : all.stream().map(row -> row.ledBy(lead)).toList(), top, problems);
  }

  private Contents matrix(
      Receiver parameter, Span place, List<Row> all, int top, Problems problems) {
    return new MatrixLayout(headers, below(all, top, problems), parameter, place)
        .read(all.get(top), all.subList(top + 1, all.size()));
  }

  /** A table that names only an enum may also be the matrix of an array with that index. */
  private Contents records(List<Row> all, int top, Problems problems) {
    Row header = all.get(top);
    List<Row> body = all.subList(top + 1, all.size());
    Matrices shape = new Matrices(headers, header, body);
    return new RecordLayout(headers, below(all, top, problems), header, body)
        .read(namesake)
        .withSpares(
            headers.all().stream()
                .filter(shape::couldFill)
                .map(
                    one ->
                        new Contents.Spare(
                            one.name(), later -> matrix(one, source.span(0, 0), all, top, later)))
                .toList());
  }

  private TableContents below(List<Row> all, int top, Problems problems) {
    TableContents found = new TableContents(headers, problems);
    found.skipTitles(all.subList(0, top), all.get(top));
    return found;
  }

  /** The column with a matrix's corner or with the names of single values: as a rule, the first. */
  private int leadOf(Row header, List<Row> body) {
    int[] named =
        IntStream.range(0, header.width()).filter(at -> headers.isName(header.get(at))).toArray();
    if (named.length != 1) {
      return 0;
    }
    List<Receiver> meant = headers.candidates(header.get(named[0]).value());
    List<Cell> below = body.stream().map(row -> row.get(named[0])).toList();
    boolean corner =
        meant.stream().allMatch(one -> one.axes().size() > 1)
            && header.width() > 2
            && below.stream().noneMatch(cell -> cell.isCollection() || CellNumbers.isAmount(cell));
    return corner || (header.width() == 2 && below.stream().anyMatch(headers::isName))
        ? named[0]
        : 0;
  }

  private Contents laidOut(List<Row> all, int top, Problems problems) {
    Row header = all.get(top);
    List<Row> body = all.subList(top + 1, all.size());
    if (header.from(1).stream().anyMatch(headers::isName) && !isPairs(header, body)) {
      return records(all, top, problems);
    }
    Optional<Receiver> corner = headers.match(header.get(0), Receiver::takesMatrix);
    boolean namesBelow = body.stream().anyMatch(row -> headers.isName(row.get(0)));
    if (header.width() == 1) {
      return records(all, top, problems);
    } else if (corner.filter(Receiver::takesMatrix).isPresent() && !namesBelow && !body.isEmpty()) {
      return matrix(corner.get(), header.get(0).span(), all, top, problems);
    } else if (namesake.isPresent()
        && !namesBelow
        && corner
            .map(one -> one.isEnum() || namesake.get().axes().contains(one.name()))
            .orElse(true)) {
      return matrix(namesake.get(), source.span(0, 0), all, top, problems);
    }
    boolean heads = corner.filter(one -> one.isEnum() || !one.axes().isEmpty()).isPresent();
    return heads && !namesBelow && !body.isEmpty()
        ? records(all, top, problems)
        : new PairLayout(headers, problems).read(all, firstPair(all, top));
  }

  /** A misspelt name with its value, or an empty set, is no title, even in the first rows. */
  private int firstPair(List<Row> rows, int top) {
    int first = top;
    while (first > 0 && isPair(rows.get(first - 1))) {
      first--;
    }
    return first;
  }

  private boolean isPair(Row row) {
    return row.width() == 1
        ? headers.candidates(row.get(0).value()).stream()
            .anyMatch(one -> one.kind() == Receiver.Kind.SETS)
        : CellNumbers.isAmount(row.get(1))
            || (!row.get(1).isEmpty() && row.get(1).truth().isPresent());
  }

  /** Whether names run down the first column, so that one beside them is only a remark. */
  private boolean isPairs(Row header, List<Row> body) {
    return headers.isName(header.get(0))
        && !headers.isName(header.get(1))
        && !body.isEmpty()
        && body.stream().allMatch(row -> headers.isName(row.get(0)));
  }

  /** A separator is judged by the names that it lays bare, then by the rows that it lines up. */
  private long merit(List<Row> rows) {
    if (tuples.isPresent()) {
      return RowLayout.merit(tuples.get(), rows);
    }
    int top = headerOf(rows);
    if (top < 0) {
      return -1;
    }
    int size = rows.get(top).cells().size();
    return rows.stream().mapToLong(this::names).sum() * 2 * SAMPLE
        + rows.stream().skip(top).filter(row -> row.cells().size() == size).count();
  }

  /** The index of the header, which titles may precede, or -1. */
  private int headerOf(List<Row> rows) {
    List<Row> sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
    int best = -1;
    long most = 0;
    for (int i = 0; i < sample.size(); i++) {
      Row row = sample.get(i);
      long names = names(row);
      long score = names == 0 ? 0 : row.width() == 1 ? 1 : 1 + names;
      if (score > most) {
        best = i;
        most = score;
      }
      if (most > 1
          && names > 0
          && headers.candidates(row.get(0).value()).stream().anyMatch(Receiver::isScalar)) {
        break;
      }
    }
    if (most > 1 || namesake.isEmpty() || sample.isEmpty()) {
      return best;
    }
    int usual = sample.stream().mapToInt(Row::width).sorted().toArray()[sample.size() / 2];
    return IntStream.range(0, sample.size())
        .filter(i -> sample.get(i).width() >= Math.max(2, usual))
        .findFirst()
        .stream()
        .filter(i -> isMostlyWide(sample.subList(i, sample.size())))
        .findFirst()
        .orElse(best);
  }

  /** Prose with a comma here and there is no matrix, whatever its file is called. */
  private static boolean isMostlyWide(List<Row> rows) {
    return 2 * rows.stream().filter(row -> row.width() > 1).count() >= rows.size();
  }

  private long names(Row row) {
    return row.cells().stream().filter(headers::isName).count();
  }

  /** A table need not start in the first column of its sheet. */
  private static List<Row> withoutMargin(List<Row> rows) {
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(Cell::isEmpty).count())
            .min()
            .orElse(0);
    return rows.stream()
        .map(row -> new Row(row.cells().subList(margin, row.cells().size()), row.width() - margin))
        .toList();
  }
}
