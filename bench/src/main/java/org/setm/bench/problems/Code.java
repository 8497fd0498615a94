package org.setm.bench.problems;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A binary code of constant weight. A word is the set of places where it has a 1. */
record Code(int length, int distance, int weight, int words) implements Problem {
  @Override
  public String family() {
    return "code";
  }

  @Override
  public String name() {
    return length + "-" + distance + "-" + weight + "-" + words;
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("n", length, "distance", distance, "weight", weight, "words", words);
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[][] rows = Blocks.declare(model, words, length, weight);
    Blocks.limitOverlaps(model, rows, 0, weight - distance / 2);
    model.interchangeable(rows);
    model.interchangeable(Blocks.transposed(rows));
    return Blocks.members(rows);
  }

  @Override
  public boolean accepts(int[] answer) {
    return Blocks.overlapWithin(answer, words, length, weight, 0, weight - distance / 2);
  }
}
