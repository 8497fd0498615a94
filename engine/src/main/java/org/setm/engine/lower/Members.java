package org.setm.engine.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Logic;

/**
 * A set as a condition for each element that it may hold.
 *
 * @param sure what it always holds
 * @param open the other elements that it may hold, ascending
 * @param conditions for each of those, when it holds it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array never changes.
record Members(IntSet sure, long[] open, List<BoolTerm> conditions, IntSet possible) {
  private static final int MOST_OPEN = 1_000_000;

  /** The condition is asked about each element of {@code possible} that is not sure. */
  static Members of(IntSet sure, IntSet possible, LongFunction<BoolTerm> condition) {
    IntSetBuilder certain = new IntSetBuilder();
    certain.addAll(sure);
    LongStream.Builder open = LongStream.builder();
    List<BoolTerm> conditions = new ArrayList<>();
    for (long element : listed(possible.minus(sure))) {
      BoolTerm holds = condition.apply(element);
      if (holds.isTrue()) {
        certain.add(element);
      } else if (!holds.isFalse()) {
        open.add(element);
        conditions.add(holds);
      }
    }
    long[] elements = open.build().toArray();
    IntSet always = certain.build();
    return new Members(always, elements, conditions, always.union(IntSet.of(elements)));
  }

  /** Throws {@link TooLargeException} if they are too many to take one by one. */
  static long[] listed(IntSet elements) {
    if (elements.size() > Allowance.of(MOST_OPEN)) {
      throw new TooLargeException("a set has too many undecided members", null);
    }
    return elements.toArray();
  }

  BoolTerm holds(long element, Logic logic) {
    int place = Arrays.binarySearch(open, element);
    return place >= 0 ? conditions.get(place) : logic.constant(sure.contains(element));
  }
}
