package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --start} and {@code --near}. */
class NearTest {
  private static final String ROTA =
      """
      enum Nurse = {ada, bo, cy}; enum Shift = {Early, Late, Off};
      Shift rota[Nurse, 1..2];
      constraint covered: forall d in 1..2, s in {Early, Late}: count(rota[n, d] = s for n in Nurse) = 1;
      minimize count(rota[cy, d] != Off for d in 1..2);
      """;

  @TempDir Path folder;
  private String plan;

  @BeforeEach
  void writePlan() throws IOException {
    plan =
        Files.writeString(
                folder.resolve("plan.csv"), "rota,1,2\nada,Early,Late\nbo,Late,Off\ncy,Off,Early\n")
            .toString();
  }

  @Test
  void changesComeBeforeGoalsAndAreListed() throws IOException {
    String sick = "--with=constraint rota[ada, 1] = Off;";
    assertThat(Run.on(folder, "solve", ROTA, sick, "--near", plan).out())
        .contains(
            """
            // 2 changes to the plan, and no fewer will do:
            //   rota[ada, 1]: Early -> Off
            //   rota[cy, 1]: Off -> Early
            // Optimal among the nearest: 2""");
    assertThat(Run.on(folder, "solve", ROTA, sick, "--near", plan, "--json").out())
        .contains(
            "{\"name\":\"rota\",\"index\":[\"ada\",1],\"from\":\"Early\",\"to\":\"Off\"}",
            "\"distance\":2,\"nearest\":true");
    assertThat(Run.on(folder, "solve", ROTA, "--near", plan).out())
        .contains("No change to the plan");
    assertThat(Run.on(folder, "solve", ROTA, "--start", plan).out())
        .contains("Optimal: 0")
        .doesNotContain("change");
  }

  @Test
  void someoneWhoHasJoinedIsFree() throws IOException {
    Run run = Run.on(folder, "solve", ROTA.replace("ada, bo", "dee, bo"), "--near", plan, "--json");
    assertThat(run.out()).contains("[\"Early\",\"Late\"]", "\"distance\":0", "ada");
  }

  @Test
  void aSetChangesByItsMembersAndARealByItsValue() throws IOException {
    String model = "enum P = {a, b, c}; set S of P size 2; real r in 0..9; int x in 1..9;";
    String saved = folder.resolve("old.json").toString();
    Run.on(
        folder, "solve", model + "constraint S = {a, b} and r = 2.5 and x = 9;", "--output", saved);
    assertThat(
            Run.on(
                    folder,
                    "solve",
                    model + "constraint a not in S and (r = 1/3 or r > 9);",
                    "--near",
                    saved)
                .out())
        .contains("3 changes", "S: gains c; loses a", "r: 2.5 -> 1/3", "x = 9");
    assertThat(
            Run.on(
                    folder,
                    "solve",
                    model.replace("a, b", "b").replace("1..9", "4..4"),
                    "--near",
                    saved)
                .out())
        .contains("3 changes to the plan, and no fewer", "S: gains c; loses a", "x: 9 -> 4");
  }

  @Test
  void whyNotComparesTheNearestSolutionWithThePlan() throws IOException {
    assertThat(Run.on(folder, "why-not", ROTA, "rota[bo, 1] = Off", "--near", plan).out())
        .contains(
            "rota[cy, 1]: Off -> Late", "It costs 1: the nearest solution has 2, and the plan 1.");
    assertThat(Run.on(folder, "why-not", ROTA, "rota[cy, 2] = Off", "--near", plan, "--json").out())
        .contains(
            "\"status\":\"free\",\"best\":1",
            "\"objective\":0",
            "\"proved\":true",
            "\"distance\":2");
    assertThat(
            Run.on(
                    folder,
                    "why-not",
                    ROTA,
                    "rota[ada, 1] = rota[bo, 1]",
                    "--near",
                    plan,
                    Run.PATIENTLY)
                .status())
        .isEqualTo(1);
  }

  @Test
  void theAnswerOfWhyNotIsAPlan() throws IOException {
    Path answer =
        Files.writeString(
            folder.resolve("answer.json"),
            Run.on(folder, "why-not", ROTA, "rota[bo, 1] = Off", "--near", plan, "--json").out());
    assertThat(Run.on(folder, "solve", ROTA, "--near", answer.toString()).out())
        .contains("bo: [Off, Off]", "No change");
  }

  @Test
  void whyNotSaysIfThePlanIsBrokenAlready() throws IOException {
    assertThat(
            Run.on(
                    folder,
                    "why-not",
                    ROTA + "constraint rota[ada, 1] = Off;",
                    "true",
                    "--near",
                    plan)
                .err())
        .contains("no solution even without the condition");
  }

  @Test
  void aRetypedLabelIsNotTakenForSomeoneWhoLeft() throws IOException {
    Run run = Run.on(folder, "solve", ROTA.replace("ada", "'adà'"), "--near", plan);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("`ada` may be `adà`");
  }

  @Test
  void aModelWithNoSolutionOrABadPlanSaysSo() throws IOException {
    assertThat(
            Run.on(folder, "solve", ROTA + "constraint rota[ada, 1] = rota[bo, 1];", "--near", plan)
                .status())
        .isEqualTo(1);
    assertThat(Run.on(folder, "solve", ROTA, "--near", plan, "--start", plan).err())
        .contains("only one of");
    Run missing = Run.on(folder, "solve", ROTA, "--near", plan + ".json");
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("plan.csv.json");
  }
}
