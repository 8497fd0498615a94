package org.setm.server.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.plan.Change;
import org.setm.dsl.plan.Changes;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.source.Words;

/** How a solution differs from the plan that it was to stay near. */
public final class ChangesOutput {
  private static final int MOST_LINES = 60;
  private static final int MOST_MEMBERS = 20;

  private ChangesOutput() {}

  /** The fields {@code changes}, {@code distance} and {@code nearest}. */
  public static Map<String, @Nullable Object> json(Changes changes) {
    return Json.object(
        "changes", changes.list().stream().map(ChangesOutput::json).toList(),
        "distance", changes.distance(),
        "nearest", changes.nearest());
  }

  /** A line for each change, and one that sums them up. */
  public static String text(Changes changes, String prefix) {
    int more = changes.list().size() - MOST_LINES;
    return Stream.of(
            Stream.of(summary(changes) + (changes.list().isEmpty() ? "." : ":")),
            changes.list().stream().limit(MOST_LINES).map(change -> "  " + line(change)),
            Stream.of("  and " + Words.number(more) + " more, which `--json` lists")
                .filter(line -> more > 0))
        .flatMap(lines -> lines)
        .map(line -> prefix + Names.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  /** Without a full stop. */
  public static String summary(Changes changes) {
    return changes.list().isEmpty()
        ? "No change to the plan"
        : Words.count(changes.distance(), "change", "changes")
            + " to the plan, "
            + (changes.nearest() ? "and no fewer will do" : "not proved to be the fewest");
  }

  /** "rota[N12, 10]: Late -> Off", or "Team: gains ada; loses bo". */
  public static String line(Change change) {
    Plan.Entry entry = change.entry();
    String name =
        Names.write(entry.name())
            + (entry.index().isEmpty() ? "" : "[" + listed(entry.index()) + "]");
    if (change.from() instanceof Plan.Members before && change.to() instanceof Plan.Members after) {
      return Stream.of(
              moved("gains ", after.without(before)), moved("loses ", before.without(after)))
          .flatMap(Optional::stream)
          .collect(Collectors.joining("; ", name + ": ", ""));
    }
    return name + ": " + written(change.from()) + " -> " + written(change.to());
  }

  public static String progress(long distance, long bound) {
    return Words.count(distance, "change", "changes") + ", bound " + bound;
  }

  /** A plan's value in the shape of a solution's JSON. */
  public static Object shape(Object value) {
    return value instanceof Plan.Members set
        ? set.toList()
        : value instanceof BigFraction real ? ValueText.fraction(real) : value;
  }

  private static Map<String, @Nullable Object> json(Change change) {
    return Json.object(
        "name", change.entry().name(),
        "index", change.entry().index(),
        "from", shape(change.from()),
        "to", shape(change.to()));
  }

  private static Optional<String> moved(String verb, Plan.Members members) {
    return members.size() == 0
        ? Optional.empty()
        : Optional.of(
            verb
                + (members.size() > MOST_MEMBERS
                    ? Words.number(members.size()) + " members"
                    : listed(members.toList())));
  }

  private static String listed(List<Object> labels) {
    return labels.stream().map(ChangesOutput::written).collect(Collectors.joining(", "));
  }

  private static String written(Object value) {
    return value instanceof String label
        ? Names.write(label)
        : value instanceof BigFraction real ? ValueText.decimal(real) : value.toString();
  }
}
