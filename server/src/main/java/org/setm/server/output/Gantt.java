package org.setm.server.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.Schedule;

/**
 * Schedules as a chart of comment lines: a row for each resource, or more where its tasks overlap.
 */
public final class Gantt {
  private static final int WIDTH = 72;
  private static final int MOST_TASKS = 200;

  private Gantt() {}

  /** Nothing, if there is no task or there are too many to read. */
  public static String of(List<Schedule> schedules) {
    List<Schedule.Task> all = schedules.stream().flatMap(one -> running(one).stream()).toList();
    if (all.isEmpty() || all.size() > MOST_TASKS) {
      return "";
    }
    long first = all.stream().mapToLong(Schedule.Task::start).min().orElseThrow();
    long last = all.stream().mapToLong(task -> task.start() + task.duration()).max().orElseThrow();
    double span = (double) last - (double) first;
    double scale = span <= WIDTH ? Math.floor(WIDTH / span) : WIDTH / span;
    LongToIntFunction column = time -> (int) Math.round(((double) time - (double) first) * scale);
    int margin =
        schedules.stream()
            .mapToInt(one -> Names.printable(one.name()).length())
            .max()
            .orElseThrow();
    StringBuilder chart = new StringBuilder();
    for (Schedule schedule : schedules) {
      String name = Names.printable(schedule.name());
      for (StringBuilder lane : lanes(running(schedule), column)) {
        chart
            .append("// ")
            .append(name)
            .append(" ".repeat(margin - name.length() + 2))
            .append(lane)
            .append('\n');
        name = "";
      }
    }
    int between =
        Math.max(
            1,
            column.applyAsInt(last) - Long.toString(first).length() - Long.toString(last).length());
    return chart + "// " + " ".repeat(margin + 2) + first + " ".repeat(between) + last + "\n";
  }

  private static List<Schedule.Task> running(Schedule schedule) {
    return schedule.tasks().stream()
        .filter(task -> task.duration() > 0 && task.demand() > 0)
        .sorted(Comparator.comparingLong(Schedule.Task::start))
        .toList();
  }

  private static List<StringBuilder> lanes(List<Schedule.Task> tasks, LongToIntFunction column) {
    List<StringBuilder> lanes = new ArrayList<>();
    for (Schedule.Task task : tasks) {
      int from = column.applyAsInt(task.start());
      int width = Math.max(1, column.applyAsInt(task.start() + task.duration()) - from);
      if (lanes.stream().noneMatch(lane -> lane.codePointCount(0, lane.length()) <= from)) {
        lanes.add(new StringBuilder());
      }
      StringBuilder lane =
          lanes.stream()
              .filter(one -> one.codePointCount(0, one.length()) <= from)
              .findFirst()
              .orElseThrow();
      lane.append(" ".repeat(from - lane.codePointCount(0, lane.length())));
      ("[" + Names.printable(task.group()) + "=".repeat(width))
          .codePoints()
          .limit(width - 1L)
          .forEach(lane::appendCodePoint);
      lane.append(width == 1 ? '|' : ']');
    }
    return lanes;
  }
}
