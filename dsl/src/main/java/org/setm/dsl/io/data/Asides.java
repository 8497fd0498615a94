package org.setm.dsl.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.setm.dsl.io.data.Rows.Row;
import org.setm.dsl.source.Sheet;

/**
 * Finds the rows under a header that are not data: captions, footers and subtotals.
 *
 * @param sparse whether the table fills a parameter that has a default
 */
record Asides(TableContents found, Row header, boolean sparse) {
  private static final Pattern SUBTOTAL = Pattern.compile("(?i)\\bsub[- ]?totals?\\b");
  private static final Pattern TOTAL = Pattern.compile("(?i)^totals?:? | totals?:?$");

  static boolean isCaption(Row row) {
    return Sheet.isBanner(row.get(row.width() - 1).span());
  }

  List<Row> withoutCaptions(List<Row> rows) {
    if (header.width() < 2) {
      return rows;
    }
    int footer = footerOf(rows);
    List<Row> kept = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      if (isCaption(row)) {
        skip(row.get(row.width() - 1), "a caption", "its cells are merged", "unmerge them");
      } else if (at >= footer) {
        skip(row.get(0), "a footer", "it stands alone below the table", "fill in its cells");
      } else {
        kept.add(row);
      }
    }
    return kept;
  }

  List<Row> withoutSubtotals(List<Row> rows) {
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      Cell label = row.get(0);
      boolean sums = row.from(1).stream().anyMatch(CellNumbers::isAmount);
      boolean plain = sums && SUBTOTAL.matcher(label.value()).find();
      if (plain && maySkip()) {
        skip(label, "a subtotal", "its label says so", "rename it");
        continue;
      } else if (plain
          || (sums
              && maySkip()
              && (TOTAL.matcher(label.value()).find() || TableContents.isTotal(label)))) {
        found.assume(
            label,
            "this row was taken for data, though it may be a subtotal; delete it if it is one, and"
                + " else rename it");
      }
      kept.add(row);
    }
    return kept;
  }

  /** Where the last rows start that are a sentence each, after a blank line. */
  private int footerOf(List<Row> rows) {
    int footer = rows.size();
    for (int at = rows.size() - 1; at > 0 && maySkip() && isSentence(rows.get(at)); at--) {
      Row above = rows.get(at - 1);
      int end = above.span().source().lineOf(above.span().end());
      if (rows.get(at).span().source().lineOf(rows.get(at).span().start()) > end + 1) {
        footer = at;
      }
    }
    return footer;
  }

  private static boolean isSentence(Row row) {
    return row.width() == 1 && row.get(0).value().chars().filter(c -> c == ' ').count() >= 2;
  }

  /** Stored models rely on each row of a text file being data, where there is no default. */
  private boolean maySkip() {
    return sparse || header.span().source().sheet() != null;
  }

  private void skip(Cell label, String kind, String reason, String remedy) {
    found.unused(
        label,
        "this row is not used: it is taken for %s, as %s; %s if it is data"
            .formatted(kind, reason, remedy));
    found.tell("row " + label.kind() + ": " + kind + ", not used");
  }
}
