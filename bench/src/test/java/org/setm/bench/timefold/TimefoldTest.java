package org.setm.bench.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.bench.planning.Model;

/** Each objective is worked out again from the data files and the printed values. */
class TimefoldTest {
  @TempDir Path folder;

  @Test
  void theWeddingScoresTheAffinitiesAtEachTable() throws IOException {
    Plan plan = solve(Model.WEDDING);
    List<List<?>> tables = lists(plan, "Table");

    assertThat(tables).allSatisfy(table -> assertThat(table).hasSize(8));
    assertThat(plan.objective())
        .isEqualTo(
            Csv.rows(folder, "affinity.csv").stream()
                .filter(
                    row -> tables.stream().anyMatch(table -> table.containsAll(row.subList(0, 2))))
                .mapToInt(row -> Integer.parseInt(row.get(2)))
                .sum());
  }

  @Test
  void theRotaScoresTheWishesItGrants() throws IOException {
    Plan plan = solve(Model.ROTA);
    List<List<?>> rota = lists(plan, "rota");

    assertThat(plan.objective())
        .isEqualTo(
            Csv.rows(folder, "wishes.csv").stream()
                .filter(
                    row ->
                        rota.get(position(row.get(0)))
                            .get(Integer.parseInt(row.get(1)) - 1)
                            .equals(row.get(2)))
                .mapToInt(row -> Integer.parseInt(row.get(3)))
                .sum());
  }

  @Test
  void theExamsScoreEachStudentsPapersBackToBack() throws IOException {
    Plan plan = solve(Model.EXAMS);
    List<?> slots = plan.values().get("slot");

    long backToBack = 0;
    for (List<String> student : Csv.rows(folder, "students.csv")) {
      List<Integer> own =
          Csv.members(student.get(1)).stream()
              .map(exam -> (Integer) slots.get(position(exam)))
              .toList();
      assertThat(own).doesNotHaveDuplicates();
      backToBack += own.stream().filter(slot -> slot % 4 != 0 && own.contains(slot + 1)).count();
    }
    assertThat(plan.objective()).isEqualTo(backToBack);
  }

  @Test
  void aPlanThatBreaksAHardConstraintIsNoSolution() throws IOException {
    write(Model.EXAMS);
    Files.writeString(folder.resolve("rooms.csv"), "Room,Seats\nCupboard,1\n");

    assertThat(Timefold.result(Timefold.solve("exams", folder, moves(3000), 1)))
        .isEqualTo(Map.of("status", "unknown", "solutions", List.of()));
  }

  private Plan solve(Model model) throws IOException {
    write(model);
    Plan plan = Timefold.solve(model.label(), folder, moves(50_000), 1);
    assertThat(plan.isFeasible()).isTrue();
    return plan;
  }

  private void write(Model model) throws IOException {
    for (Map.Entry<String, String> file : model.data(1, 1).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static TerminationConfig moves(long count) {
    return new TerminationConfig().withMoveCountLimit(count);
  }

  private static List<List<?>> lists(Plan plan, String variable) {
    return plan.values().get(variable).stream().<List<?>>map(value -> (List<?>) value).toList();
  }

  /** Such as 0 for {@code N01}. */
  private static int position(String name) {
    return Integer.parseInt(name.substring(1)) - 1;
  }
}
