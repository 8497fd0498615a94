package org.setm.engine.model;

import java.util.Arrays;
import java.util.List;
import org.setm.engine.base.IntSet;

/**
 * A way to turn a list of sets into another: each member from 1 up is replaced by its image, and
 * each set moves to another place.
 *
 * @param images for the members 1, 2 and so on. Any other member stays.
 * @param sources for each place, where its set comes from
 */
public record Symmetry(List<Long> images, List<Integer> sources) {
  public long image(long member) {
    return member >= 1 && member <= images.size() ? images.get((int) member - 1) : member;
  }

  public IntSet image(IntSet members) {
    IntSet moved = IntSet.range(1, images.size());
    return IntSet.of(Arrays.stream(members.inter(moved).toArray()).map(this::image).toArray())
        .union(members.minus(moved));
  }

  /** Compares two sets as ascending lists, in which a proper prefix is less. */
  public static int compare(IntSet a, IntSet b) {
    IntSet differing = a.minus(b).union(b.minus(a));
    if (differing.isEmpty()) {
      return 0;
    }
    IntSet other = a.contains(differing.min()) ? b : a;
    boolean holderIsLess = !other.isEmpty() && other.max() > differing.min();
    return holderIsLess == (other == b) ? -1 : 1;
  }
}
