package org.setm.engine.linear;

import java.util.List;
import org.setm.engine.base.Budget;

/** Whether polyhedra together cover another. */
public final class Covering {
  private static final Object ROW = new Object();

  /** The question is NP-hard, so the search gives up after this many pieces. */
  private static final int MOST_PIECES = 500;

  private final Simplex<Object> simplex;
  private final List<List<Inequality>> covers;
  private int pieces;

  private Covering(List<List<Inequality>> covers, Budget budget) {
    this.covers = covers;
    simplex = new Simplex<>(budget);
  }

  /** True only if each point that meets the rows meets all rows of some cover. */
  public static boolean isShown(
      List<Inequality> rows, List<List<Inequality>> covers, Budget budget) {
    Covering covering = new Covering(covers, budget);
    rows.forEach(row -> covering.simplex.require(row, ROW));
    return covering.isCoveredFrom(0);
  }

  /** What lies outside one cover is cut into pieces, which are left to the later ones. */
  private boolean isCoveredFrom(int first) {
    if (!simplex.check().isEmpty()) {
      return true;
    } else if (first == covers.size() || pieces++ > MOST_PIECES) {
      return false;
    }
    for (Inequality side :
        covers.get(first).stream().flatMap(row -> row.sides().stream()).toList()) {
      int mark = simplex.mark();
      simplex.require(side.negated(), ROW);
      if (!isCoveredFrom(first + 1)) {
        return false;
      }
      simplex.undoTo(mark);
      simplex.require(side, ROW);
    }
    return true;
  }
}
