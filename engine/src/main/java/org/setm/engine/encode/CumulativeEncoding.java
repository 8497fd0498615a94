package org.setm.engine.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.IntTerm;

/**
 * {@code cumulative}. Two tasks that cannot fit side by side get an order. If that is not all, the
 * load is limited at each point in time, or, on a long horizon, at each task's start.
 */
final class CumulativeEncoding {
  private static final long MOST_TASK_TIMES = 100_000;

  private record Task(IntCode start, IntCode duration, IntCode end, IntCode demand) {}

  private final Circuit circuit;
  private final List<Task> tasks;
  private final IntCode capacity;

  CumulativeEncoding(
      Circuit circuit, BoolOp.Cumulative cumulative, Function<IntTerm, IntCode> codes) {
    this.circuit = circuit;
    capacity = codes.apply(cumulative.capacity());
    tasks =
        cumulative.tasks().stream()
            .map(
                task ->
                    new Task(
                        codes.apply(task.start()),
                        codes.apply(task.duration()),
                        codes.apply(task.end()),
                        codes.apply(task.demand())))
            .toList();
  }

  int literal() {
    Literals conditions = new Literals();
    conditions.add(capacity.atLeast(0));
    boolean oneAtATime = true;
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      conditions.add(task.duration.atLeast(0));
      conditions.add(task.demand.atLeast(0));
      conditions.add(circuit.or(task.duration.atMost(0), atMost(task.demand, capacity)));
      for (Task other : tasks.subList(0, i)) {
        if (task.demand.values.min() + other.demand.values.min() <= capacity.values.max()) {
          oneAtATime = false;
        } else {
          int before = atMost(task.end, other.start);
          int after = atMost(other.end, task.start);
          circuit.highlight(before);
          circuit.highlight(after);
          conditions.add(
              circuit.or(before, after, task.duration.atMost(0), other.duration.atMost(0)));
        }
      }
    }
    if (!oneAtATime) {
      limitLoad(conditions);
    }
    return circuit.and(conditions.toArray());
  }

  /** The load rises only when a task starts. */
  private void limitLoad(Literals conditions) {
    IntSet times = IntSet.unionOf(tasks.stream().map(task -> task.start.values).toList());
    if (times.size() <= IntCode.MOST_LISTED && times.size() * tasks.size() <= MOST_TASK_TIMES) {
      for (long time : times.toArray()) {
        conditions.add(fits(task -> circuit.and(task.start.atMost(time), -task.end.atMost(time))));
      }
    } else {
      for (Task starting : tasks) {
        conditions.add(
            fits(
                task ->
                    task == starting
                        ? task.duration.atLeast(1)
                        : circuit.and(
                            atMost(task.start, starting.start),
                            -atMost(task.end, starting.start))));
      }
    }
  }

  private int fits(ToIntFunction<Task> isRunning) {
    List<SumCode.Part> load = new ArrayList<>(List.of(new SumCode.Part(-1, capacity)));
    for (Task task : tasks) {
      int running = isRunning.applyAsInt(task);
      load.add(
          task.demand.values.isSingleton()
              ? new SumCode.Part(task.demand.values.min(), TableCode.indicator(circuit, running))
              : new SumCode.Part(
                  1,
                  new IntegerEncodings(circuit)
                      .select(
                          new int[] {running, -running},
                          List.of(task.demand, TableCode.constant(circuit, 0)))));
    }
    load.removeIf(part -> part.weight() == 0);
    return SumCode.of(circuit, load, 0).atMost(0);
  }

  /**
   * By the order encoding if one side has few values, else in binary. Nothing is subtracted, so
   * nothing overflows.
   */
  private int atMost(IntCode left, IntCode right) {
    if (left.values.max() <= right.values.min() || left.values.min() > right.values.max()) {
      return left.values.max() <= right.values.min() ? Circuit.TRUE : Circuit.FALSE;
    } else if (!left.isListable() || !right.isListable()) {
      return -right.word().lessThan(left.word());
    }
    return circuit.gate(
        (truth, clauses) -> {
          for (long value : left.values.toArray()) {
            if (truth) {
              clauses.add(-left.atLeast(value), right.atLeast(value));
            } else {
              clauses.add(-left.atMost(value), -right.atLeast(value));
            }
          }
        });
  }
}
