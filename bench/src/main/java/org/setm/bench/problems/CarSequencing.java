package org.setm.bench.problems;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The demand is that of a random line in which each option is fitted nearly as often as it can be.
 */
final class CarSequencing implements Problem {
  private static final int[] MOST = {1, 2, 1, 2, 1};
  private static final int[] WINDOW = {2, 3, 3, 5, 5};
  private static final double EAGERNESS = 0.7;

  private final int cars;

  /** Each class as a bit mask of its options. */
  private final int[] classes;

  private final int[] demand;

  CarSequencing(int cars) {
    this.cars = cars;
    Random random = new Random(cars);
    int[] line = new int[cars];
    for (int slot = 0; slot < cars; slot++) {
      for (int o = 0; o < MOST.length; o++) {
        line[slot] |= load(line, o, slot) < MOST[o] && random.nextDouble() < EAGERNESS ? 1 << o : 0;
      }
    }
    classes = Arrays.stream(line).distinct().sorted().toArray();
    demand = demandOf(line);
  }

  @Override
  public String family() {
    return "car-sequencing";
  }

  @Override
  public String name() {
    return String.valueOf(cars);
  }

  @Override
  public Map<String, Object> data() {
    return Map.of(
        "most",
        MOST,
        "window",
        WINDOW,
        "demand",
        demand,
        "options",
        Arrays.stream(classes)
            .mapToObj(
                mask ->
                    Map.of(
                        "set",
                        IntStream.rangeClosed(1, MOST.length)
                            .filter(o -> has(mask, o - 1))
                            .toArray()))
            .toList());
  }

  @Override
  public Function<IntUnaryOperator, IntStream> post(Modeller model) {
    int[][] built = Blocks.declare(model, cars, classes.length, 1);
    for (int c = 0; c < classes.length; c++) {
      model.sumWithin(Blocks.column(built, c), demand[c], demand[c]);
    }
    for (int o = 0; o < MOST.length; o++) {
      int option = o;
      int[] fitted = model.bits(1, cars)[0];
      for (int slot = 0; slot < cars; slot++) {
        int[] own = built[slot];
        // Either the option is fitted, or the class is one without it.
        model.sumWithin(
            IntStream.concat(
                    IntStream.of(fitted[slot]),
                    IntStream.range(0, own.length)
                        .filter(c -> !has(classes[c], option))
                        .map(c -> own[c]))
                .toArray(),
            1,
            1);
        model.sumWithin(
            Arrays.copyOfRange(fitted, Math.max(0, slot - WINDOW[o] + 1), slot + 1), 0, MOST[o]);
      }
      int needed =
          IntStream.range(0, classes.length)
              .map(c -> has(classes[c], option) ? demand[c] : 0)
              .sum();
      // What the windows at the end of the line cannot take must come before them.
      for (int k = 0; k * WINDOW[o] < cars && k * MOST[o] < needed; k++) {
        model.sumWithin(Arrays.copyOf(fitted, cars - k * WINDOW[o]), needed - k * MOST[o], needed);
      }
    }
    return Blocks.members(built);
  }

  @Override
  public boolean accepts(int[] answer) {
    if (answer.length != cars || !Blocks.within(answer, 1, classes.length)) {
      return false;
    }
    int[] line = Arrays.stream(answer).map(c -> classes[c - 1]).toArray();
    return Arrays.equals(demandOf(line), demand)
        && IntStream.range(0, MOST.length)
            .allMatch(
                o -> IntStream.range(0, cars).allMatch(slot -> load(line, o, slot) <= MOST[o]));
  }

  private int[] demandOf(int[] line) {
    return Arrays.stream(classes)
        .map(mask -> (int) Arrays.stream(line).filter(one -> one == mask).count())
        .toArray();
  }

  /** In the window that ends at the slot. */
  private static long load(int[] line, int option, int slot) {
    return Arrays.stream(line, Math.max(0, slot - WINDOW[option] + 1), slot + 1)
        .filter(mask -> has(mask, option))
        .count();
  }

  private static boolean has(int mask, int option) {
    return (mask >> option & 1) == 1;
  }
}
