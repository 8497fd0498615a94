package org.setm.dsl.io.data;

import java.util.List;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Problems;

/** Reads a table in which each row is a name, and then its value or values. */
final class PairLayout {
  static final String NAME = "names and values";

  private final Headers headers;
  private final TableContents found;

  PairLayout(Headers headers, Problems problems) {
    this.headers = headers;
    found = new TableContents(headers, problems);
  }

  /** The rows before {@code first} are titles, or a header. */
  Contents read(List<Row> all, int first) {
    List<Row> rows = all.subList(first, all.size());
    found.skipTitles(all.subList(0, first), rows.get(0));
    int headed = first == 0 ? 0 : all.get(first - 1).width();
    for (Row row : rows) {
      Cell name = row.get(0);
      Receiver named = headers.match(name, one -> one.name().equals(name.value())).orElse(null);
      String line = "line " + name.span().line() + ": ";
      if (named == null) {
        found.giveUnknown(name);
        found.tell(line + "not used");
      } else if (named.isScalar() || row.width() <= 2) {
        if (CellNumbers.isAmount(row.get(2))) {
          throw TableContents.tooLong(row.get(2), "`" + named.name() + "` takes one value");
        } else if (row.width() > Math.max(2, headed)) {
          found.unused(
              row.get(row.width() - 1),
              "this cell is not used: `"
                  + named.name()
                  + "` takes one value; if it is a remark, give its column a header");
        }
        found.give(named, name.span(), row.get(1));
        found.tell(line + "`" + named.name() + "`" + (row.width() > 2 ? ", and a remark" : ""));
      } else {
        found.give(named, name.span(), new Datum.Sequence(row.span(), List.copyOf(row.from(1))));
        found.tell(line + "`" + named.name() + "`");
      }
    }
    return found.readAs(NAME, rows);
  }
}
