package org.setm.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The lower bound of each side, and how it came about. */
final class History {
  /** {@code previous} is the side's event before this one, and a decision has no cause. */
  private record Event(
      int side, int old, int level, int index, @Nullable Event previous, @Nullable Cause cause) {}

  /** A clause whose first limit is open at that level, where all its others are false. */
  record Lesson(Cause.Clause clause, int level) {}

  final int[] least;
  private final @Nullable Event[] latest;
  private final List<Event> events = new ArrayList<>();
  private int level;

  History(int[] least) {
    this.least = least;
    latest = new Event[least.length];
  }

  boolean holds(long limit) {
    return least[Limit.side(limit)] >= Limit.value(limit);
  }

  boolean fails(long limit) {
    return holds(Limit.not(limit));
  }

  int size() {
    return events.size();
  }

  int sideAt(int index) {
    return events.get(index).side;
  }

  void decide(long limit) {
    level++;
    raise(Limit.side(limit), Limit.value(limit), null);
  }

  /** Returns false if that passes the upper bound. */
  boolean raise(int side, int value, @Nullable Cause cause) {
    if (value <= least[side]) {
      return true;
    }
    Event event = new Event(side, least[side], level, events.size(), latest[side], cause);
    events.add(event);
    latest[side] = event;
    least[side] = value;
    return value + least[side ^ 1] <= 0;
  }

  void undoTo(int kept) {
    level = Math.min(level, kept);
    while (!events.isEmpty() && events.get(events.size() - 1).level > kept) {
      Event event = events.remove(events.size() - 1);
      least[event.side] = event.old;
      latest[event.side] = event.previous;
    }
  }

  /**
   * After {@link #raise} has failed: the clause at the first unique implication point, or nothing
   * if no decision is to blame.
   */
  Optional<Lesson> analyse(IntConsumer involved) {
    if (level == 0) {
      return Optional.empty();
    }
    NavigableMap<Integer, Integer> needed = new TreeMap<>();
    LongConsumer premise =
        limit -> {
          Event event = latest[Limit.side(limit)];
          while (event != null && event.old >= Limit.value(limit)) {
            event = event.previous;
          }
          if (event != null && event.level > 0) {
            involved.accept(event.side);
            needed.merge(event.index, Limit.value(limit), Math::max);
          }
        };
    Event last = events.get(events.size() - 1);
    premise.accept(Limit.of(last.side ^ 1, least[last.side ^ 1]));
    requireNonNull(last.cause).explain(last.side, 1 - least[last.side ^ 1], premise);
    while (needed.size() > 1
        && levelAt(needed.lastKey()) == levelAt(needed.lowerKey(needed.lastKey()))) {
      Map.Entry<Integer, Integer> top = needed.pollLastEntry();
      Event event = events.get(top.getKey());
      requireNonNull(event.cause).explain(event.side, top.getValue(), premise);
    }
    return needed.isEmpty() ? Optional.empty() : Optional.of(lessonOf(needed));
  }

  /** Of two limits on one side, the later implies the other. */
  private Lesson lessonOf(NavigableMap<Integer, Integer> needed) {
    BitSet sides = new BitSet();
    BitSet levels = new BitSet();
    long[] limits = new long[needed.size()];
    int count = 0;
    int second = 0;
    for (Map.Entry<Integer, Integer> one : needed.descendingMap().entrySet()) {
      Event event = events.get(one.getKey());
      if (!sides.get(event.side)) {
        sides.set(event.side);
        levels.set(event.level);
        second = count == 1 ? event.level : second;
        limits[count++] = Limit.not(Limit.of(event.side, one.getValue()));
      }
    }
    return new Lesson(new Cause.Clause(Arrays.copyOf(limits, count), levels.cardinality()), second);
  }

  private int levelAt(int index) {
    return events.get(index).level;
  }
}
