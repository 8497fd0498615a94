package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.server.Endless;

class ExplainAndProveTest {
  @TempDir Path folder;

  @Test
  void explainListsAMinimalConflictWithItsBindings() throws IOException {
    Run run =
        Run.on(
            folder,
            "explain",
            "int x[1..3] in 1..3;\nconstraint up: forall i in 1..3: x[i] >= i;\nconstraint x[1] < 3;\nconstraint x[3] = 2;",
            "--json",
            Run.PATIENTLY);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("conflict"))
        .isEqualTo(
            JsonParser.parseString(
                "[{file: %1$s, line: 2, name: up, bindings: {i: 3}}, {file: %1$s, line: 4, name: null, bindings: {}}]"
                    .formatted(new JsonPrimitive(folder.resolve("m.setm").toString()))));
    assertThat(run.json().get("minimal").getAsBoolean()).isTrue();
  }

  @Test
  void explainSaysWhenTheConflictMayNotBeMinimal() throws IOException {
    Run run =
        Run.on(
            folder,
            "explain",
            "int x in 1..3; constraint x > 1; constraint x < 2;",
            "--time-limit",
            "0");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("before this conflict was minimal");
  }

  @Test
  void explainTellsASolvableModelFromAnUndecidedOne() throws IOException {
    assertThat(Run.on(folder, "explain", "bool b;", Run.PATIENTLY))
        .matches(run -> run.status() == 0 && run.out().contains("has a solution"));
    assertThat(Run.on(folder, "explain", Endless.UNDECIDED, "--time-limit", "0.2"))
        .matches(run -> run.status() == 3 && run.out().contains("not decided"));
  }

  @Test
  void explainGivesTheReasonsForAVariable() throws IOException {
    String model = "int x[1..2] in 1..5;\nconstraint up: x[1] < x[2];";
    assertThat(Run.on(folder, "explain", model, "x[ 2 ]", Run.PATIENTLY).out())
        .contains("may be 2..5", "`x[2]` is at least `2`: `up` (line 2).")
        .doesNotContain("x[1]:");
    assertThat(
            Run.on(folder, "explain", model, "x", "--json")
                .json()
                .getAsJsonObject("variables")
                .keySet())
        .containsExactly("x[1]", "x[2]");
    assertThat(Run.on(folder, "explain", model, "X"))
        .matches(run -> run.status() == 2 && run.err().contains("did you mean `x`?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      constraint x > 1; assert x != 1; ==> 0 ==> holds
      assert x != 1; ==> 1 ==> fails
      constraint x > 3; assert x != 1; ==> 1 ==> vacuous
      """)
  void proveJudgesAClaim(String rest, int status, String verdict) throws IOException {
    Run run = Run.on(folder, "prove", "int x in 1..3; " + rest, "--json");
    JsonObject claim = run.json().getAsJsonArray("assertions").get(0).getAsJsonObject();
    assertThat(run.status()).isEqualTo(status);
    assertThat(claim.get("status").getAsString()).isEqualTo(verdict);
    assertThat(String.valueOf(claim.get("counterexample")))
        .isEqualTo(verdict.equals("fails") ? "{\"x\":1}" : "null");
  }

  @Test
  void proveDoesNotCallAClaimTrueOfAModelThatMayHaveNoSolution() throws IOException {
    Run run =
        Run.on(
            folder,
            "prove",
            Endless.UNDECIDED
                + "constraint not (x[1, 1] and x[2, 1]); assert not (x[1, 1] and x[2, 1]);",
            "--time-limit",
            "1",
            "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("\"unknown\"");
  }

  @Test
  void aHugeSetDoesNotKeepClaimsFromBeingDecided() throws IOException {
    Run run =
        Run.on(
            folder,
            "prove",
            "set A of 1..1000000000; int x in 1..3; constraint 5 in A and x > 1; assert 5 in A; assert x > 2;");
    assertThat(run.out())
        .containsSubsequence("holds in every solution", "does not always hold", "x = 2");
  }

  @ParameterizedTest
  @CsvSource({"explain", "prove"})
  void aSizeLimitIsNotBlamedOnTime(String command) throws IOException {
    Run run =
        Run.on(
            folder, command, "set A of 1..1000000000 size 5000000; assert 5 in A;", Run.PATIENTLY);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("too large to encode");
  }
}
