package org.setm.server.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.source.Words;
import org.setm.engine.base.Fractions;

/** What each goal came to in a solution, and which wishes were not met. */
public final class GoalsOutput {
  /** Of one wish. */
  private static final int MOST_CASES = 10;

  private GoalsOutput() {}

  public static List<?> json(List<GoalOutcome> goals) {
    return goals.stream().map(GoalsOutput::json).toList();
  }

  /**
   * Lines that each start with the prefix, the greatest priority first. There are none for a lone
   * objective with no name, whose value says it all.
   */
  public static String text(List<GoalOutcome> goals, String prefix) {
    if (goals.size() == 1 && goals.get(0).name() == null) {
      return "";
    }
    boolean isRanked = goals.stream().map(GoalOutcome::priority).distinct().count() > 1;
    List<String> lines = new ArrayList<>();
    for (GoalOutcome goal :
        goals.stream()
            .sorted(Comparator.comparingLong(GoalOutcome::priority).reversed())
            .toList()) {
      lines.add(
          goal.title()
              + (isRanked ? " (priority " + goal.priority() + ")" : "")
              + (goal.kind() == Program.Goal.Kind.PREFER && !goal.broken().isEmpty() ? " " : ": ")
              + goal.summary());
      broken(goal).forEach(line -> lines.add("  " + line));
    }
    return lines.stream()
        .map(line -> prefix + Names.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  /** The dearest first. */
  private static List<String> broken(GoalOutcome goal) {
    List<GoalOutcome.Broken> cases =
        goal.broken().stream()
            .filter(one -> one.place().bindings() != null)
            .sorted((a, b) -> Fractions.compare(b.weight(), a.weight()))
            .toList();
    boolean isWeighted =
        cases.stream().anyMatch(one -> Fractions.compare(one.weight(), BigFraction.ONE) != 0);
    List<String> lines = new ArrayList<>();
    for (GoalOutcome.Broken one : cases.subList(0, Math.min(MOST_CASES, cases.size()))) {
      lines.add(one.text() + (isWeighted ? ", weight " + ValueText.decimal(one.weight()) : ""));
    }
    if (cases.size() > MOST_CASES) {
      lines.add("and " + Words.number(cases.size() - MOST_CASES) + " more, which `--json` lists");
    }
    return lines;
  }

  private static Map<String, @Nullable Object> json(GoalOutcome goal) {
    return Json.object(
        "name", goal.name(),
        "file", goal.span().source().name(),
        "line", goal.span().line(),
        "kind", goal.kind().name().toLowerCase(Locale.ROOT),
        "priority", goal.priority(),
        "value", JsonShapes.number(goal.value(), goal.isRational()),
        "broken",
            goal.broken().stream()
                .map(
                    one ->
                        Json.object(
                            "bindings", JsonShapes.bindings(one.place().bindings()),
                            "weight", JsonShapes.number(one.weight(), goal.isRational())))
                .toList());
  }
}
