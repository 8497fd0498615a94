package org.setm.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Saturating;

/** The ways to take one item from each of so many different rows. */
public final class Transversals {
  private Transversals() {}

  /** It saturates. */
  public static long count(List<? extends List<?>> rows, int taken) {
    long[] ways = new long[taken + 1];
    ways[0] = 1;
    for (List<?> row : rows) {
      for (int k = taken; k > 0; k--) {
        ways[k] = Saturating.add(ways[k], Saturating.multiply(ways[k - 1], row.size()));
      }
    }
    return ways[taken];
  }

  static <T> Stream<List<T>> of(List<List<T>> rows, int taken) {
    return extending(List.of(), rows, taken);
  }

  private static <T> Stream<List<T>> extending(List<T> start, List<List<T>> rows, int more) {
    if (more == 0) {
      return Stream.of(start);
    }
    return IntStream.rangeClosed(0, rows.size() - more)
        .boxed()
        .flatMap(
            row ->
                rows.get(row).stream()
                    .flatMap(
                        item -> {
                          List<T> longer = new ArrayList<>(start);
                          longer.add(item);
                          return extending(longer, rows.subList(row + 1, rows.size()), more - 1);
                        }));
  }
}
