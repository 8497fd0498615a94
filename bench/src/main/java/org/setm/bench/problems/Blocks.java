package org.setm.bench.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets of one size, as rows of bits in a model, and as lists in an answer. */
final class Blocks {
  private Blocks() {}

  static int[][] declare(Modeller model, int count, int elements, int size) {
    int[][] holds = model.bits(count, elements);
    for (int[] block : holds) {
      model.sumWithin(block, size, size);
    }
    return holds;
  }

  static int[] column(int[][] rows, int place) {
    return Arrays.stream(rows).mapToInt(row -> row[place]).toArray();
  }

  static int[][] transposed(int[][] rows) {
    return IntStream.range(0, rows[0].length).mapToObj(e -> column(rows, e)).toArray(int[][]::new);
  }

  /** Limits the number of places in which any two rows both have a 1. */
  static void limitOverlaps(Modeller model, int[][] rows, int least, int most) {
    for (int i = 0; i < rows.length; i++) {
      int[] first = rows[i];
      for (int[] second : Arrays.copyOf(rows, i)) {
        model.sumWithin(
            IntStream.range(0, first.length).map(e -> model.both(first[e], second[e])).toArray(),
            least,
            most);
      }
    }
  }

  static Function<IntUnaryOperator, IntStream> members(int[][] holds) {
    return value ->
        Arrays.stream(holds)
            .flatMapToInt(
                row ->
                    IntStream.rangeClosed(1, row.length)
                        .filter(e -> value.applyAsInt(row[e - 1]) == 1));
  }

  static Function<IntUnaryOperator, IntStream> values(int[] variables) {
    return value -> Arrays.stream(variables).map(value);
  }

  /** Whether the answer is so many sets of that size, and each two share from least to most. */
  static boolean overlapWithin(
      int[] answer, int count, int elements, int size, int least, int most) {
    if (answer.length != count * size || !within(answer, 1, elements)) {
      return false;
    }
    for (int a = 0; a < count; a++) {
      Set<Integer> own = run(answer, a, size).boxed().collect(Collectors.toSet());
      if (own.size() != size
          || !within(
              IntStream.range(0, a)
                  .map(b -> (int) run(answer, b, size).filter(own::contains).count())
                  .toArray(),
              least,
              most)) {
        return false;
      }
    }
    return true;
  }

  /** One of the runs of that length that the answer is made of. */
  static IntStream run(int[] answer, int index, int length) {
    return Arrays.stream(answer, index * length, (index + 1) * length);
  }

  static boolean noneRepeats(IntStream values, int times) {
    return values
        .boxed()
        .collect(Collectors.groupingBy(one -> one, Collectors.counting()))
        .values()
        .stream()
        .allMatch(count -> count <= times);
  }

  static boolean within(int[] values, int least, int most) {
    return Arrays.stream(values).allMatch(one -> least <= one && one <= most);
  }

  static int[] shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}
