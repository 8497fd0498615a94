package org.setm.engine.structure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A product of cyclic groups that acts on the elements, rows and columns of a grid together. Only
 * some keep the design.
 */
public final class CandidateGroup {
  /** The share of the blocks, and of the elements, that must lie in regular orbits. */
  private static final double LEAST_REGULAR = 0.7;

  private final Grid grid;
  private final List<Integer> factors;
  private final Action elements;
  private final Action rows;
  private final Action columns;
  private final Map<List<Integer>, Long> blockOrbits;

  private CandidateGroup(
      Grid grid, List<Integer> factors, Action elements, Action rows, Action columns) {
    this.grid = grid;
    this.factors = factors;
    this.elements = elements;
    this.rows = rows;
    this.columns = columns;
    blockOrbits = Action.product(rows.census(), columns);
  }

  /** From the sizes of the grid alone. Few elements stay fixed, and any number of rows. */
  public static List<CandidateGroup> allOf(Grid grid) {
    List<CandidateGroup> all = new ArrayList<>();
    int count = grid.design().elements().size();
    for (int order = count; order >= 2; order--) {
      if (count / order * order >= LEAST_REGULAR * count) {
        Group.factorings(order).forEach(factors -> addActions(grid, factors, all));
      }
    }
    return all;
  }

  /** How many memberships are left to decide, if it maps a solution onto itself. */
  public long orbits() {
    return Action.product(blockOrbits, elements).values().stream().mapToLong(one -> one).sum();
  }

  public int factorCount() {
    return factors.size();
  }

  /** Nothing, unless it keeps the design. */
  public Optional<Group> group() {
    List<Relabelling> generators = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      List<Integer> across = columns.generator(i);
      generators.add(grid.relabelling(elements.generator(i), rows.generator(i), row -> across));
      if (!generators.get(i).keeps(grid.design())) {
        return Optional.empty();
      }
    }
    return Optional.of(new Group(Relabelling.identity(grid.design()), factors, generators));
  }

  private static void addActions(Grid grid, List<Integer> factors, List<CandidateGroup> all) {
    int order = Action.size(factors);
    int height = grid.cells().size();
    Set<Action> ofRows = fillings(factors, height);
    for (int moved : new int[] {height / order - 1, Math.min(1, height / order), 0}) {
      ofRows.add(Action.regular(factors, Math.max(0, moved), height));
    }
    for (Action elements : fillings(factors, grid.design().elements().size())) {
      for (Action rows : ofRows) {
        // Where places in a row are all alike, they matter only in a row that comes back early.
        Set<Action> ofColumns =
            grid.hasColumns() || !rows.orbits().stream().allMatch(factors::equals)
                ? fillings(factors, grid.width())
                : new LinkedHashSet<>();
        ofColumns.add(Action.regular(factors, 0, grid.width()));
        for (Action columns : ofColumns) {
          CandidateGroup one = new CandidateGroup(grid, factors, elements, rows, columns);
          if (one.blockOrbits.getOrDefault(factors, 0L) * order
              >= LEAST_REGULAR * grid.design().blocks().size()) {
            all.add(one);
          }
        }
      }
    }
  }

  /** As many regular orbits as fit. The rest stays fixed, or forms shorter orbits. */
  private static Set<Action> fillings(List<Integer> factors, int points) {
    return new LinkedHashSet<>(
        List.of(
            Action.regular(factors, points / Action.size(factors), points),
            Action.greedy(factors, points)));
  }
}
