package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;

/** Joins points into blocks, in which each value on one axis goes with each on every other. */
public final class Blocks {
  private Blocks() {}

  /** The points have equally many axes, and there is at least one. */
  public static List<List<IntSet>> of(List<List<IntSet>> points) {
    List<List<IntSet>> blocks = points;
    for (int axis = points.get(0).size() - 1; axis >= 0; axis--) {
      Map<List<IntSet>, IntSetBuilder> merged = new LinkedHashMap<>();
      for (List<IntSet> block : blocks) {
        merged
            .computeIfAbsent(with(block, axis, IntSet.EMPTY), key -> new IntSetBuilder())
            .addAll(block.get(axis));
      }
      int along = axis;
      blocks =
          merged.entrySet().stream()
              .map(one -> with(one.getKey(), along, one.getValue().build()))
              .toList();
    }
    return blocks;
  }

  private static List<IntSet> with(List<IntSet> block, int axis, IntSet values) {
    List<IntSet> changed = new ArrayList<>(block);
    changed.set(axis, values);
    return changed;
  }
}
