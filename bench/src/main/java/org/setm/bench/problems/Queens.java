package org.setm.bench.problems;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

record Queens(int side) implements Problem {
  @Override
  public String family() {
    return "queens";
  }

  @Override
  public String name() {
    return String.valueOf(side);
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("n", side);
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[] columns = IntStream.range(0, side).map(row -> model.integer(1, side)).toArray();
    IntStream.of(-1, 0, 1).forEach(slope -> model.allDifferent(columns, slope));
    return Blocks.values(columns);
  }

  @Override
  public boolean accepts(int[] answer) {
    return answer.length == side
        && Blocks.within(answer, 1, side)
        && IntStream.of(-1, 0, 1)
            .allMatch(
                slope ->
                    Blocks.noneRepeats(
                        IntStream.range(0, side).map(r -> answer[r] + slope * r), 1));
  }
}
