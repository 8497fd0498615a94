package org.setm.engine.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.setm.engine.base.Budget;

/**
 * The classes of a design's elements, and of its rows and parts, in which any two may change
 * places. Each exchange with the first of a class is verified, and those generate the others.
 *
 * @param units each class as its members, and each of those as its blocks
 */
public record Interchangeable(List<List<Integer>> elements, List<List<List<Integer>>> units) {
  public static Interchangeable in(Design design, Budget budget) {
    Relabelling none = Relabelling.identity(design);
    Predicate<Relabelling> keeps =
        exchange -> {
          budget.check();
          return exchange.keeps(design);
        };
    BiPredicate<List<Integer>, List<Integer>> alike =
        (one, other) ->
            keeps.test(new Relabelling(exchanged(none.blocks(), one, other), none.elements()));
    Grid grid = Grid.of(design);
    List<List<Integer>> rows = grid.cells();
    List<List<List<Integer>>> units = new ArrayList<>(classes(rows, alike));
    if (grid.hasColumns()) {
      units.addAll(
          classes(
              IntStream.range(0, rows.get(0).size())
                  .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                  .toList(),
              alike));
    } else {
      rows.forEach(row -> units.addAll(classes(row.stream().map(List::of).toList(), alike)));
    }
    return new Interchangeable(
        classes(
            none.elements(),
            (one, other) ->
                keeps.test(
                    new Relabelling(
                        none.blocks(), exchanged(none.elements(), List.of(one), List.of(other))))),
        units);
  }

  /** Those with more than one member. */
  private static <T> List<List<T>> classes(List<T> all, BiPredicate<T, T> alike) {
    List<List<T>> classes = new ArrayList<>();
    for (T member : all) {
      classes.stream()
          .filter(known -> alike.test(known.get(0), member))
          .findFirst()
          .ifPresentOrElse(
              known -> known.add(member), () -> classes.add(new ArrayList<>(List.of(member))));
    }
    classes.removeIf(members -> members.size() < 2);
    return classes;
  }

  private static List<Integer> exchanged(
      List<Integer> all, List<Integer> one, List<Integer> other) {
    List<Integer> images = new ArrayList<>(all);
    for (int i = 0; i < one.size(); i++) {
      Collections.swap(images, one.get(i), other.get(i));
    }
    return images;
  }
}
