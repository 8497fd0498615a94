package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.Contents.Labels;
import org.setm.dsl.io.data.Contents.Role;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Words;

/** Chooses an enum's values, and their order, from what the tables offer it. */
record EnumLabels(String name, List<Labels> offers, Problems problems) {
  private static final int MOST_WARNINGS = 10;

  /** The labels of the first table that has them all, or else any labels and then the entries. */
  List<Cell> values() {
    Optional<Labels> complete = offers.stream().filter(Labels::complete).findFirst();
    if (complete.isPresent()) {
      return distinct(List.of(complete.get()));
    }
    List<Labels> tables = withRole(Role.SOME_LABELS);
    Set<String> labels = folded(tables.stream().flatMap(table -> table.cells().stream()));
    List<Labels> ranked = new ArrayList<>();
    // A table with a row for each pair has its labels in no particular order.
    tables.stream()
        .filter(table -> folded(table.cells().stream()).size() == labels.size())
        .min(Comparator.comparing((Labels table) -> table.cells().size() > labels.size()))
        .ifPresent(ranked::add);
    ranked.addAll(tables);
    ranked.addAll(withRole(Role.ENTRIES));
    List<Cell> values = distinct(ranked);
    if (!labels.isEmpty()) {
      doubtEntries(values, labels);
      doubtBareLabels(values);
    }
    return values;
  }

  private void doubtEntries(List<Cell> values, Set<String> labels) {
    List<String> known =
        values.stream().map(Cell::value).filter(one -> labels.contains(Cell.folded(one))).toList();
    for (Cell cell : outside(values, labels)) {
      problems.add(
          Code.ASSUMED,
          cell.span(),
          cell.kind()
              + " labels no row or column, and was added to the end of `"
              + name
              + "`; if it belongs, give it a row or a column, or list the enum's values"
              + Words.suggestion(cell.value(), known));
    }
  }

  private void doubtBareLabels(List<Cell> values) {
    Set<String> used =
        folded(
            offers.stream()
                .flatMap(one -> one.cells().stream().filter(cell -> !one.bare().contains(cell))));
    for (Cell cell : outside(values, used)) {
      problems.add(
          Code.ASSUMED,
          cell.span(),
          cell.kind()
              + " has nothing else in its row, and was taken for a value of `"
              + name
              + "`; fill in a cell if it is one, and else delete it or start it with `# `");
    }
  }

  private static List<Cell> outside(List<Cell> values, Set<String> folded) {
    return values.stream()
        .filter(cell -> !folded.contains(Cell.folded(cell.value())))
        .limit(MOST_WARNINGS)
        .toList();
  }

  private List<Labels> withRole(Role role) {
    return offers.stream().filter(offer -> offer.role() == role).toList();
  }

  private static Set<String> folded(Stream<Cell> cells) {
    return cells
        .filter(cell -> !cell.isEmpty())
        .map(cell -> Cell.folded(cell.value()))
        .collect(Collectors.toSet());
  }

  private static List<Cell> distinct(List<Labels> ranked) {
    Map<String, Cell> distinct = new LinkedHashMap<>();
    Set<String> folded = new HashSet<>();
    for (Labels offer : ranked) {
      for (Cell cell : offer.cells()) {
        if (!cell.isEmpty()
            && !distinct.containsKey(cell.value())
            && (folded.add(Cell.folded(cell.value())) || offer.exact())) {
          distinct.put(cell.value(), cell);
        }
      }
    }
    return List.copyOf(distinct.values());
  }
}
