package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.server.Endless;

class OptimiseCommandTest {
  private static final String TWO_OF_THREE =
      "set S of 1..3; constraint |S| >= 2; minimize |S| + (3 in S);";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x in 0..1000000000; constraint x mod 1000 = 7 and x > 5000; minimize x; ==> 5007
      int x in -9..9; maximize 0 - x * x + 3 * x; ==> 2
      int x in 1..3; minimize 4; ==> 4
      int x in 1..3; minimize 2.5 * x + 1; ==> "7/2"
      int a in 1..9; int b in 1..9; constraint a + b = 7; maximize (a + 1) / (b + 2); ==> "7/3"
      """)
  void givesTheProvedOptimum(String model, String objective) throws IOException {
    Run run = Run.on(folder, "solve", model, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("status").getAsString()).isEqualTo("optimal");
    assertThat(run.json().get("complete").getAsBoolean()).isTrue();
    assertThat(run.json().get("objective"))
        .hasToString(objective)
        .isEqualTo(run.json().get("bound"));
    assertThat(run.json().getAsJsonArray("solutions")).hasSize(1);
    assertThat(run.err()).contains("best ");
  }

  @Test
  void textHasDecimalsWhereTheyAreExactAndJsonHasFractions() throws IOException {
    String model = "real x in 1200.5..1300; minimize x - 9; show v: [x, 1 / 3];";
    assertThat(Run.on(folder, "solve", model).out())
        .contains("x = 1200.5;", "v = [1200.5, 1/3];", "Optimal: 1191.5");
    assertThat(Run.on(folder, "solve", model, "--json").json().get("solutions"))
        .hasToString("[{\"x\":\"2401/2\",\"v\":[\"2401/2\",\"1/3\"]}]");
  }

  @ParameterizedTest
  @CsvSource({
    "--all, satisfiable, 4",
    "--count, satisfiable, 4",
    "--all-optimal, optimal, 1",
    "--all-optimal --count, optimal, 1",
    "-n 3, optimal, 1"
  })
  void allAndCountIgnoreTheObjective(String options, String status, int count) throws IOException {
    JsonObject answer =
        Run.on(folder, "solve", TWO_OF_THREE, ("--json " + options).split(" ")).json();
    assertThat(answer.get("status").getAsString()).isEqualTo(status);
    assertThat(answer.get("count").getAsInt()).isEqualTo(count);
    assertThat(answer.get("complete").getAsBoolean()).isTrue();
    assertThat(answer.has("objective")).isEqualTo(status.equals("optimal"));
  }

  @Test
  void aTimeLimitGivesTheBestSolutionWithItsGap() throws IOException {
    Run run = Run.cutShort(cut -> cut.status() != 3, folder, "solve", Endless.NEVER_PROVED);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "p = [", "// Not proved optimal within the time limit: best ", ", bound 21, gap ");
  }

  @Test
  void aScheduleIsDrawn() throws IOException {
    Run run =
        Run.on(
            folder,
            "solve",
            "enum Job = {saw, glue}; int start[Job] in 0..40; constraint bench: cumulative(start, [12, 24], [1, 1], 1); minimize sum(start);");
    assertThat(run.out())
        .contains(
            "// bench  [saw"
                + "=".repeat(19)
                + "][glue"
                + "=".repeat(42)
                + "]\n//        0"
                + " ".repeat(69)
                + "36\n");
  }

  @Test
  void oneThreadRepeatsExactly() throws IOException {
    String model =
        "set S of 1..60; constraint forall i in 1..60: {i, i * 7 mod 60 + 1, i * i mod 60 + 1} inter S != {} and (i in S or i mod 60 + 1 in S or i * 11 mod 60 + 1 in S); minimize |S|;";
    List<JsonElement> answers = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      answers.add(
          Run.on(folder, "solve", model, "--threads", "1", "--seed", "3", "--json")
              .json()
              .get("solutions"));
    }
    assertThat(answers.get(0).getAsJsonArray()).isNotEmpty().isEqualTo(answers.get(1));
  }
}
