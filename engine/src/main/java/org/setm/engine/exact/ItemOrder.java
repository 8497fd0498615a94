package org.setm.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;

/**
 * Chooses the order in which to cover items, on which the size of the search depends a hundredfold.
 * It tries orders, estimates the search for each, and stops when that has cost a small share of the
 * best.
 */
final class ItemOrder {
  /**
   * The choice may try one option for each node that the search is expected to have, which takes a
   * twentieth as long.
   */
  private static final double WORK_PER_NODE = 1;

  private static final long MOST_WORK = 300_000_000;
  private static final int MOST_RANDOM_ORDERS = 200;

  private final int itemCount;
  private final int cellCount;
  private final List<int[]> options;
  private final int[][] holders;
  private final Random random = new Random(0);

  private ItemOrder(int itemCount, int cellCount, List<int[]> options) {
    this.itemCount = itemCount;
    this.cellCount = cellCount;
    this.options = options;
    List<IntStream.Builder> lists = Stream.generate(IntStream::builder).limit(itemCount).toList();
    for (int option = 0; option < options.size(); option++) {
      for (int item : options.get(option)) {
        lists.get(item).add(option);
      }
    }
    holders = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /**
   * The place of each item. The first items are cells, whose numbering may follow the axes of a
   * board.
   */
  static int[] of(int itemCount, int cellCount, List<int[]> options, Budget budget) {
    ItemOrder orders = new ItemOrder(itemCount, cellCount, options);
    int[] best = new int[0];
    double fewest = Double.POSITIVE_INFINITY;
    long work = 0;
    for (Supplier<int[]> candidate : orders.candidates()) {
      budget.check();
      int[] places = candidate.get();
      Estimate estimate = Estimate.of(itemCount, options, places, fewest);
      if (best.length == 0 || estimate.nodes() < fewest) {
        best = places;
        fewest = estimate.nodes();
      }
      work += estimate.work() + (long) itemCount * itemCount + 20L * options.size();
      if (work > Math.min(MOST_WORK, WORK_PER_NODE * fewest)) {
        break;
      }
    }
    return best;
  }

  private List<Supplier<int[]>> candidates() {
    List<Supplier<int[]>> candidates =
        new ArrayList<>(List.of(() -> greedy(1, 0), () -> sweep(cell -> cell), () -> greedy(0, 0)));
    int[] sides = IntStream.range(2, cellCount).filter(side -> cellCount % side == 0).toArray();
    for (int row : sides) {
      candidates.add(() -> sweep(cell -> cell % row * (cellCount / row) + cell / row));
    }
    for (int i = 0; i < MOST_RANDOM_ORDERS; i++) {
      candidates.add(() -> greedy(0.5 + random.nextDouble() / 2, 0.2));
    }
    return candidates;
  }

  /** The cells by rank. Any other item comes as soon as its last option has had its turn. */
  private int[] sweep(IntUnaryOperator rank) {
    int[] keys = new int[itemCount];
    for (int item = 0; item < itemCount; item++) {
      keys[item] =
          item < cellCount
              ? 2 * rank.applyAsInt(item)
              : 1
                  + 2
                      * Arrays.stream(holders[item])
                          .map(
                              option ->
                                  Arrays.stream(options.get(option))
                                      .filter(one -> one < cellCount)
                                      .map(rank)
                                      .min()
                                      .orElse(cellCount))
                          .max()
                          .orElse(-1);
    }
    List<Integer> order =
        IntStream.range(0, itemCount)
            .boxed()
            .sorted(Comparator.comparingInt(item -> keys[item]))
            .toList();
    int[] places = new int[itemCount];
    for (int place = 0; place < itemCount; place++) {
      places[order.get(place)] = place;
    }
    return places;
  }

  /**
   * Next is the item with the fewest options that hold no earlier item, beside a power of the
   * number that it had at first. That grows one region.
   */
  private int[] greedy(double power, double noise) {
    int[] left = Arrays.stream(holders).mapToInt(own -> own.length).toArray();
    double[] scale =
        Arrays.stream(left)
            .mapToDouble(count -> (1 + noise * random.nextDouble()) / Math.pow(count + 1, power))
            .toArray();
    boolean[] passed = new boolean[options.size()];
    int[] places = new int[itemCount];
    Arrays.fill(places, -1);
    for (int place = 0; place < itemCount; place++) {
      int next = -1;
      for (int item = 0; item < itemCount; item++) {
        if (places[item] < 0 && (next < 0 || left[item] * scale[item] < left[next] * scale[next])) {
          next = item;
        }
      }
      for (int option : holders[next]) {
        for (int item : passed[option] ? new int[0] : options.get(option)) {
          left[item]--;
        }
        passed[option] = true;
      }
      places[next] = place;
    }
    return places;
  }
}
