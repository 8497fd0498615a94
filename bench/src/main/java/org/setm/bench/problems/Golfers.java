package org.setm.bench.problems;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

record Golfers(int groups, int perGroup, int weeks) implements Problem {
  @Override
  public String family() {
    return "golfers";
  }

  @Override
  public String name() {
    return groups + "-" + perGroup + "-" + weeks;
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("groups", groups, "perGroup", perGroup, "weeks", weeks);
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[][] holds = weekly(model);
    for (int w = 1; w < weeks; w++) {
      for (int p = 0; p < Math.min(perGroup, groups); p++) {
        model.fix(holds[w * groups + p][p], 1);
      }
    }
    Blocks.limitOverlaps(model, Blocks.transposed(holds), 0, 1);
    return Blocks.members(holds);
  }

  /** Each week is a partition, and the first takes the players in order. */
  int[][] weekly(Modeller model) {
    int[][] holds = Blocks.declare(model, weeks * groups, groups * perGroup, perGroup);
    for (int p = 0; p < groups * perGroup; p++) {
      model.fix(holds[p / perGroup][p], 1);
      for (int w = 0; w < weeks; w++) {
        model.sumWithin(Blocks.run(Blocks.column(holds, p), w, groups).toArray(), 1, 1);
      }
    }
    return holds;
  }

  @Override
  public boolean accepts(int[] answer) {
    return Blocks.overlapWithin(answer, weeks * groups, groups * perGroup, perGroup, 0, 1)
        && IntStream.range(0, weeks)
            .allMatch(w -> Blocks.noneRepeats(Blocks.run(answer, w, groups * perGroup), 1));
  }
}
