package org.setm.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;

/**
 * A timetable for {@code cumulative}. A task surely runs from its latest start to its earliest end.
 * Those stretches add up to a profile, and no task can overlap a part of it that leaves too little.
 */
record CumulativeRule(BoolTerm subject, List<BoolOp.Cumulative.Task> tasks, IntTerm capacity)
    implements Rule {
  /** From {@code from} until just before {@code to}. */
  private record Stretch(long from, long to, long load) {
    boolean encloses(Stretch other) {
      return from <= other.from && other.to <= to;
    }
  }

  @Override
  public void narrow(Narrowing bounds) {
    if (bounds.isFalse(subject) && !subject.op().operands().stream().allMatch(bounds::isFixed)) {
      return;
    }
    List<IntTerm> amounts = new ArrayList<>(List.of(capacity));
    tasks.forEach(task -> Collections.addAll(amounts, task.duration(), task.demand()));
    for (IntTerm amount : amounts) {
      if (bounds.domain(amount).max() < 0) {
        bounds.require(subject.not(), changed -> List.of(bounds.limitOf(amount, End.GREATEST)));
        return;
      } else if (bounds.isTrue(subject)) {
        bounds.keep(amount, IntSet.atLeast(0), Because.holds(subject));
      }
    }
    List<Stretch> sure =
        tasks.stream()
            .map(
                task ->
                    new Stretch(
                        bounds.domain(task.start()).max(),
                        bounds.domain(task.end()).min(),
                        Math.max(0, bounds.domain(task.demand()).min())))
            .toList();
    List<Stretch> profile = profile(sure);
    for (Stretch stretch : profile) {
      if (stretch.load > bounds.domain(capacity).max()) {
        bounds.require(subject.not(), because(stretch, sure, bounds));
        return;
      }
    }
    if (hasTooMuchWork(bounds)) {
      bounds.require(subject.not(), changed -> bounds.allOf(subject.op().operands()));
    } else if (bounds.isTrue(subject)) {
      profile.forEach(
          stretch ->
              bounds.keep(
                  capacity,
                  IntSet.atLeast(stretch.load),
                  because(stretch, sure, bounds).and(subject)));
      for (int i = 0; i < tasks.size(); i++) {
        narrowTask(i, profile, sure, bounds);
      }
    } else if (subject.op().operands().stream().allMatch(bounds::isFixed)) {
      bounds.require(subject, changed -> bounds.allOf(subject.op().operands()));
    }
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  private void narrowTask(int index, List<Stretch> profile, List<Stretch> sure, Narrowing bounds) {
    BoolOp.Cumulative.Task task = tasks.get(index);
    long shortest = bounds.domain(task.duration()).min();
    long most = bounds.domain(capacity).max();
    List<IntTerm> own = List.of(capacity, task.duration(), task.demand());
    if (shortest > 0) {
      bounds.keep(
          task.demand(), IntSet.atMost(most), changed -> with(bounds.allOf(own), List.of()));
    } else if (bounds.domain(task.demand()).min() > most) {
      bounds.keep(task.duration(), IntSet.of(0), changed -> with(bounds.allOf(own), List.of()));
    }
    for (Stretch stretch : profile) {
      Because because =
          changed -> with(bounds.allOf(own), because(stretch, sure, bounds).premises(changed));
      if (sure.get(index).encloses(stretch)) {
        bounds.keep(
            task.demand(), IntSet.atMost(most - stretch.load + sure.get(index).load), because);
      } else if (shortest > 0 && stretch.load + bounds.domain(task.demand()).min() > most) {
        long first =
            stretch.from
                - Math.min(shortest - 1, Saturating.distance(Long.MIN_VALUE, stretch.from));
        bounds.remove(task.start(), IntSet.range(first, stretch.to - 1), because);
      }
    }
  }

  private List<Fact> with(List<Fact> first, List<Fact> second) {
    return Stream.of(first, second, List.<Fact>of(new Fact.Holds(subject)))
        .flatMap(List::stream)
        .toList();
  }

  /** The tasks that surely run through a stretch. */
  private Because because(Stretch stretch, List<Stretch> sure, Bounds bounds) {
    return changed -> {
      List<Fact> facts = new ArrayList<>(List.of(bounds.limitOf(capacity, End.GREATEST)));
      for (int i = 0; i < tasks.size(); i++) {
        if (sure.get(i).encloses(stretch)) {
          BoolOp.Cumulative.Task task = tasks.get(i);
          Collections.addAll(
              facts,
              bounds.limitOf(task.start(), End.GREATEST),
              bounds.limitOf(task.end(), End.LEAST),
              bounds.limitOf(task.demand(), End.LEAST));
        }
      }
      return facts;
    };
  }

  /**
   * Whether the tasks' areas exceed the capacity times the time from the first start to the last
   * end.
   */
  private boolean hasTooMuchWork(Bounds bounds) {
    long work = 0;
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    for (BoolOp.Cumulative.Task task : tasks) {
      work =
          Saturating.add(
              work,
              Saturating.multiply(
                  Math.max(0, bounds.domain(task.duration()).min()),
                  Math.max(0, bounds.domain(task.demand()).min())));
      first = Math.min(first, bounds.domain(task.start()).min());
      last = Math.max(last, bounds.domain(task.end()).max());
    }
    return first < last
        && work
            > Saturating.multiply(Saturating.distance(first, last), bounds.domain(capacity).max());
  }

  private static List<Stretch> profile(List<Stretch> parts) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    for (Stretch part : parts) {
      if (part.from < part.to) {
        changes.merge(part.from, part.load, Long::sum);
        changes.merge(part.to, -part.load, Long::sum);
      }
    }
    List<Stretch> profile = new ArrayList<>();
    long load = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      load += change.getValue();
      if (load > 0) {
        profile.add(
            new Stretch(change.getKey(), requireNonNull(changes.higherKey(change.getKey())), load));
      }
    }
    return profile;
  }
}
