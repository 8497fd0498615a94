package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void reductionCountsThePairs() throws IOException {
    Run run = Run.on(folder, "check", GOLFERS, "-D", "w=11");
    assertThat(run.status()).isOne();
    assertThat(run.out() + run.err())
        .contains(
            "m.setm:3:", "these 88 sets hold at least 528 pairs, and 32 elements make only 496");
    assertThat(Run.on(folder, "explain", GOLFERS, "-D", "w=11", "--time-limit", "0").out())
        .contains("at least 528 pairs", "with a in 1..8, b in 1..8, u = 11, v in 1..10")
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
