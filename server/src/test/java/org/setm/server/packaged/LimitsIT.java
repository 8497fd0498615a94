package org.setm.server.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large and explosive models, in a small heap. */
@Timeout(300)
class LimitsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x[1..3000] in 1..9;¶constraint forall i, j in 1..3000: x[i] + 2 * x[j] != i; ==> m.setm:2: ==> of memory
      bool b;¶constraint forall i in 1..5000, j in 1..5000, k in 1..5000: b; ==> m.setm:2: ==> 125,000,000,000 steps
      bool b[1..100000, 1..100000]; ==> m.setm:1: ==> 2,000,000 variables
      """)
  void aRefusalNamesTheCostlyStatement(String model, String place, String cause) throws Exception {
    assertThat(solve("-Xmx96m", 2, model.replace('¶', '\n'))).contains(place, cause);
  }

  @Test
  void whatIsTooLargeForSatIsRefusedByItAndLeftToCpSat() throws Exception {
    String model =
        "int x[1..80] in 1..2000;\nconstraint forall i, j in 1..80 where i < j: x[i] != x[j] + i;";
    assertThat(solve("-Xmx96m", 2, model, "--engine=sat"))
        .contains("m.setm:2:", "too large to encode");
    assertThat(solve("-Xmx96m", 0, model)).startsWith("x = [");
  }

  /** In the body, {@code g} is the level below. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      g(x) + g(x) ==> x ==> constraint f40(v) > 0; ==> 0 ==> v = 1;
      g(2 * x) + g(2 * x + 1) ==> x mod 2 ==> constraint f40(1) > v; ==> 2 ==> calls of definitions
      [g(x), g(x)] ==> [x] ==> show all: f40(v); ==> 2 ==> list entries
      g(g(x)) ==> [x] ==> constraint length(f40(v)) > 0; ==> 2 ==> ever deeper lists
      """)
  void aDefinitionThatDoublesFortyTimesEnds(
      String body, String base, String use, int status, String said) throws Exception {
    String levels =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "def f" + i + "(x) = " + body.replace("g", "f" + (i - 1)) + ";\n")
            .collect(Collectors.joining());

    assertThat(
            solve("-Xmx512m", status, "int v in 0..1; def f0(x) = " + base + ";\n" + levels + use))
        .contains(said);
  }

  @Test
  void aSumOfAHundredThousandTermsIsSolved() throws Exception {
    String sum =
        IntStream.rangeClosed(1, 100_000)
            .mapToObj(i -> "b[" + i + "]")
            .collect(Collectors.joining(" + "));

    assertThat(
            solve("-Xmx512m", 0, "bool b[1..100000]; constraint " + sum + " = 3;")
                .split("true", -1))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "constraint load = 20000003;, \"satisfiable\"",
    "constraint load <= 1000; maximize sum((i mod 89 + 1) * x[i] for i in 1..100000);, 84734"
  })
  void aWeightedSumOfAHundredThousandIntegersNeedsNoClauses(String statements, String answer)
      throws Exception {
    String model =
        "int x[1..100000] in 0..9; def load = sum((i mod 97 + 1) * x[i] for i in 1..100000); ";
    String output = solve("-Xmx384m", 0, model + statements, "--json");
    assertThat(output).contains(answer, "\"clauses\":0");
  }

  @Test
  void theLocalSearchMeetsASmallTotalOfALongSumExactly() throws Exception {
    String model =
        "int x[1..20000] in 0..9; constraint sum((i mod 97 + 2) * x[i] for i in 1..20000) = 1000;";
    assertThat(solve("-Xmx128m", 0, model, "--engine=local-search")).contains("Found 1 solution");
  }

  @Test
  void aHundredThousandRowsAreRead() throws Exception {
    Files.writeString(
        folder.resolve("rows.csv"),
        "Item,cost\n"
            + IntStream.range(0, 100_000)
                .mapToObj(i -> "item" + i + "," + 2 * i + "\n")
                .collect(Collectors.joining()));

    assertThat(
            solve(
                "-Xmx512m",
                0,
                "data \"rows.csv\"; enum Item; param cost[Item]: int; Item pick; constraint cost[pick] = 199998;"))
        .contains("pick = item99999;");
  }

  private String solve(String heap, int status, String model, String... options) throws Exception {
    String file = Files.writeString(folder.resolve("m.setm"), model).toString();
    return Jar.run(
        List.of(heap, "-XX:+UseSerialGC"),
        status,
        Stream.concat(Stream.of("solve", file), Stream.of(options)).toArray(String[]::new));
  }
}
