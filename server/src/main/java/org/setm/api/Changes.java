package org.setm.api;

import java.util.List;
import org.setm.server.output.ChangesOutput;

/**
 * How a solution differs from the plan that it was to stay near.
 *
 * @param distance the values that differ, and the members that enter or leave a set
 * @param nearest whether it is proved that no solution differs less
 */
public record Changes(List<Change> list, long distance, boolean nearest) {
  /** {@code index} has a label for each index of the variable. */
  public record Change(String name, List<Object> index, Object from, Object to) {}

  static Changes of(org.setm.dsl.plan.Changes changes) {
    return new Changes(
        changes.list().stream()
            .map(
                one ->
                    new Change(
                        one.entry().name(),
                        one.entry().index(),
                        ChangesOutput.shape(one.from()),
                        ChangesOutput.shape(one.to())))
            .toList(),
        changes.distance(),
        changes.nearest());
  }
}
