package org.setm.bench.problems;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

record Steiner(int points) implements Problem {
  @Override
  public String family() {
    return "steiner";
  }

  @Override
  public String name() {
    return String.valueOf(points);
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("n", points);
  }

  /** As an exact cover of the pairs, with the triples through the first point given. */
  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    Map<List<Integer>, Integer> chosen = new LinkedHashMap<>();
    Map<List<Integer>, List<Integer>> covering = new LinkedHashMap<>();
    for (int a = 1; a <= points; a++) {
      for (int b = a + 1; b <= points; b++) {
        for (int c = b + 1; c <= points; c++) {
          int bit = model.integer(a == 1 && b % 2 == 0 && c == b + 1 ? 1 : 0, 1);
          chosen.put(List.of(a, b, c), bit);
          Stream.of(List.of(a, b), List.of(a, c), List.of(b, c))
              .forEach(pair -> covering.computeIfAbsent(pair, key -> new ArrayList<>()).add(bit));
        }
      }
    }
    covering
        .values()
        .forEach(
            bits -> model.sumWithin(bits.stream().mapToInt(Integer::intValue).toArray(), 1, 1));
    return value ->
        chosen.entrySet().stream()
            .filter(one -> value.applyAsInt(one.getValue()) == 1)
            .flatMap(one -> one.getKey().stream())
            .mapToInt(Integer::intValue);
  }

  @Override
  public boolean accepts(int[] answer) {
    return Blocks.overlapWithin(answer, points * (points - 1) / 6, points, 3, 0, 1);
  }
}
