package org.setm.engine.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;

/**
 * Bounds consistency for {@code alldifferent}, in O(n log n). If k integers lie within k values, a
 * Hall interval, no other can take one of those.
 *
 * <p>By ascending upper bound, each integer takes the least free value that it can. A run of taken
 * values that ends at that upper bound is a Hall interval. The same, mirrored, moves upper bounds.
 * Values that no integer can take are not counted.
 */
record HallRule(BoolTerm subject, List<IntTerm> values) implements Rule {
  private record Span(IntTerm term, IntSet domain, long low, long high) {}

  private record Hall(long high, Because because) {}

  @Override
  public void narrow(Narrowing bounds) {
    for (End end : End.values()) {
      if (!bounds.isFalse(subject)) {
        narrowFrom(end, bounds);
      }
    }
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  private void narrowFrom(End end, Narrowing bounds) {
    IntSet all = IntSet.unionOf(values.stream().map(bounds::domain).toList());
    Numbering numbering = new Numbering(all.size() < Long.MAX_VALUE ? all : IntSet.ALL);
    List<Span> spans =
        values.stream()
            .map(
                value -> {
                  IntSet domain = bounds.domain(value);
                  return new Span(
                      value,
                      domain,
                      end.rank(numbering.of(end.of(domain))),
                      end.rank(numbering.of(end.opposite().of(domain))));
                })
            .sorted(Comparator.comparingLong(Span::high))
            .toList();
    NavigableMap<Long, Long> runs = new TreeMap<>();
    NavigableMap<Long, Hall> halls = new TreeMap<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Map.Entry<Long, Long> around = runs.floorEntry(span.low);
      boolean taken = around != null && around.getValue() >= span.low;
      if (around != null && taken && around.getValue() >= span.high) {
        bounds.require(subject.not(), within(spans.subList(0, i + 1), around.getKey(), List.of()));
        return;
      }
      Map.Entry<Long, Hall> hall = halls.floorEntry(span.low);
      if (hall != null && hall.getValue().high >= span.low && bounds.isTrue(subject)) {
        IntSet barred =
            end.from(numbering.at(end.rank(hall.getValue().high)))
                .inter(end.upTo(numbering.at(end.rank(hall.getKey()))));
        bounds.remove(span.term, barred.inter(all), hall.getValue().because);
      }
      long value = around != null && taken ? around.getValue() + 1 : span.low;
      long first =
          around != null && (taken || around.getValue() == value - 1) ? around.getKey() : value;
      long last =
          value == Long.MAX_VALUE
              ? value
              : Objects.requireNonNullElse(runs.remove(value + 1), value);
      runs.put(first, last);
      if (last == span.high) {
        halls.tailMap(first, true).clear();
        halls.put(
            first,
            new Hall(
                last, within(spans.subList(0, i + 1), first, List.of(new Fact.Holds(subject)))));
      }
    }
  }

  /**
   * The domains of the integers that start in a run. They end in it too, as they come no later than
   * the one that filled it.
   */
  private static Because within(List<Span> earlier, long first, List<Fact> also) {
    return Because.lazily(
        () ->
            Stream.concat(
                    also.stream(),
                    earlier.stream()
                        .filter(span -> span.low >= first)
                        .map(span -> new Fact.Avoids(span.term, span.domain.complement())))
                .toList());
  }

  /** Numbers the members of a set in order, with no gaps. */
  private static final class Numbering {
    private final long[] lows;
    private final long[] numbers;

    Numbering(IntSet members) {
      lows = IntStream.range(0, members.rangeCount()).mapToLong(members::low).toArray();
      numbers = lows.clone();
      for (int i = 1; i < lows.length; i++) {
        numbers[i] = numbers[i - 1] + (members.high(i - 1) - lows[i - 1]) + 1;
      }
    }

    long of(long member) {
      return carry(member, lows, numbers);
    }

    long at(long number) {
      return carry(number, numbers, lows);
    }

    private static long carry(long value, long[] from, long[] to) {
      int found = Arrays.binarySearch(from, value);
      int range = found >= 0 ? found : -found - 2;
      return to[range] + (value - from[range]);
    }
  }
}
