package org.setm.bench.problems;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A balanced incomplete block design. The answer lists the blocks that hold each point. */
record BlockDesign(int points, int size, int together) implements Problem {
  @Override
  public String family() {
    return "block-design";
  }

  @Override
  public String name() {
    return points + "-" + size + "-" + together;
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("v", points, "k", size, "lambda", together);
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[][] rows = Blocks.declare(model, points, blocks(), each());
    int[][] columns = Blocks.transposed(rows);
    Arrays.stream(columns).forEach(block -> model.sumWithin(block, size, size));
    Blocks.limitOverlaps(model, rows, together, together);
    model.interchangeable(rows);
    model.interchangeable(columns);
    return Blocks.members(rows);
  }

  @Override
  public boolean accepts(int[] answer) {
    return Blocks.overlapWithin(answer, points, blocks(), each(), together, together)
        && Blocks.noneRepeats(Arrays.stream(answer), size);
  }

  private int each() {
    return together * (points - 1) / (size - 1);
  }

  private int blocks() {
    return points * each() / size;
  }
}
