package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of engines, and the models that need more than one. */
@Timeout(300)
class EnginesCommandTest {
  private static final String FOUR_SOLUTIONS = "set S of 1..3; constraint |S| >= 2;";
  private static final String TINY =
      "int x in 1..9; int y in 1..9; constraint x + y = 9; maximize x * y;";

  @TempDir Path folder;

  @Test
  void aBadNameIsAnsweredWithTheGoodOnes() throws IOException {
    Run run = Run.on(folder, "solve", TINY, "--engine", "neighbourhood-search");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("there is no engine `neighbourhood-search`", "sat, cp-sat, local-search");
  }

  @Test
  void theOnlyEngineSaysWhyItDeclines() throws IOException {
    Run run = Run.on(folder, "solve", "real r in 0..1; maximize r;", "--engine", "cp-sat");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("no chosen engine can solve this model: cp-sat declines, as the model has reals");
  }

  @Test
  void anEngineThatProvesNothingDoesNotCount() throws IOException {
    Run run = Run.on(folder, "solve", FOUR_SOLUTIONS, "--engine=local-search", "--count");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("local-search declines, as it does not list solutions");
  }

  @Test
  void cpSatCountsAndListsWhatSatDoes() throws IOException {
    JsonObject counted = solve(FOUR_SOLUTIONS, "--engine=cp-sat", "--count");
    JsonObject listed = solve(FOUR_SOLUTIONS, "--engine=cp-sat", "--all");
    JsonObject expected = solve(FOUR_SOLUTIONS, "--engine=sat", "--all");

    assertThat(new JsonObject[] {counted, listed, expected})
        .allSatisfy(
            answer -> {
              assertThat(answer.get("count").getAsInt()).isEqualTo(4);
              assertThat(answer.get("complete").getAsBoolean()).isTrue();
            });
    assertThat(listed.getAsJsonArray("solutions"))
        .containsExactlyInAnyOrderElementsOf(expected.getAsJsonArray("solutions"));
    assertThat(method(listed)).isEqualTo("cp-sat");
    assertThat(method(expected)).isEqualTo("sat");
  }

  @Test
  void verboseTellsWhoRunsWhoDeclinesAndWhoFinds() throws IOException {
    Run verbose = Run.on(folder, "solve", TINY, "--verbose");
    assertThat(verbose.err()).contains(": sat starts", " declines, as ", " from sat)");
    assertThat(verbose.out()).contains("Optimal: 20").doesNotContain("starts");
    assertThat(Run.on(folder, "solve", TINY).err()).doesNotContain("starts", "declines", " from ");
  }

  @Test
  void aTinyModelStartsNoChild() throws IOException {
    for (String model : new String[] {TINY, FOUR_SOLUTIONS}) {
      assertThat(Run.on(folder, "solve", model, "--verbose").err())
          .contains(": sat starts")
          .doesNotContain("cp-sat starts");
    }
  }

  @Test
  void satAnswersWhereCpSatWouldOverflow() throws IOException {
    String model =
        "bool b[1..3]; constraint count(b) <= 2; maximize sum((9007199254740992 + i) * b[i] for i in 1..3);";
    Run alone = Run.on(folder, "solve", model, "--engine=cp-sat");
    assertThat(alone.status()).isEqualTo(2);
    assertThat(alone.err()).contains("cp-sat declines, as the model's numbers could overflow it");

    JsonObject answer = solve(model, "--engine=cp-sat,sat");
    assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
    assertThat(answer.get("objective").getAsString()).isEqualTo("18014398509481989");
    assertThat(method(answer)).isEqualTo("sat");
  }

  @Test
  void oneThreadRepeatsExactlyOnCpSat() {
    JsonObject first = solveCase("fair-squares", "--threads=1", "--seed=3");
    JsonObject second = solveCase("fair-squares", "--threads=1", "--seed=3");
    assertThat(method(first)).isEqualTo("cp-sat");
    first.getAsJsonObject("stats").remove("seconds");
    second.getAsJsonObject("stats").remove("seconds");
    assertThat(second).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "remainder, unsatisfiable,",
    "balanced-partition, satisfiable,",
    "invoices, satisfiable,",
    "deadline, satisfiable,",
    "load-balance, optimal, 322",
    "load-balance-linear, optimal, 322",
    "fair-squares, optimal, 222",
    "product, optimal, 123457250"
  })
  void settlesWhatIsHardForClausesAlone(String name, String status, Long objective) {
    JsonObject answer = solveCase(name);
    assertThat(answer.get("status").getAsString()).isEqualTo(status);
    assertThat(answer.has("objective") ? answer.get("objective").getAsLong() : null)
        .isEqualTo(objective);
    assertThat(answer.get("diagnostics")).isNull();
  }

  @Test
  void countsTheFewSolutionsInAWideDomain() {
    JsonObject answer = solveCase("wide-square", "--count");
    assertThat(answer.get("count").getAsInt()).isEqualTo(6);
    assertThat(answer.get("complete").getAsBoolean()).isTrue();
  }

  private JsonObject solve(String model, String... options) throws IOException {
    return Run.on(folder, "solve", model, ObjectArrays.concat(options, "--json")).json();
  }

  private static JsonObject solveCase(String name, String... options) {
    String[] command = {
      "solve", "src/test/resources/search/" + name + ".setm", "--json", Run.PATIENTLY
    };
    return Run.of(ObjectArrays.concat(command, options, String.class)).json();
  }

  private static String method(JsonObject answer) {
    return answer.getAsJsonObject("stats").get("method").getAsString();
  }
}
