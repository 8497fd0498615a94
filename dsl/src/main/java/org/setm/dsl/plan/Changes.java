package org.setm.dsl.plan;

import java.util.List;

/**
 * How a solution differs from a plan.
 *
 * @param list in the order of the model's variables
 * @param nearest whether it is proved that no solution differs less
 */
public record Changes(List<Change> list, boolean nearest) {
  public long distance() {
    return list.stream().mapToLong(Change::size).sum();
  }
}
