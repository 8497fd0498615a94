package org.setm.engine.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * More is needed than is allowed.
 *
 * @param links the rows that only tie the two sides together
 * @param taken what the bounds of the variables add to the need
 * @param open what the demands could get beside the capacities, within those bounds
 */
public record Shortage(
    List<Part> demands, List<Part> capacities, List<Part> links, long taken, long open) {
  /** One row, which asks for or allows {@code limit}, and counts so many times. */
  public record Part(Row.Source source, long limit, long times) {
    public long total() {
      return Math.multiplyExact(limit, times);
    }
  }

  /** Overflow is an {@link ArithmeticException}. */
  public static Shortage of(Certificate certificate) {
    Polytope polytope = certificate.polytope;
    List<Part> demands = new ArrayList<>();
    List<Part> capacities = new ArrayList<>();
    List<Part> links = new ArrayList<>();
    for (int i = 0; i < polytope.rows().size(); i++) {
      Row row = polytope.rows().get(i);
      if (certificate.multiplier(i) > 0) {
        boolean isEmptyCapacity =
            row.source().kind() != Row.Kind.LINK
                && Arrays.stream(row.weights()).allMatch(one -> one < 0);
        (row.need() > 0 ? demands : row.need() < 0 || isEmptyCapacity ? capacities : links)
            .add(new Part(row.source(), Math.absExact(row.need()), certificate.multiplier(i)));
      }
    }
    long taken = 0;
    long open = 0;
    for (int atom = 0; atom < polytope.lows().length; atom++) {
      long most = polytope.most(atom, certificate.weight(atom));
      taken = Math.subtractExact(taken, Math.min(0, most));
      open = Math.addExact(open, Math.max(0, most));
    }
    Shortage shortage = new Shortage(demands, capacities, links, taken, open);
    if (shortage.needed() <= shortage.allowed()) {
      throw new IllegalArgumentException("the certificate shows no shortage");
    }
    return shortage;
  }

  public long needed() {
    return demands.stream().mapToLong(Part::total).reduce(taken, Math::addExact);
  }

  public long allowed() {
    return capacities.stream().mapToLong(Part::total).reduce(open, Math::addExact);
  }

  /** False for mere arithmetic, such as {@code x + y ≤ z} and {@code z + w ≤ x}. */
  public boolean hasSides() {
    return !demands.isEmpty() || !capacities.isEmpty();
  }

  public List<Part> parts() {
    return Stream.of(demands, capacities, links).flatMap(List::stream).toList();
  }
}
