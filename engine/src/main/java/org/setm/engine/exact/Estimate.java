package org.setm.engine.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * About how many nodes a search has, from a random sample of each of its levels.
 *
 * @param work how many options were tried to find that out
 */
record Estimate(double nodes, long work) {
  private static final int SAMPLE = 100;

  /** It stops once there are more nodes than {@code enough}. */
  static Estimate of(int itemCount, List<int[]> options, int[] places, double enough) {
    int words = itemCount / Long.SIZE + 1;
    List<List<long[]>> starting =
        Stream.<List<long[]>>generate(ArrayList::new).limit(itemCount + 1L).toList();
    for (int[] option : options) {
      long[] mask = new long[words];
      for (int item : option) {
        mask[places[item] / Long.SIZE] |= 1L << places[item];
      }
      starting.get(BitSet.valueOf(mask).nextSetBit(0)).add(mask);
    }
    Random random = new Random(0);
    List<long[]> level = List.of(new long[words]);
    double weight = 1;
    double nodes = 0;
    long work = 0;
    while (!level.isEmpty() && nodes <= enough) {
      List<long[]> next = new ArrayList<>();
      int children = 0;
      for (long[] covered : level) {
        List<long[]> masks = starting.get(BitSet.valueOf(covered).nextClearBit(0));
        work += (long) masks.size() * words;
        for (long[] mask : masks) {
          if (fits(mask, covered)) {
            sample(next, ++children, mask, covered, random);
          }
        }
      }
      nodes += weight * children;
      weight *= Math.max(1, (double) children / SAMPLE);
      level = next;
    }
    return new Estimate(nodes, work);
  }

  private static boolean fits(long[] mask, long[] covered) {
    for (int word = 0; word < mask.length; word++) {
      if ((mask[word] & covered[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Each of the children so far is as likely to be in the sample as any other. */
  private static void sample(
      List<long[]> sample, int children, long[] mask, long[] covered, Random random) {
    int place = children <= SAMPLE ? children - 1 : random.nextInt(children);
    if (place < SAMPLE) {
      long[] child = covered.clone();
      for (int word = 0; word < mask.length; word++) {
        child[word] |= mask[word];
      }
      if (place == sample.size()) {
        sample.add(child);
      } else {
        sample.set(place, child);
      }
    }
  }
}
