package org.setm.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.setm.bench.problems.Problem;
import org.setm.bench.problems.Suite;

class BenchmarkTest {
  @Test
  void allSolversGiveCheckedAnswersAndAgree() throws Exception {
    Benchmark benchmark = new Benchmark();
    benchmark.options.root = Path.of("..").toAbsolutePath();
    benchmark.seeds = 1;
    benchmark.options.limit = 120;

    List<Run> runs = benchmark.measure(Suite.SMALL);

    assertThat(runs).allMatch(run -> run.solved() == run.solver().takes(run.problem()));
    assertThat(new Report(runs, runs, 120).text())
        .contains("| setm | 3 |", "| setm | 7 |", "| Minisat | 6 |", "| setm / CP-SAT |");
    assertThat(Cactus.of(runs, 120).lines().filter(line -> line.startsWith("<polyline")))
        .hasSize(6);
  }

  @Test
  void aWrongAnswerIsNoticed() {
    for (Problem problem : Suite.SMALL) {
      for (int length = 0; length < 100; length++) {
        int[] ones = new int[length];
        Arrays.fill(ones, 1);
        assertThat(problem.accepts(ones)).as(Suite.label(problem)).isFalse();
      }
    }
  }
}
