package org.setm.engine.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;

/**
 * A design's blocks in rows and columns, as its constraints group them. So the layout of the user's
 * arrays plays no part.
 *
 * @param cells the blocks of each row
 * @param hasColumns whether constraints tie the rows' places together
 */
public record Grid(Design design, List<List<Integer>> cells, boolean hasColumns) {

  public static Grid of(Design design) {
    Map<List<Integer>, List<List<Integer>>> alike = new LinkedHashMap<>();
    design.shares().stream()
        .sorted(Comparator.comparing(share -> !share.isPartition()))
        .forEach(
            share ->
                alike
                    .computeIfAbsent(
                        List.of(share.least(), share.most(), share.blocks().size()),
                        key -> new ArrayList<>())
                    .add(share.blocks()));
    int count = design.blocks().size();
    List<List<List<Integer>>> splits =
        Stream.concat(alike.values().stream(), design.packings().stream())
            .filter(groups -> splitsEvenly(groups, count))
            .toList();
    if (splits.isEmpty()) {
      return new Grid(design, List.of(Relabelling.upTo(count)), false);
    }
    List<List<Integer>> rows = splits.get(0);
    for (List<List<Integer>> columns : splits) {
      int[] columnOf = new int[count];
      for (int c = 0; c < columns.size(); c++) {
        for (int block : columns.get(c)) {
          columnOf[block] = c;
        }
      }
      if (columns.size() == rows.get(0).size()
          && rows.stream()
              .allMatch(
                  row ->
                      row.stream().map(block -> columnOf[block]).distinct().count()
                          == row.size())) {
        return new Grid(
            design,
            rows.stream()
                .map(
                    row ->
                        row.stream()
                            .sorted(Comparator.comparingInt(block -> columnOf[block]))
                            .toList())
                .toList(),
            true);
      }
    }
    return new Grid(design, rows, false);
  }

  /** Exchanges of neighbours that keep the design. */
  public List<Relabelling> exchanges(Budget budget) {
    List<Integer> elements = Relabelling.upTo(design.elements().size());
    List<Integer> rows = Relabelling.upTo(cells.size());
    List<Integer> columns = Relabelling.upTo(width());
    List<Relabelling> found = new ArrayList<>();
    Consumer<Relabelling> consider =
        exchange -> {
          budget.check();
          if (exchange.keeps(design)) {
            found.add(exchange);
          }
        };
    for (int e = 1; e < elements.size(); e++) {
      consider.accept(relabelling(exchanged(elements, e, 1), rows, row -> columns));
    }
    for (int r = 1; r < rows.size(); r++) {
      consider.accept(relabelling(elements, exchanged(rows, r, 1), row -> columns));
    }
    int size = design.blocks().get(cells.get(0).get(0)).least();
    for (int c = 1; c < width(); c++) {
      List<Integer> moved = exchanged(columns, c, 1);
      IntFunction<IntFunction<List<Integer>>> in =
          only -> row -> hasColumns || row == only ? moved : columns;
      for (int r = 0; r < (hasColumns ? 1 : rows.size()); r++) {
        consider.accept(relabelling(elements, rows, in.apply(r)));
      }
      // Two blocks of a first row that takes the elements in order can change places with their
      // members.
      if (size > 0 && (c + 1) * size <= elements.size()) {
        consider.accept(relabelling(exchanged(elements, c * size, size), rows, in.apply(0)));
      }
    }
    return found;
  }

  int width() {
    return cells.get(0).size();
  }

  Relabelling relabelling(
      List<Integer> elements, List<Integer> rows, IntFunction<List<Integer>> columnsIn) {
    Integer[] blocks = new Integer[design.blocks().size()];
    for (int r = 0; r < cells.size(); r++) {
      for (int c = 0; c < width(); c++) {
        blocks[cells.get(r).get(c)] = cells.get(rows.get(r)).get(columnsIn.apply(r).get(c));
      }
    }
    return new Relabelling(List.of(blocks), elements);
  }

  /** With the run that ends just before a place and the run that starts there exchanged. */
  private static List<Integer> exchanged(List<Integer> all, int place, int length) {
    List<Integer> changed = new ArrayList<>(all);
    Collections.rotate(changed.subList(place - length, place + length), length);
    return changed;
  }

  private static boolean splitsEvenly(List<List<Integer>> groups, int count) {
    int length = groups.get(0).size();
    return length > 1
        && groups.size() * length == count
        && groups.stream().allMatch(group -> group.size() == length)
        && groups.stream().flatMap(List::stream).distinct().count() == count;
  }
}
