package org.setm.dsl.io.imports;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Words;

/**
 * Set covering as OR-Library has it: the numbers of rows and of columns, each column's cost, and
 * then for each row a count and the columns that cover it. Line breaks mean nothing.
 */
final class OrLibraryCover implements ImportFormat {
  private static final String COMMENT = "#%";

  private static final String MODEL =
      """
      // The rows of the file are the elements, and its columns are the sets.
      param elements: int;
      param sets: list of set of 1..elements;
      param cost[1..length(sets)]: int;

      set Chosen of 1..length(sets);

      constraint covered: cover(Chosen, sets, 1..elements);
      minimize sum(cost[i] for i in Chosen);
      """;

  @Override
  public String name() {
    return "scp";
  }

  @Override
  public boolean recognises(Source source) {
    Fields fields = new Fields(source, COMMENT);
    for (int i = 0; i < 3; i++) {
      if (!fields.atNumber()) {
        return false;
      }
      fields.next("a number");
    }
    return true;
  }

  @Override
  public Imported read(Source source, Problems warnings) {
    Fields fields = new Fields(source, COMMENT);
    long rows = fields.number("the number of rows", 0, Fields.MOST);
    long columns = fields.number("the number of columns", 0, Fields.MOST);
    List<Long> costs = new ArrayList<>();
    List<Set<Integer>> sets = new ArrayList<>();
    for (int column = 1; column <= columns; column++) {
      costs.add(fields.number("the cost of column " + column, 0, Long.MAX_VALUE));
      sets.add(new LinkedHashSet<>());
    }
    for (int row = 1; row <= rows; row++) {
      long count = fields.number("the number of columns that cover row " + row, 0, columns);
      String wanted = "a column that covers row " + row;
      for (int i = 0; i < count; i++) {
        sets.get((int) fields.number(wanted, 1, columns) - 1).add(row);
      }
    }
    if (fields.hasNext()) {
      throw new ProblemException(
          Code.DATA,
          fields.next("more"),
          "there is more text after the "
              + Words.count(rows, "row", "rows")
              + " that the file announces");
    }
    return new Imported(
        "The cheapest choice of sets that leaves no element uncovered.",
        MODEL,
        List.of(
            Map.entry("elements", Long.toString(rows)),
            Map.entry("cost", Imported.list(costs)),
            Map.entry("sets", Imported.list(sets))),
        Words.count(rows, "element", "elements") + " and " + Words.count(columns, "set", "sets"));
  }
}
