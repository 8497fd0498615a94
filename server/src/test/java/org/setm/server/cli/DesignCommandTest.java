package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCommandTest {
  /**
   * Golfers with the array transposed, the numbers shifted and the constraints in another order.
   */
  private static final String GOLFERS =
      """
      param g = 8; param w = 8; param P = 101..100 + 4 * g;
      set T[1..g, 1..w] of P size 4;
      constraint once: forall a, b in 1..g, u, v in 1..w where u > v: |T[a, u] inter T[b, v]| < 2;
      constraint forall u in 1..w: union(T[a, u] for a in 1..g) = P;
      """;

  @TempDir Path folder;

  @Test
  void symmetryIsFoundHoweverTheModelIsWritten() throws IOException {
    JsonObject json = Run.on(folder, "solve", GOLFERS, "--json", "--threads", "1").json();
    assertThat(json.get("status").getAsString()).isEqualTo("satisfiable");
    assertThat(json.getAsJsonObject("stats").get("method").getAsString())
        .isEqualTo("assumed-symmetry");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "int unused in 1..9; # assumed-symmetry",
        "constraint forall a in 1..g, u in 1..w: not ({101, 102} subset T[a, u]); # relabelling",
        "constraint T[3, 2] = {101, 105, 106, 120} and T[1, 2] = {102, 103, 111, 130}; # relabelling",
        "constraint forall a in 1..g, u in 1..w: |T[a, u] inter {101, 107, 130}| <= 1; # relabelling",
        "int host in P; constraint host in T[1, 1] and host in T[2, 5] and host > 130; # relabelling"
      })
  void anAdditionDoesNotHideTheDesign(String addition, String method) throws IOException {
    JsonObject json =
        Run.on(folder, "solve", GOLFERS + addition, "--json", "--threads", "1").json();
    assertThat(json.get("status").getAsString()).isEqualTo("satisfiable");
    assertThat(json.getAsJsonObject("stats").get("method").getAsString()).isEqualTo(method);
  }

  @Test
  void interchangeablePlayersAndDaysDoNotPreventARefutation() throws IOException {
    String trip =
        """
        param P = 1..12;
        set F[1..3, 1..5] of P size 4;
        constraint forall d in 1..5: partition([F[g, d] for g in 1..3], P);
        constraint forall a, b in P where a < b:
          count({a, b} subset F[g, d] for g in 1..3, d in 1..5) in 1..2;
        """;
    JsonObject json = Run.on(folder, "solve", trip, "--json", "--engine", "sat").json();
    assertThat(json.get("status").getAsString()).isEqualTo("unsatisfiable");
  }

  @Test
  void reductionCountsThePairs() throws IOException {
    Run run = Run.on(folder, "check", GOLFERS, "-D", "w=11");
    assertThat(run.status()).isOne();
    assertThat(run.out() + run.err())
        .contains(
            "m.setm:3:", "these 88 sets hold at least 528 pairs, and 32 elements make only 496");
    assertThat(Run.on(folder, "explain", GOLFERS, "-D", "w=11", "--time-limit", "0").out())
        .contains("at least 528 pairs", "m.setm:3: constraint once", "with u in 1..11")
        .hasSizeLessThan(3000);
    assertThat(Run.on(folder, "check", GOLFERS, "-D", "w=10", "--time-limit", "0").status())
        .isZero();
  }

  @Test
  void theStatisticsNameTheMethodThatEndedAnOptimisation() throws IOException {
    String shop =
        "int s[1..4] in 0..50; constraint cumulative(s, [3, 4, 0, 5], [1, 1, 1, 1], 1); minimize max(s);";
    assertThat(Run.on(folder, "solve", shop, "--json").out())
        .contains("\"method\":\"sequencing\"", "\"objective\":7");
  }
}
