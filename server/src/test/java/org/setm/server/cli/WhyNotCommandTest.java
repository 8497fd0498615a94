package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.server.Endless;

class WhyNotCommandTest {
  private static final String MODEL =
      "int x in 0..9; int y in 0..9;\nconstraint enough: x + y >= 5;\nminimize 2 * x + 3 * y;\n";

  @TempDir Path folder;

  @Test
  void aConditionCostsOrIsFree() throws IOException {
    Run costs = Run.on(folder, "why-not", MODEL, "y >= 2", "--json");
    assertThat(costs.status()).isZero();
    JsonObject answer = costs.json();
    assertThat(answer.remove("goals").toString()).contains("\"value\":12");
    assertThat(answer)
        .isEqualTo(
            JsonParser.parseString(
                "{status: costs, best: 10, bestProved: true, objective: 12, objectiveProved: true, proved: true, solution: {x: 3, y: 2}}"));
    assertThat(Run.on(folder, "why-not", MODEL, "y >= 2; // please").out())
        .isEqualTo("x = 3;\ny = 2;\n\nIt costs 2: the best is 12 with it, and 10 without.\n");
    assertThat(Run.on(folder, "why-not", MODEL, "x > y").out()).contains("It costs nothing");
    assertThat(Run.on(folder, "why-not", "bool b;", "b", "--json").out())
        .contains("\"status\":\"free\",\"best\":null", "\"proved\":true", "{\"b\":true}");
  }

  @Test
  void anImpossibleConditionIsAMemberOfItsConflict() throws IOException {
    Run run = Run.on(folder, "why-not", MODEL, "x + 2 * y < 4", "--json", Run.PATIENTLY);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("status").getAsString()).isEqualTo("impossible");
    assertThat(run.json().get("conflict").toString())
        .contains("\"enough\"", "\"file\":\"condition\"");
    assertThat(Run.on(folder, "why-not", MODEL, "x = 1", "--with", "constraint y > 9").out())
        .startsWith("It is impossible, but the model has no solution without it either.");
  }

  @Test
  void aShortageShowsItsTotals() throws IOException {
    String model =
        """
        set OnCall[1..20] of 1..10;
        constraint cover: forall d in 1..20: |OnCall[d]| >= 2;
        """;
    String condition = "forall p in 1..10: count(p in OnCall[d] for d in 1..20) <= 3";
    assertThat(Run.on(folder, "why-not", model, condition, Run.PATIENTLY).out())
        .contains("needs at least 40", "allows at most 30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r >= 0|r > 0|It costs as little as you like: the best is 0 (never quite reached) with it, and 0 without.",
        "r > 0|r < 5|It costs nothing: the best is 0 (never quite reached) with it",
        "r < 9|r >= 2.5|It costs without limit: the best is 2.5 with it, and unbounded without.",
        "r < 9|r < 3|It costs nothing: the best is unbounded with it, and unbounded without."
      })
  void realsAreComparedByTheirLimits(String rule, String condition, String answer)
      throws IOException {
    assertThat(
            Run.on(folder, "why-not", "real r; minimize r; constraint " + rule + ";", condition)
                .out())
        .contains(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z > 1|condition:1:12: error",
        "x + 1|is a condition",
        "x >|condition:1",
        "' '|the condition is empty",
        "x > 1; constraint y > 1|give one condition"
      })
  void aBadConditionIsNamed(String condition, String message) throws IOException {
    Run run = Run.on(folder, "why-not", MODEL, condition);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void whenTimeEndsTheAnswerSaysWhatIsNotProved() throws IOException {
    Run run =
        Run.cutShort(
            one -> one.status() == 0,
            folder,
            "why-not",
            Endless.NEVER_PROVED,
            "not p[1]",
            "--json");
    assertThat(run.out()).contains("\"bestProved\":false", "\"proved\":false");
    Run none = Run.on(folder, "why-not", Endless.UNDECIDED, "x[1, 1]", "--time-limit=0.2");
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.out()).contains("not decided");
  }
}
