package org.setm.server.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.GoalOutcome;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;

/** What became of each goal in the plan: a few words after it, and the details on hover. */
public final class GoalHints {
  private static final int LONGEST_LABEL = 76;
  private static final int MOST_CASES = 50;
  private static final int MOST_ITEMS = 6;

  public record Hint(int offset, String label, HoverText details) {}

  private GoalHints() {}

  /** The hints that stand within a stretch of the text. */
  public static List<Hint> in(ShownPlan plan, Span range) {
    return plan.goals().stream()
        .filter(goal -> InlayHints.endsIn(goal.span(), range))
        .map(goal -> new Hint(goal.span().end(), label(goal), details(goal, goal.span(), plan)))
        .toList();
  }

  /** On a goal's first word or its name. */
  static Optional<HoverText> at(ShownPlan plan, int offset) {
    for (Symbols.Statement statement : plan.program().symbols().statements()) {
      Span first = statement.firstWord();
      Span head = statement.symbol() == null ? first : first.to(statement.symbol().nameSpan());
      if (head.start() <= offset && offset <= head.end()) {
        return plan.goals().stream()
            .filter(goal -> goal.span().encloses(first))
            .findFirst()
            .map(goal -> details(goal, head, plan));
      }
    }
    return Optional.empty();
  }

  /** It names as many of the cases that are not met as fit. */
  private static String label(GoalOutcome goal) {
    if (goal.kind() != Program.Goal.Kind.PREFER) {
      return goal.summary() + " in the plan";
    }
    String label = goal.summary();
    StringJoiner cases = new StringJoiner("; ");
    int named = 0;
    for (GoalOutcome.Broken one : dearestFirst(goal)) {
      cases.add(brief(one));
      String longer =
          goal.summary() + " (" + cases + (++named < goal.broken().size() ? "; ...)" : ")");
      if (longer.length() > LONGEST_LABEL) {
        break;
      }
      label = longer;
    }
    return label;
  }

  /** None for a wish with no generator, whose summary says it all. */
  private static List<GoalOutcome.Broken> dearestFirst(GoalOutcome goal) {
    return goal.broken().stream()
        .filter(one -> !one.text().isEmpty())
        .sorted(Comparator.comparing(GoalOutcome.Broken::weight).reversed())
        .toList();
  }

  /** A row of a table is told by its values alone, as its names would fill the line. */
  private static String brief(GoalOutcome.Broken broken) {
    List<Environment> bindings = Environment.known(broken.place().bindings());
    if (bindings.size() == 1
        && bindings.get(0).value() instanceof Value.Tuple row
        && bindings.get(0).binding().type() instanceof Type.TupleOf type) {
      return IntStream.range(0, type.size())
          .mapToObj(i -> ValueText.of(row.fields().get(i), type.typeAt(i), MOST_ITEMS))
          .collect(Collectors.joining(", "));
    }
    return broken.text();
  }

  private static HoverText details(GoalOutcome goal, Span span, ShownPlan plan) {
    boolean isRanked = plan.goals().stream().anyMatch(other -> other.priority() != goal.priority());
    List<String> lines = new ArrayList<>();
    lines.add(
        goal.title()
            + (isRanked ? " (priority " + goal.priority() + ")" : "")
            + " in the plan: "
            + goal.summary());
    List<GoalOutcome.Broken> cases = dearestFirst(goal);
    cases.stream()
        .limit(MOST_CASES)
        .forEach(
            one -> lines.add("  " + one.text() + ": costs " + ValueText.decimal(one.weight())));
    if (cases.size() > MOST_CASES) {
      lines.add("  and " + Words.number(cases.size() - MOST_CASES) + " more");
    }
    return new HoverText(span, lines, List.of(), List.of());
  }
}
