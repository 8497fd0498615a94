package org.setm.server.output;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.plan.Change;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.report.Schedule;
import org.setm.dsl.report.Solution;
import org.setm.engine.base.Fractions;

/** The fields of a reply that hold a solution. Any thread may ask for them. */
public final class SolutionView {
  private static final int MOST_WISHES = 1000;

  private final SolveValues values;
  private final SolvePlaces places;
  private final @Nullable Plan before;

  /** Each solution is compared with {@code before}, if there is one. */
  public SolutionView(
      Program program, GroundModel ground, SolvePlaces places, @Nullable Plan before) {
    this.places = places;
    this.before = before;
    values = new SolveValues(program, ground, places);
  }

  /** {@code name} is what the client calls this plan in later requests. */
  public Map<String, Object> of(Solution solution, String name) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("plan", name);
    fields.put("values", values.of(solution.entries()));
    putAny(fields, "schedules", solution.schedules().stream().map(SolutionView::shape).toList());
    putAny(fields, "tilings", solution.tilings().stream().map(TilingView::of).toList());
    putAny(fields, "goals", solution.goals().stream().map(this::shape).toList());
    if (before != null) {
      List<Change> changes = before.changesTo(solution.names().ground(), solution.values());
      fields.put(
          "changes",
          Json.object(
              "distance", Long.toString(changes.stream().mapToLong(Change::size).sum()),
              "list", changes.stream().map(SolutionView::shape).toList()));
    }
    return fields;
  }

  private static void putAny(Map<String, Object> fields, String name, List<?> items) {
    if (!items.isEmpty()) {
      fields.put(name, items);
    }
  }

  private Map<String, @Nullable Object> shape(GoalOutcome goal) {
    Comparator<GoalOutcome.Broken> costliestFirst =
        (one, other) -> Fractions.compare(other.weight(), one.weight());
    return Json.object(
        "name", goal.name(),
        "kind", goal.kind().name().toLowerCase(Locale.ROOT),
        "priority", goal.priority(),
        "summary", goal.summary(),
        "location", places.location(goal.span()),
        "unmet", goal.broken().size(),
        "broken",
            goal.broken().stream()
                .sorted(costliestFirst)
                .limit(MOST_WISHES)
                .map(
                    one ->
                        Json.object("text", one.text(), "weight", ValueText.decimal(one.weight())))
                .toList());
  }

  private static Map<String, @Nullable Object> shape(Change change) {
    Map<String, @Nullable Object> json =
        Json.object(
            "name", change.entry().name(),
            "path", change.entry().index().stream().map(String::valueOf).toList());
    if (change.from() instanceof Plan.Members from && change.to() instanceof Plan.Members to) {
      json.put("gained", members(to.without(from)));
      json.put("lost", members(from.without(to)));
    } else {
      json.put("from", scalar(change.from()));
      json.put("to", scalar(change.to()));
    }
    return json;
  }

  private static List<?> members(Plan.Members set) {
    return Stream.concat(SolveValues.ranges(set.numbers()).stream(), set.labels().stream())
        .toList();
  }

  /** An edit of the model may have made a set into a single value, or the reverse. */
  private static Object scalar(Object value) {
    if (value instanceof BigFraction real) {
      return ValueText.fraction(real);
    }
    return value instanceof Plan.Members
        ? "a set"
        : value instanceof Boolean ? value : value.toString();
  }

  private static Map<String, @Nullable Object> shape(Schedule schedule) {
    return Json.object(
        "name",
        schedule.name(),
        "capacity",
        Long.toString(schedule.capacity()),
        "tasks",
        schedule.tasks().stream()
            .map(
                task ->
                    Json.object(
                        "name",
                        task.name(),
                        "group",
                        task.group(),
                        "start",
                        Long.toString(task.start()),
                        "duration",
                        Long.toString(task.duration()),
                        "demand",
                        Long.toString(task.demand())))
            .toList());
  }
}
