package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ISolver;
import org.setm.server.Endless;

class CommandsTest {
  private static final String CLASH = "set A of 1..2 size 2;\nconstraint few: |A| < 2;";

  @TempDir Path folder;

  @Test
  void solveGivesEachKindOfValueItsShape() throws IOException {
    Run run =
        setm(
            "solve",
            "enum C = {red, blue}; set S of 1..3 size 3; int x in 3..3; C paint[1..2]; bool b; constraint b and paint[1] < paint[2]; show r: 1 / x; show none: 1 div (x - 3);",
            "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("solutions"))
        .isEqualTo(
            json("[{S: [1, 2, 3], x: 3, paint: [red, blue], b: true, r: '1/3', none: null}]"));
    assertThat(run.json().get("status").getAsString()).isEqualTo("satisfiable");
    assertThat(run.json().getAsJsonObject("stats").keySet())
        .containsExactlyInAnyOrder("variables", "clauses", "seconds", "method");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, 1, 1, false",
    "--all, 0, 5, 5, true",
    "-n 2, 0, 2, 2, false",
    "-n 9, 0, 5, 5, true",
    "--count, 0, 0, 5, true",
    "--count --no-reduce, 0, 0, 5, true",
    "--count -n 2, 3, 0, 2, false"
  })
  void solveListsOrCounts(String options, int status, int listed, int count, boolean complete)
      throws IOException {
    Run run =
        setm("solve", "int x in 1..9; constraint x > 4;", ("--json " + options).strip().split(" "));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.json().getAsJsonArray("solutions")).hasSize(listed).doesNotHaveDuplicates();
    assertThat(run.json().get("count").getAsInt()).isEqualTo(count);
    assertThat(run.json().get("complete").getAsBoolean()).isEqualTo(complete);
  }

  @Test
  void solvePrintsTablesAndNamedIndices() throws IOException {
    Run run =
        setm("solve", "enum P = {ada, 'b c'}; int n[P] in 1..1; set G[1..2, 1..2] of 1..5 size 5;");
    assertThat(run.out())
        .startsWith(
            "n = [ada: 1, 'b c': 1];\nG = [\n  [{1..5}, {1..5}],\n  [{1..5}, {1..5}]\n];\n// Exactly 1 solution");
  }

  @Test
  void aTimeLimitGivesUnknownOrACountCutShort() throws IOException {
    Run undecided = setm("solve", Endless.UNDECIDED, "--time-limit", "0.3", "--json");
    assertThat(undecided.status()).isEqualTo(3);
    assertThat(undecided.json().get("status").getAsString()).isEqualTo("unknown");
    Run cut = setm("solve", "set S of 1..60;", "--count", "--time-limit", "0.3", "--json");
    assertThat(cut.status()).isEqualTo(3);
    assertThat(cut.json().get("complete").getAsBoolean()).isFalse();
  }

  @Test
  void aContradictionIsStatusOneUnderEveryCommand() throws IOException {
    Run check = setm("check", CLASH);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .startsWith(
            folder.resolve("m.setm")
                + ":2:1: error: `A` needs at least 2 members, but at most 1 is left\n  constraint few: |A| < 2;\n  ^^^");
    for (String command : List.of("solve", "reduce")) {
      Run run = setm(command, CLASH, "--json");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.json().get("status").getAsString()).isEqualTo("unsatisfiable");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "reduce",
        "solve",
        "explain",
        "prove",
        "repair",
        "why-not true",
        "export --to dimacs",
        "verify answer.json"
      })
  void badInputGivesTheCheckObjectUnderEveryCommand(String line) throws IOException {
    List<String> words = List.of((line + " --json").split(" "));
    Run run =
        setm(
            words.get(0),
            "int x in 1..3;\nconstraint '😀' = y;",
            words.subList(1, words.size()).toArray(String[]::new));
    JsonObject expected =
        json("{line: 2, column: 12, severity: error, code: unknown-name, message: '`😀` is not declared'}")
            .getAsJsonObject();
    expected.addProperty("file", folder.resolve("m.setm").toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json().keySet()).containsExactly("diagnostics");
    assertThat(run.json().getAsJsonArray("diagnostics")).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          slove m.setm ==> there is no command `slove`; did you mean `solve`?
          solve m.setm --cuont ==> there is no option `--cuont`; did you mean `--count`?
          solve m.setm -n 0 ==> `-n` takes a number of solutions, from 1
          solve m.setm --time-limit -1 ==> takes a number of seconds
          solve absent.setm ==> cannot read `absent.setm`: there is no such file
          check . ==> it is a folder
          export m.setm --to pdf ==> there is no format `pdf`
          """)
  void wrongUsageIsExplained(String line, String message) {
    Run text = Run.of(line.split(" "));
    assertThat(text.status()).isEqualTo(2);
    assertThat(text.err()).contains(message);
    assertThat(Run.of((line + " --json").split(" ")).json().get("diagnostics").toString())
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check", "reduce", "solve", "explain", "prove", "project", "verify", "export", "format",
        "lsp", "repair", "why-not"
      })
  void helpHasExamples(String command) {
    assertThat(Run.of("--help").out()).contains("  " + command);
    assertThat(Run.of(command, "--help").out()).contains("Example", "setm " + command);
  }

  @Test
  void reduceGivesRangesAndNames() throws IOException {
    String model =
        "enum C = {red, green, blue}; enum P = {ada}; set S of 1..9 containing {1} size 1..2; int x[2..2, 1..1] in 1..5; C paint[P]; bool b;"
            + "constraint S subset {1..3, 7} and x[2, 1] != 4 and paint[ada] != green;";
    assertThat(setm("reduce", model, "--json").json())
        .isEqualTo(
            json(
                "{status: open, variables: {S: {lower: [[1, 1]], upper: [[1, 3], [7, 7]], size: [1, 2]}, 'x[2,1]': {domain: [[1, 3], [5, 5]]},"
                    + "'paint[ada]': {domain: [red, blue]}, b: {domain: [false, true]}}}"));
    assertThat(
            setm("reduce", "int x in 1..2; constraint x > 1;", "--json")
                .json()
                .get("status")
                .getAsString())
        .isEqualTo("solved");
  }

  @Test
  void verifyNamesEachBrokenStatement() throws IOException {
    String model =
        "int x[1..2] in 1..3;\nset S of 1..3 size 1;\nconstraint small: forall i in 1..2: x[i] < 3;\nconstraint sum(i for i in S) = 9;\nshow y: 1;";
    Path answer =
        Files.writeString(folder.resolve("a.json"), "{\"x\": [1, 7], \"S\": [9], \"y\": 1}");
    Run run = setm("verify", model, answer.toString(), "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().getAsJsonArray("broken"))
        .map(one -> one.getAsJsonObject().get("name") + " " + one.getAsJsonObject().get("bindings"))
        .containsExactly("\"x[2]\" {}", "\"S\" {}", "\"small\" {\"i\":2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          {"x": [1, 2]} ==> 0 ==> The values satisfy the model.
          {"solutions": [{"x": [1, 2]}, {"x": [2, 2]}]} ==> 1 ==> in solution 2, this constraint does not hold
          {"x": [1, 4]} ==> 1 ==> the declaration of `x` does not hold: `x[2]` cannot be 4
          {"x": [1]} ==> 2 ==> `x` needs 2 entries here, but has 1
          {"x": [1, true]} ==> 2 ==> `x` needs an integer here, but this is a Boolean
          {"X": [1, 2]} ==> 2 ==> the model has no variable `X`; did you mean `x`?
          {} ==> 2 ==> this solution has no value for `x`
          """)
  void verifyReadsSolutionsWithCare(String values, int status, String message) throws IOException {
    Run run =
        setm(
            "verify",
            "int x[1..2] in 1..3; constraint x[1] < x[2];",
            Files.writeString(folder.resolve("a.json"), values).toString());
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(message);
  }

  @Test
  void exportedClausesHaveTheModelsSolutions() throws Exception {
    String cnf =
        setm(
                "export",
                "set S of 1..4 size 2; constraint 1 not in S; constraint 2 in S -> 3 in S;",
                "--to",
                "dimacs")
            .out();
    assertThat(cnf).contains("c 1 2 in S\nc 2 3 in S\nc 3 4 in S\np cnf ");
    ISolver solver = SolverFactory.newDefault();
    new DimacsReader(solver)
        .parseInstance(new ByteArrayInputStream(cnf.getBytes(StandardCharsets.UTF_8)));
    List<Integer> possible = new ArrayList<>();
    for (int bits = 0; bits < 8; bits++) {
      if (solver.isSatisfiable(
          new VecInt(
              new int[] {
                (bits & 1) > 0 ? 1 : -1, (bits & 2) > 0 ? 2 : -2, (bits & 4) > 0 ? 3 : -3
              }))) {
        possible.add(bits);
      }
    }
    assertThat(possible).containsExactly(0b011, 0b110);
    assertThat(setm("export", CLASH, "--to", "dimacs").out()).endsWith("p cnf 0 1\n0\n");
  }

  @Test
  void controlCharactersInAModelNeverReachTheTerminal() throws IOException {
    assertThat(setm("solve", "bool '\033[2J';").out())
        .contains("<U+001B>[2J")
        .doesNotContain("\033");
    assertThat(setm("check", "constraint '\033[2J';").out())
        .contains("<U+001B>[2J")
        .doesNotContain("\033");
  }

  private Run setm(String command, String model, String... options) throws IOException {
    return Run.on(folder, command, model, options);
  }

  private static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }
}
