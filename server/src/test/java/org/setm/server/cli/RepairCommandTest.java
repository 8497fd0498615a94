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

class RepairCommandTest {
  private static final String SHORT_OF_STAFF =
      """
      enum Person = {Alice, Bob, Carol, Dave, Eve, Fay, Gus, Hal, Ivy, Jo};
      param Day = 1..28;
      set OnCall[Day] of Person;
      constraint cover: forall d in Day: |OnCall[d]| >= 2;
      constraint limit: forall p in Person: count(p in OnCall[d] for d in Day) <= 5;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"--seed=1, cover|limit", "--keep=cover, limit", "--keep=limit, cover"})
  void aShortageOfSixIsRepairedBySix(String option, String bent) throws IOException {
    Run run = Run.on(folder, "repair", SHORT_OF_STAFF, option, "--json");
    JsonObject answer = run.json();
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("{\"status\":\"repaired\",\"total\":6,\"least\":true,");
    assertThat(answer.getAsJsonArray("relaxed"))
        .allMatch(one -> one.getAsJsonObject().get("name").getAsString().matches(bent));
    assertThat(
            answer.getAsJsonArray("relaxed").asList().stream()
                .mapToInt(one -> one.getAsJsonObject().get("by").getAsInt())
                .sum())
        .isEqualTo(6);
  }

  @Test
  void keptConstraintsThatConflictAreExplained() throws IOException {
    Run text =
        Run.on(
            folder,
            "repair",
            SHORT_OF_STAFF,
            "--keep",
            "cover",
            "--keep",
            "limit",
            "--time-limit=600");
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out())
        .startsWith("No repair helps")
        .contains("56", "50")
        .doesNotContain("setm repair");
    Run json = Run.on(folder, "repair", "set S of 1..2 size 3; constraint |S| = 1;", "--json");
    assertThat(json.status()).isEqualTo(1);
    assertThat(json.json().get("status").getAsString()).isEqualTo("unsatisfiable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "10 * x >= 100; 70",
        "2 * x = 7; 1",
        "x > 3; 1",
        "not (x < 9); 6",
        "x in {-9, 8}; 5",
        "x not in -2..8; 3",
        "x in {}; 1",
        "7 <= 2; 5",
        "far(x); 17",
        "x / 4 >= 1; 1/4",
        "x / (x + 1) >= 1; 1/4",
        "x / 2 in 4..5; 5/2",
        "r >= 2.5; 3/2",
        "4 * r = 6; 2",
        "r in {3, 7}; 2",
        "r > 1; 0",
        "r not in 0..1; 0",
        "x >= 9 or x >= 8; 1",
        "6 div (x - x + x div 4) = 2; 1",
        "c > blue; 1",
        "4000000000000000000 * (x div 2) <= -4000000000000000000 - 4000000000000000000; 8000000000000000000",
      })
  void aCaseCountsInItsOwnUnits(String condition, String by) throws IOException {
    String model =
        "enum C = {red, green, blue}; C c; int x in 0..3; real r in 0..1; def far(n) = n >= 20;\n";
    JsonObject answer =
        Run.on(folder, "repair", model + "constraint " + condition + ";", "--json", Run.PATIENTLY)
            .json();
    assertThat(answer.get("status").getAsString()).isEqualTo("repaired");
    assertThat(answer.get("least").getAsBoolean()).isTrue();
    assertThat(answer.get("total").getAsString()).isEqualTo(by);
    assertThat(answer.getAsJsonArray("relaxed")).hasSize(1);
  }

  @Test
  void aStrictComparisonIsMetIfItCanBe() throws IOException {
    String model = "real a in 0..1; real b in 0..1; constraint a < b; minimize b - a;";
    Run run = Run.on(folder, "repair", model, "--json", Run.PATIENTLY);
    assertThat(run.out()).startsWith("{\"status\":\"solvable\",\"total\":0,\"least\":true,");
    assertThat(
            Run.on(folder, "repair", model + "constraint up: b <= a;", "--keep=up", Run.PATIENTLY)
                .out())
        .contains("missed by 0, as it is strict");
  }

  @Test
  void aTotalThatIsNeverReachedIsNotCalledLeast() throws IOException {
    String model = "real r; constraint up: r > 1; constraint r <= 0;";
    assertThat(Run.on(folder, "repair", model, "--keep=up").out())
        .contains("repairs come as near to 1 as you like, but none reaches it");
    assertThat(Run.on(folder, "repair", model, "--keep=up", "--json").out())
        .contains("\"least\":false,\"bound\":1,\"unattained\":true");
  }

  @Test
  void theTextGroupsCasesAndTheObjectiveBreaksTies() throws IOException {
    String model =
        """
        int x[1..5] in 0..3; int y in 0..9;
        constraint high: forall i in 1..5: x[i] >= 4 + i div 5;
        constraint y >= 7; constraint y <= 4;
        maximize y;
        """;
    assertThat(Run.on(folder, "repair", model, Run.PATIENTLY).out())
        .contains("y = 7;", "    missed by 2 with i = 5\n    missed by 1 each with i in 1..4\n")
        .endsWith(
            """
            Repaired: the constraints are missed by 9 in all, which is the least.
            The objective is 7, the best among such repairs.
            """);
  }

  @Test
  void itTakesDefinitionsAndAdditions() throws IOException {
    Run run =
        Run.on(
            folder,
            "repair",
            "param n = 3; int x in 0..n;",
            "-D",
            "n=5",
            "--with",
            "constraint big: x >= 9",
            "--json");
    assertThat(run.json().get("relaxed"))
        .isEqualTo(
            JsonParser.parseString("[{file: '--with', line: 1, name: big, bindings: {}, by: 4}]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--keep=covr|no constraint named `covr`; did you mean `cover`?",
        "--keep=claim|that is an `assert`",
        "--threads=0|`--threads` takes a number from 1"
      })
  void wrongOptionsAreNamed(String option, String message) throws IOException {
    Run run = Run.on(folder, "repair", SHORT_OF_STAFF + "assert claim: Jo in OnCall[1];", option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void whenTimeEndsTheBestSoFarStands() throws IOException {
    Run run = Run.cutShort(one -> one.status() == 0, folder, "repair", Endless.UNDECIDED, "--json");
    assertThat(run.json().get("status").getAsString()).isEqualTo("repaired");
    assertThat(run.json().get("least").getAsBoolean()).isFalse();
    Run none = Run.on(folder, "repair", SHORT_OF_STAFF, "--time-limit=0", "--json");
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.json().get("status").getAsString()).isEqualTo("unknown");
  }
}
