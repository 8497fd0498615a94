package org.setm.bench.problems;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

record Tournament(int teams) implements Problem {
  @Override
  public String family() {
    return "tournament";
  }

  @Override
  public String name() {
    return String.valueOf(teams);
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("n", teams);
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int periods = teams / 2;
    int[][] holds = pairings().weekly(model);
    for (int p = 0; p < periods; p++) {
      int period = p;
      model.fix(holds[Math.min(p + 1, teams - 2) * periods + p][0], 1);
      for (int[] team : Blocks.transposed(holds)) {
        model.sumWithin(
            IntStream.range(0, teams - 1).map(w -> team[w * periods + period]).toArray(), 1, 2);
      }
    }
    Blocks.limitOverlaps(model, Blocks.transposed(holds), 1, 1);
    return Blocks.members(holds);
  }

  @Override
  public boolean accepts(int[] answer) {
    return pairings().accepts(answer)
        && IntStream.range(0, teams / 2)
            .allMatch(
                p ->
                    Blocks.noneRepeats(
                        IntStream.range(0, teams - 1)
                            .flatMap(w -> Blocks.run(answer, w * teams / 2 + p, 2)),
                        2));
  }

  private Golfers pairings() {
    return new Golfers(teams / 2, 2, teams - 1);
  }
}
