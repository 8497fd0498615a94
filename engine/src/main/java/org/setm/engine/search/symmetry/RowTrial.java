package org.setm.engine.search.symmetry;

import org.setm.engine.base.Budget;
import org.setm.engine.local.RowPacking;
import org.setm.engine.model.Assignment;

/**
 * A group that maps each row onto itself. Each turn is a restart, of the length that Luby gives.
 */
final class RowTrial implements Trial {
  private static final long LEAST_STEPS = 500_000;
  private static final long STEPS_PER_ROW = 200;

  private final RowPacking packing;
  private int turns;
  private long spent;

  RowTrial(RowPacking packing) {
    this.packing = packing;
  }

  @Override
  public double due() {
    return (spent + (double) unit()) * Math.log(2 + packing.size());
  }

  @Override
  public Turn take(Budget budget) {
    long work = unit() * luby(++turns);
    Assignment found = packing.search(work, budget).orElse(null);
    long used = work - packing.stepsLeft();
    spent += used;
    return new Turn(1 + used / RowPacking.STEPS_PER_CONFLICT, found, !packing.isExhausted());
  }

  private long unit() {
    return LEAST_STEPS + STEPS_PER_ROW * packing.size();
  }

  /** 1, 1, 2, 1, 1, 2, 4, … */
  private static int luby(int index) {
    int top = Integer.highestOneBit(index);
    return index == 2 * top - 1 ? top : luby(index - top + 1);
  }
}
