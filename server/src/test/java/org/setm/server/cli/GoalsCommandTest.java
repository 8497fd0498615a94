package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoalsCommandTest {
  private static final String DUTIES =
      """
      enum Person = {ana, bo, cy};
      param wishes: list of (who: Person, day: 1..3, points: int) = [(ana, 1, 3), (bo, 1, 2), (cy, 3, 1)];
      int duty[Person] in 1..3;
      constraint alldifferent(duty);
      prefer granted for w in wishes
        weight w.points: duty[w.who] = w.day;
      prefer handover priority 2: duty[cy] < duty[bo];
      """;

  @TempDir Path folder;

  @Test
  void theTextSaysWhatEachGoalCostAndWhatWasNotMet() throws IOException {
    assertThat(Run.on(folder, "solve", DUTIES).out())
        .startsWith(
            """
            duty = [ana: 1, bo: 3, cy: 2];
            // handover (priority 2): met
            // granted (priority 1) costs 3: 2 of 3 not met
            //   w = (who: bo, day: 1, points: 2), weight 2
            //   w = (who: cy, day: 3, points: 1), weight 1
            // Optimal: [0, 3]\
            """);
  }

  @Test
  void jsonHasListsAndEachBrokenCase() throws IOException {
    JsonObject answer = Run.on(folder, "solve", DUTIES, "--json").json();
    JsonObject granted = answer.getAsJsonArray("goals").get(0).getAsJsonObject();
    granted.remove("file");

    assertThat(answer.get("objective")).hasToString("[0,3]").isEqualTo(answer.get("bound"));
    assertThat(granted.toString().replace('"', '\''))
        .isEqualTo(
            "{'name':'granted','line':5,'kind':'prefer','priority':1,'value':3,'broken':["
                + "{'bindings':{'w':{'who':'bo','day':1,'points':2}},'weight':2},"
                + "{'bindings':{'w':{'who':'cy','day':3,'points':1}},'weight':1}]}");
  }

  @Test
  void hundredsOfBrokenCasesAreToldBriefly() throws IOException {
    String out =
        Run.on(folder, "solve", "int x in 1..300; prefer p for i in 1..300 weight i: x = i;").out();

    assertThat(out)
        .hasLineCount(14)
        .contains("299 of 300 not met\n//   i = 299, weight 299\n", "and 289 more");
  }

  @Test
  void whyNotNamesThePriorityThatPays() throws IOException {
    assertThat(Run.on(folder, "why-not", DUTIES, "duty[bo] = 1").out())
        .contains(
            "// handover (priority 2) costs 1: not met",
            "It costs 1 in priority 2: the best is [1, 3] with it, and [0, 3] without.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--all", "--count"})
  void allAndCountIgnoreGoals(String flag) throws IOException {
    JsonObject answer = Run.on(folder, "solve", DUTIES, flag, "--json").json();

    assertThat(answer.get("count").getAsInt()).isEqualTo(6);
    assertThat(answer.keySet()).doesNotContain("goals", "objective");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int weight in 0..3; int priority in 0..3; bool prefer; minimize weight - priority + prefer; ==> Optimal: -3 (
      enum prefer = {a, b}; prefer weight; prefer priority in {b}; prefer prefer: weight = priority; ==> weight = b;
      param weight = 2; param priority = 3; bool b; prefer weight weight weight priority priority: b and not b; ==> Optimal: 2 (
      int x in 0..3; prefer p: forall i in 1..3: x = i; ==> Optimal: 1 (
      int x in 0..3; prefer p for i in 1..0: x = i; ==> // p: no cases
      int x in 0..1; prefer p: 1 div x = 0; minimize m priority 0: x; ==> Optimal: [1, 0]
      int k in 1..3; param L = [{1}, {2}]; prefer p for i in L[k]: k < 0; ==> k = 3;
      set S of 1..3 size 2; prefer p for i in S: i = 2; ==> Optimal: 1 (
      int x in 0..3; maximize x; maximize 2 * x; ==> Optimal: 9 (
      int x in 0..3; maximize 2 * x; minimize x; ==> Optimal: -3 (
      int a in 1..4; int b in 1..4; maximize r: a / b; prefer p weight 2.5: b > 1; ==> Optimal: -2 (
      real r in 0..1; maximize r; prefer p weight 0.75: r <= 0.5; ==> Optimal: -0.5 (
      real r; int x in 0..3; maximize a priority 2: x; maximize r; ==> Unbounded in priority 1
      real r; int x in 0..3; constraint r < x; maximize a priority 2: r; minimize x; ==> Unattained in priority 2: solutions come as near to 3
      int x in 0..9000000000000000000; maximize x; maximize x; ==> Optimal: 18000000000000000000 (
      """)
  void goalsMean(String model, String answer) throws IOException {
    assertThat(Run.on(folder, "solve", model).out()).contains(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      prefer x > 1; ==> a wish needs a name and a colon
      prefer b; ==> a wish needs a name and a colon
      prefer for i in 1..2: x > i; ==> a wish needs a name and a colon
      prefer p: x > 1 weight 2; ==> the parts of a wish go in this order
      prefer p priority 2 weight 3: b; ==> the parts of a wish go in this order
      prefer p wieght 2: b; ==> did you mean `weight`?
      prefr p: b; ==> did you mean `prefer`?
      prefer p: b ==> expected `;` after the wish `p`
      prefer p weight 2 b; ==> expected `:`
      minimize x priority 2; ==> `priority` goes between a name and a colon
      minimize x + 1 priority 2; ==> `priority` goes between a name and a colon
      minimize priority 2: x; ==> `priority` goes between a name and a colon
      minimize m weight 2: x; ==> only a wish has a `weight`
      prefer p: x; ==> for a number, write `minimize` or `maximize`
      prefer p weight x: b; ==> a weight must be constant
      prefer p weight {1}: b; ==> a weight is a number
      prefer p for i in 1..3 weight 2 - i: b; ==> `2 - i` is -1
      prefer p priority 1.5: b; ==> a priority is an integer
      prefer p priority x: b; ==> a priority must be constant
      prefer p for i in 1..2 priority i: b; ==> `i`
      constraint p: b; prefer p: b; ==> the name `p` is already used
      """)
  void aMistakeIsNamed(String statement, String message) throws IOException {
    Run run = Run.on(folder, "solve", "int x in 0..3; bool b;\n" + statement);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theExportWeighsPrioritiesOrRefuses() throws IOException {
    String model = "int x in 0..3; int y in 0..4; maximize a priority 2: x; minimize y;";
    String wide = "bool b; prefer p weight 9000000000000000000: b;";

    assertThat(Run.on(folder, "export", model, "--to", "minizinc").out())
        .contains("solve minimize 0 - 5 * (v_x) + 1 * (v_y);");
    assertThat(Run.on(folder, "export", wide, "--to", "minizinc").err())
        .contains("the weights of this priority are too large");
    assertThat(Run.on(folder, "export", model, "--to", "dimacs").err())
        .contains("DIMACS has no wishes or priorities");
  }
}
