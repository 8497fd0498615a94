package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealsCommandTest {
  private static final String EQUATIONS =
      "real x; real y; real z; real u; constraint x + 1 = y + 2; constraint y + 3 = z + 4 - 2 * x; constraint z + 2 = 2 * x + u;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      real x; constraint 1 <= 3 * x and 3 * x <= 2; ==> 0 ==> satisfiable ==> null
      int x in -9..9; constraint 1 <= 3 * x and 3 * x <= 2; ==> 1 ==> unsatisfiable ==> null
      real x; real y; real z; constraint x < y and y < z and z <= x; ==> 1 ==> unsatisfiable ==> null
      real x in 0..2.5; maximize 3 * x; ==> 0 ==> optimal ==> "15/2"
      real x; constraint x > 1 / 3; minimize x; ==> 0 ==> unattained ==> "1/3"
      real x; constraint x < 1; minimize x; ==> 0 ==> unbounded ==> null
      real x; constraint abs(x - 5) >= 2 and x in 4..9 and x != 8; minimize max(x, 7.25); ==> 0 ==> optimal ==> "29/4"
      real x; int n in 0..1000000000; constraint 7 * x = n and x > 100000000.5; minimize x; ==> 0 ==> optimal ==> "700000004/7"
      real x; int n in 0..1000000000; constraint 7 * x = n and x > 100000000.5; minimize n; ==> 0 ==> optimal ==> 700000004
      real w[1..3] in 0..1; set S of 1..3 size 2; constraint forall i in 1..3: w[i] <= i / 4; maximize sum(w[i] for i in S); ==> 0 ==> optimal ==> "5/4"
      real x; real y; constraint x * y = 6 and x in {2, 4}; minimize y; ==> 0 ==> optimal ==> "3/2"
      real x; real y; constraint x * y = 7 and x + y = 5 and x - y = 1; ==> 1 ==> unsatisfiable ==> null
      real x; constraint 6 / x = 4; minimize x; ==> 0 ==> optimal ==> "3/2"
      real x; constraint x * x = 2; ==> 3 ==> unknown ==> null
      real x; bool b; constraint b or x * x = 2; ==> 0 ==> satisfiable ==> null
      real x; real y; constraint x + y * y = 3 + y * y and x != 3; ==> 1 ==> unsatisfiable ==> null
      """)
  void solves(String model, int exit, String status, String bound) throws IOException {
    Run run = Run.on(folder, "solve", model, "--json");
    assertThat(run.status()).isEqualTo(exit);
    assertThat(run.json().get("status").getAsString()).isEqualTo(status);
    assertThat(String.valueOf(run.json().get("bound"))).isEqualTo(bound);
    if (exit == 0) {
      assertThat(
              Run.on(
                      folder,
                      "verify",
                      model,
                      Files.writeString(folder.resolve("a.json"), run.out()).toString())
                  .status())
          .isZero();
    }
  }

  @Test
  void saysWhyAProductIsUndecided() throws IOException {
    assertThat(Run.on(folder, "solve", "real x;\nconstraint x * x = 2;").err())
        .contains(":2:1: warning: this multiplies or divides by a real that nothing fixes");
  }

  @Test
  void saysHowGoodTheSolutionShownIs() throws IOException {
    assertThat(Run.on(folder, "solve", "real x; constraint 701 * x <= 1000; maximize x;").out())
        .contains("Optimal: 1000/701, about 1.426534");
    assertThat(Run.on(folder, "solve", "real x; constraint x > 0; minimize x;").out())
        .containsPattern("(?s)x = (\\S+);.*none reaches it; this one has \\1 ");
  }

  @Test
  void countsOnlyWhenTheRealsAreFixed() throws IOException {
    assertThat(
            Run.on(
                    folder,
                    "solve",
                    "int n in 1..3; real x; constraint x = n / 2 or x = 1;",
                    "--count")
                .out())
        .startsWith("Exactly 5 solutions");
    assertThat(Run.on(folder, "solve", "bool b; real x in 0..1;", "--all"))
        .matches(
            run ->
                run.status() == 2
                    && run.err().contains("`x` can take endlessly many values")
                    && run.out().isEmpty());
  }

  @Test
  void provesEntailmentAndEquivalence() throws IOException {
    Run run =
        Run.on(
            folder,
            "prove",
            EQUATIONS + "assert z = 3 * y + 1; assert x > 1 <-> u > 1; assert y > 0;",
            "--json");
    assertThat(run.json().getAsJsonArray("assertions"))
        .map(one -> one.getAsJsonObject().get("status").getAsString())
        .containsExactly("holds", "holds", "fails");
  }

  @Test
  void explainsARealByItsSolvedFormAndItsTightestBounds() throws IOException {
    assertThat(Run.on(folder, "explain", EQUATIONS, "z", Run.PATIENTLY).out())
        .contains("z = 3 * y + 1");
    assertThat(
            Run.on(
                    folder,
                    "explain",
                    "real x; real y; constraint x + y < 4 and x - y <= 0;\nconstraint low: x >= -1;",
                    "x",
                    Run.PATIENTLY)
                .out())
        .contains(
            "may be at least -1 and less than 2",
            "`x` is at least `-1`: `low` (line 2).",
            "`x` is less than `2`: no solution has it otherwise.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      real x; real y; real z; constraint x + 1 = y + 2 and y + 3 = z + 4 - 2 * x; ==> z y ==> constraint z = 3 * y + 1;
      real x; real y; constraint 3 * y - 2 <= -2 * x and -y >= -x - 1 and x <= 5; ==> y ==> constraint y <= 0.8;
      real x; real y; real z; constraint x < y and y <= z and z <= 9; ==> x z ==> constraint z <= 9;¶constraint z > x;
      real x; real y; constraint x < y; ==> x ==> constraint true;
      real x; real y; constraint x + 1 = y and (y <= 1 or y >= 1); ==> x ==> constraint true;
          real x; constraint x in 0..2 or x in 1..3 or x in 2..4; ==> x ==> x <= 2¶x <= 4
          real x; int n in 1..2; constraint x = n / 3; ==> x ==> x = 1/3¶x = 2/3
      int a in 1..2; int b in 1..3; real x; constraint a < x and x < b; ==> a ==> a = 1;¶a = 2;¶// Exactly 2 combinations
      """)
  void projects(String model, String variables, String parts) throws IOException {
    Run run = Run.on(folder, "project", model, (variables + " " + Run.PATIENTLY).split(" "));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(parts.split("¶"))
        .hasLineCount(parts.split("¶").length + (run.out().contains(" or ") ? 1 : 0));
  }

  @Test
  void verifyNamesARealOutsideItsInterval() throws IOException {
    assertThat(
            Run.on(
                    folder,
                    "verify",
                    "real r in 0..1;",
                    Files.writeString(folder.resolve("a.json"), "{\"r\": 1.5}").toString())
                .out())
        .contains("`r` cannot be 3/2");
  }

  @Test
  void dimacsIsRefused() throws IOException {
    assertThat(Run.on(folder, "export", "real r;", "--to", "dimacs"))
        .matches(run -> run.status() == 2 && run.err().contains("cannot hold a real variable"));
  }
}
