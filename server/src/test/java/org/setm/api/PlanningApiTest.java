package org.setm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PlanningApiTest {
  private static final SetmModel DUTIES =
      SetmModel.of(
          """
          enum Person = {ada, bo, cy};
          Person duty[1..3];
          constraint once: alldifferent(duty);
          prefer adaFirst priority 2: duty[1] = ada;
          prefer boEarly for d in 2..3 weight d: duty[d] != bo;
          """);

  @Test
  void tellsOfEachBetterSolutionAndOfWhatTheGoalsCost() {
    List<Progress> told = new ArrayList<>();
    Result result = DUTIES.solve(SolveOptions.FIRST.onProgress(told::add)).result();
    assertThat(result.levels())
        .containsExactly(
            new Level(2, Optional.of("0"), Optional.of("0")),
            new Level(1, Optional.of("2"), Optional.of("2")));
    Plan plan = result.plan().orElseThrow();
    assertThat(plan.values()).containsEntry("duty", List.of("ada", "bo", "cy"));
    assertThat(told.get(told.size() - 1).plan().values()).isEqualTo(plan.values());
    assertThat(plan.goals().get(1).broken())
        .containsExactly(
            new Goal.Broken(
                new Case("model.setm", 5, Optional.of("boEarly"), Map.of("d", 2L)), "2"));
  }

  @Test
  void throwsWhatTheListenerThrew() {
    SolveOptions failing =
        SolveOptions.FIRST.onProgress(
            better -> {
              throw new UnsupportedOperationException("mine");
            });
    assertThatThrownBy(() -> DUTIES.solve(failing).result()).hasMessage("mine");
  }

  @Test
  void staysNearAPlanOrItsFile(@TempDir Path folder) {
    Plan plan = DUTIES.solve(SolveOptions.FIRST).result().plan().orElseThrow();
    Path file = folder.resolve("plan.xlsx");
    plan.save(file);
    SetmModel sick = DUTIES.withStatements("constraint duty[2] != bo;");
    for (SolveOptions near :
        List.of(SolveOptions.FIRST.near(plan), SolveOptions.FIRST.near(file))) {
      assertThat(sick.solve(near).result().changes())
          .contains(
              new Changes(
                  List.of(
                      new Changes.Change("duty", List.of(2L), "bo", "cy"),
                      new Changes.Change("duty", List.of(3L), "cy", "bo")),
                  2,
                  true));
    }
    assertThat(DUTIES.solve(SolveOptions.ALL.limit(1).from(file))).containsExactly(plan.values());
    assertThatThrownBy(() -> plan.save(folder.resolve("plan.doc")))
        .isInstanceOf(SetmException.class);
    assertThatThrownBy(
            () -> sick.solve(SolveOptions.FIRST.near(folder.resolve("none.csv"))).result())
        .isInstanceOf(SetmException.class)
        .hasMessageContaining("none.csv");
  }

  @Test
  void explainsAndRepairsAConflict() {
    SetmModel clash =
        SetmModel.of(
            "int x in 0..9; constraint high: x >= 7; constraint low: x <= 4; constraint x != 0;");
    assertThat(clash.explain(SolveOptions.FIRST).result().conflict().orElseThrow().cases())
        .extracting(one -> one.name().orElseThrow())
        .containsExactly("high", "low");
    Repair repair = clash.repair(SolveOptions.FIRST, "high").result();
    assertThat(repair.total()).contains("3");
    assertThat(repair.relaxed())
        .extracting(one -> one.constraint().name().orElseThrow())
        .containsExactly("low");
    assertThat(repair.plan().orElseThrow().values()).containsEntry("x", 7L);
    assertThat(DUTIES.explain(SolveOptions.FIRST).result().status())
        .isEqualTo(Result.Status.SATISFIABLE);
    assertThatThrownBy(() -> clash.repair(SolveOptions.FIRST, "hihg").result())
        .isInstanceOf(SetmException.class)
        .hasMessageContaining("no constraint named `hihg`");
  }

  @Test
  void saysWhyNot() {
    Plan plan = DUTIES.solve(SolveOptions.FIRST).result().plan().orElseThrow();
    WhyNot dear = DUTIES.whyNot("duty[3] = bo", SolveOptions.FIRST.near(plan)).result();
    assertThat(dear.status()).isEqualTo(WhyNot.Status.COSTS);
    assertThat(dear.objective().get(1).objective()).contains("3");
    assertThat(dear.changes().orElseThrow().distance()).isEqualTo(2);
    WhyNot never = DUTIES.whyNot("duty[1] = duty[2]", SolveOptions.FIRST).result();
    assertThat(never.conflict().orElseThrow().cases())
        .anyMatch(one -> one.name().equals(Optional.of("once")));
  }
}
