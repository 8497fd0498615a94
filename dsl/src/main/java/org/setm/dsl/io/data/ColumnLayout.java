package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/** Reads an array of sets that has a column for each, under headers such as {@code Table[1]}. */
record ColumnLayout(TableContents found, Receiver parameter) {
  /** The parameter, if each of several headers names one of its sets. */
  static Optional<Receiver> parameterOf(Headers headers, Rows.Row header) {
    return headers.all().stream()
        .filter(
            one -> one.kind() == Receiver.Kind.SETS && one.axes().size() == 1 && header.width() > 1)
        .filter(
            one ->
                header.from(0).stream()
                    .allMatch(
                        cell ->
                            cell.value().startsWith(one.name() + "[")
                                && cell.value().endsWith("]")))
        .findFirst();
  }

  Contents read(Rows.Row header, List<Rows.Row> body) {
    for (Rows.Row row : body) {
      if (row.width() > header.width()) {
        throw new ProblemException(
            Code.DATA,
            row.get(row.width() - 1).span(),
            "this cell has no header to say which set it is in");
      }
    }
    List<Cell> labels = new ArrayList<>();
    List<Datum.Entry> sets = new ArrayList<>();
    List<Span> names = new ArrayList<>();
    for (Cell head : header.from(0)) {
      Span span = head.span();
      int bracket = span.start() + span.text().indexOf('[');
      Cell name = Cell.of(span.source(), span.start(), bracket);
      Cell label = Cell.of(span.source(), bracket + 1, span.end() - 1);
      List<Cell> members =
          TableContents.column(body, labels.size()).stream()
              .filter(cell -> !cell.isEmpty())
              .toList();
      found.mention(name, parameter);
      found.offerEntries(parameter, members);
      names.add(name.span());
      labels.add(label);
      sets.add(
          new Datum.Entry(
              label,
              members.isEmpty()
                  ? Cell.of(span.source(), span.end(), span.end())
                  : new Datum.Sequence(span, List.copyOf(members))));
    }
    found.offer(parameter.labels(0), labels, !parameter.hasDefault(), true);
    found.give(parameter, names.get(0), new Datum.Labelled(header.span(), sets));
    return found.readAs("a column for each set of `" + parameter.name() + "`", body);
  }
}
