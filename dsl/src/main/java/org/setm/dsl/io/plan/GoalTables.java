package org.setm.dsl.io.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.setm.dsl.io.table.Field;
import org.setm.dsl.io.table.Table;
import org.setm.dsl.program.Program;
import org.setm.dsl.report.GoalOutcome;

/** What each goal came to, and the cases of wishes that were not met. */
final class GoalTables {
  private GoalTables() {}

  static List<Table> of(List<GoalOutcome> outcomes, SheetNames sheets) {
    List<List<Field>> goals = new ArrayList<>();
    List<List<Field>> unmet = new ArrayList<>();
    boolean anyWish = outcomes.stream().anyMatch(goal -> goal.kind() == Program.Goal.Kind.PREFER);
    for (GoalOutcome goal :
        outcomes.stream()
            .sorted(Comparator.comparingLong(GoalOutcome::priority).reversed())
            .toList()) {
      Field title = Field.text(Objects.requireNonNullElse(goal.name(), goal.title()));
      List<Field> row =
          new ArrayList<>(
              List.of(
                  title,
                  Field.text(goal.kind().name().toLowerCase(Locale.ROOT)),
                  number(goal.priority()),
                  Fields.of(goal.value())));
      if (goal.kind() == Program.Goal.Kind.PREFER) {
        row.addAll(List.of(number(goal.cases()), number(goal.broken().size())));
      } else if (anyWish) {
        row.addAll(List.of(Field.BLANK, Field.BLANK));
      }
      goals.add(row);
      goal.broken()
          .forEach(
              one -> unmet.add(List.of(title, Field.text(one.text()), Fields.of(one.weight()))));
    }
    List<Field> header = header("goal", "kind", "priority", "value", "cases", "not met");
    return Stream.of(
            new Table("goals", sheets.goals, anyWish ? header : header.subList(0, 4), goals, 1),
            new Table("not met", sheets.unmet, header("goal", "case", "weight"), unmet, 1))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static Field number(long value) {
    return Field.number(Long.toString(value));
  }

  private static List<Field> header(String... names) {
    return Stream.of(names).map(Field::text).toList();
  }
}
