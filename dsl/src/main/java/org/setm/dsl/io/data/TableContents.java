package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** Collects what a layout finds in one table, and the account of how it was read. */
final class TableContents {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  private final Headers headers;
  private final Problems problems;
  private final List<Datum.Field> fields = new ArrayList<>();
  private final List<Datum.Text> mentions = new ArrayList<>();
  private final List<Datum.Text> tupleFields = new ArrayList<>();
  private final List<Contents.Labels> labels = new ArrayList<>();
  private final List<String> account = new ArrayList<>();
  private final Set<Cell> bare = new HashSet<>();

  TableContents(Headers headers, Problems problems) {
    this.headers = headers;
    this.problems = problems;
  }

  static boolean isTotal(Cell label) {
    return TOTALS.contains(Cell.folded(label.value()).replace(":", ""));
  }

  static boolean isRemark(Cell head) {
    return Cell.folded(head.value()).matches("(?:remark|note|comment)s?");
  }

  static List<Cell> column(List<Row> rows, int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  /** "column `cost`", or "column 3" if it has no header. */
  static String columnName(Row header, int column) {
    return "column " + (header.get(column).isEmpty() ? column + 1 : header.get(column).kind());
  }

  static ProblemException tooLong(Cell extra, String complaint) {
    return new ProblemException(
        Code.DATA,
        extra.span(),
        complaint + "; a value with the separator in it needs double quotes");
  }

  /**
   * The rows under a header, without captions and totals.
   *
   * @param sparse whether the table fills a parameter that has a default
   */
  List<Row> body(Row header, List<Row> all, boolean sparse) {
    Asides asides = new Asides(this, header, sparse);
    List<Row> rows = asides.withoutCaptions(all);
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
    List<Row> body = asides.withoutSubtotals(total ? rows.subList(0, rows.size() - 1) : rows);
    if (sparse && header.width() > 1) {
      body.stream().filter(row -> row.width() == 1).forEach(row -> bare.add(row.get(0)));
    }
    return body;
  }

  boolean skipsTotal(Cell label, String line) {
    boolean total = isTotal(label);
    if (total) {
      unused(label, "this " + line + " is not used: it is taken for a total, as it comes last");
      tell(line + " " + label.kind() + ": a total, not used");
    }
    return total;
  }

  /** Whether a matrix's column is headed as remarks, and has no number and no tick. */
  boolean skipsRemarks(Cell head, List<Cell> cells) {
    boolean remarks =
        isRemark(head)
            && cells.stream().anyMatch(cell -> !cell.isBlank())
            && cells.stream()
                .allMatch(
                    cell ->
                        cell.isBlank() || (cell.truth().isEmpty() && !CellNumbers.isAmount(cell)));
    if (remarks) {
      unused(head, "this column is not used: it is taken for remarks");
      tell("column " + head.kind() + ": remarks, not used");
    }
    return remarks;
  }

  /** Passes over the rows above the header, with a warning for any that looks like data. */
  void skipTitles(List<Row> titles, Row header) {
    for (Row row : titles) {
      boolean named = row.width() > 1 && row.from(0).stream().anyMatch(headers::isName);
      boolean alike =
          row.width() == header.width() && row.from(0).stream().anyMatch(CellNumbers::isAmount);
      if (named || alike) {
        unused(
            row.get(0),
            "this row is not used: it stands above the header on line " + header.span().line());
      }
    }
    if (!titles.isEmpty()) {
      tell(extent(titles) + ": above the table, not used");
    }
  }

  /**
   * Numbers seldom name things, so they may well be a column of values whose labels are missing.
   */
  void doubtNumbersAsNames(Cell head, List<Cell> cells, String enumeration, String remedy) {
    if (headers.isOpenEnum(enumeration)
        && !head.isEmpty()
        && !headers.isName(head)
        && !cells.isEmpty()
        && cells.stream().allMatch(CellNumbers::isAmount)) {
      assume(
          head,
          "the numbers under "
              + head.kind()
              + " were taken for names of `"
              + enumeration
              + "`; "
              + remedy
              + " if they are, and else put a column of names before them");
    }
  }

  void give(Receiver receiver, Span place, Datum value) {
    fields.add(new Datum.Field(new Datum.Text(place, receiver.name()), value));
  }

  /** A header or a name that the model lacks, which is reported with the nearest that it has. */
  void giveUnknown(Cell name) {
    fields.add(new Datum.Field(new Datum.Text(name.span(), name.value()), name));
  }

  void mention(Cell name, Receiver meant) {
    mentions.add(new Datum.Text(name.span(), meant.name()));
  }

  /** The header of a field's column, which may name the field, or else its type. */
  void mentionField(Cell head, Receiver field) {
    if (new Headers(List.of(field)).isName(head)) {
      tupleFields.add(new Datum.Text(head.span(), field.name()));
    } else if (Cell.folded(head.value()).equals(Cell.folded(field.element()))) {
      mentions.add(new Datum.Text(head.span(), field.element()));
    }
  }

  void offer(String enumeration, List<Cell> cells, boolean complete, boolean exact) {
    Contents.Role role = complete ? Contents.Role.ALL_LABELS : Contents.Role.SOME_LABELS;
    Set<Cell> alone = cells.stream().filter(bare::contains).collect(Collectors.toSet());
    labels.add(new Contents.Labels(enumeration, cells, role, exact, alone));
  }

  void offerEntries(Receiver parameter, List<Cell> cells) {
    if (headers.isEnum(parameter.element())) {
      boolean sets = parameter.kind() == Receiver.Kind.SETS;
      List<Cell> values =
          cells.stream()
              .filter(cell -> !parameter.hasDefault() || !cell.isBlank())
              .flatMap(cell -> cell.members(whole -> !sets).stream())
              .toList();
      labels.add(
          new Contents.Labels(parameter.element(), values, Contents.Role.ENTRIES, false, Set.of()));
    }
  }

  void unused(Cell place, String message) {
    problems.add(Code.UNUSED_DATA, place.span(), message);
  }

  void assume(Cell place, String message) {
    problems.add(Code.ASSUMED, place.span(), message);
  }

  void tell(String line) {
    account.add(line);
  }

  Contents readAs(String layout, List<Row> rows) {
    List<String> lines = new ArrayList<>(account);
    lines.add(
        0,
        layout
            + ", "
            + Words.count(rows.size(), "row", "rows")
            + (rows.isEmpty() ? "" : " (" + extent(rows) + ")"));
    return new Contents(fields, mentions, tupleFields, labels, lines, List.of(), List.of());
  }

  private static String extent(List<Row> rows) {
    int first = rows.get(0).get(0).span().line();
    int last = rows.get(rows.size() - 1).get(0).span().line();
    return first == last ? "line " + first : "lines " + first + " to " + last;
  }
}
