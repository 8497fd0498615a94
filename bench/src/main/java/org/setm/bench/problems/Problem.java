package org.setm.bench.problems;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One instance. An answer is the numbers in the model's main array, a set's in ascending order. */
public interface Problem {
  /** Also the name of its models in {@code bench/models}. */
  String family();

  String name();

  /** For setm and MiniZinc alike. */
  Map<String, Object> data();

  /** Posts the hand-written model. Returns the way from its variables' values to an answer. */
  Function<IntUnaryOperator, IntStream> post(Modeller model);

  boolean accepts(int[] answer);

  /** Of an accepted answer. Zero if there is no objective. */
  default int cost(int[] answer) {
    return 0;
  }

  default boolean hasObjective() {
    return false;
  }
}
