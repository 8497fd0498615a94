package org.setm.bench.planning;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The files of one instance as they are made, and the chance that makes them. */
final class Data {
  /** The scale is how many times the usual amount of data there is. */
  final int scale;

  private final Random random;
  private final Map<String, String> files = new TreeMap<>();

  Data(int scale, int seed) {
    this.scale = scale;
    this.random = new Random(seed);
  }

  Map<String, String> files() {
    return files;
  }

  /** A size of which the amount of data is the given power. */
  int grown(int size, double power) {
    return (int) Math.round(size * Math.pow(scale, 1 / power));
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** A number below {@code count} that fits. There must be one. */
  int pick(int count, IntPredicate fits) {
    int[] fitting = IntStream.range(0, count).filter(fits).toArray();
    return fitting[random.nextInt(fitting.length)];
  }

  /** A position, with chances in the proportion of the weights. */
  int weighted(int... weights) {
    return share(between(0, IntStream.of(weights).sum() - 1), weights);
  }

  int normal(int mean, int deviation) {
    return (int) Math.round(mean + deviation * random.nextGaussian());
  }

  /** The numbers below {@code count}. */
  List<Integer> shuffled(int count) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }

  /** Positions of the weights, ascending, each as often as its proportion of {@code count}. */
  static int[] inProportion(int count, int... weights) {
    int total = IntStream.of(weights).sum();
    return IntStream.range(0, count).map(i -> share(i * total / count, weights)).toArray();
  }

  private static int share(int point, int[] weights) {
    int position = 0;
    for (int left = point; left >= weights[position]; position++) {
      left -= weights[position];
    }
    return position;
  }

  /** Such as {@code P001} for 0. */
  static IntFunction<String> names(String prefix, int digits) {
    String format = prefix + "%0" + digits + "d";
    return i -> String.format(Locale.ROOT, format, i + 1);
  }

  /** A set, as a cell of a table. */
  static String cell(Collection<Integer> members, IntFunction<String> name) {
    return members.stream().sorted().map(name::apply).collect(joining("; "));
  }

  void file(String name, String text) {
    files.put(name, text + "\n");
  }

  void table(String name, String header, int rows, IntFunction<List<?>> row) {
    StringBuilder text = new StringBuilder(header);
    for (int i = 0; i < rows; i++) {
      text.append(row.apply(i).stream().map(String::valueOf).collect(joining(",", "\n", "")));
    }
    file(name, text.toString());
  }

  void matrix(String name, String corner, Axis rows, Axis columns, IntBinaryOperator entry) {
    table(
        name,
        corner + "," + columns.joined(columns.name()),
        rows.size(),
        i -> List.of(rows.name().apply(i), columns.joined(j -> "" + entry.applyAsInt(i, j))));
  }

  record Axis(int size, IntFunction<String> name) {
    private String joined(IntFunction<String> text) {
      return IntStream.range(0, size).mapToObj(text).collect(joining(","));
    }
  }
}
