package org.setm.engine.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;

/**
 * Options, each a set of items, of which some are to cover every item once. The items are put in a
 * fixed order, and a search always covers the first one that is still free.
 *
 * <p>Which options fit there is looked up, not tried: for each byte of the covered items, a table
 * gives the options that stay clear of it, as a bit set.
 */
public final class ExactCover {
  private static final long MOST_TABLE_WORDS = 1L << 24;

  final int itemCount;
  final int words;

  /** The items of each option, {@link #words} to an option. */
  final long[] masks;

  // By item: the options that start there, the bytes that they touch, and for each such byte 256
  // bit sets of them.
  final int[][] optionsAt;
  final int[][] bytesAt;
  final long[][] tablesAt;

  private ExactCover(int itemCount, List<int[]> options, int[] places) {
    this.itemCount = itemCount;
    words = Math.max(2, itemCount / Long.SIZE + 1);
    masks = new long[options.size() * words];

    List<IntStream.Builder> starting =
        Stream.generate(IntStream::builder).limit(itemCount + 1L).toList();
    List<BitSet> touched = Stream.generate(BitSet::new).limit(itemCount).toList();
    for (int option = 0; option < options.size(); option++) {
      int first = itemCount;
      for (int item : options.get(option)) {
        first = Math.min(first, places[item]);
        masks[option * words + places[item] / Long.SIZE] |= 1L << places[item];
      }
      starting.get(first).add(option);
      for (int item : options.get(option)) {
        touched.get(first).set(places[item] / Byte.SIZE);
      }
    }
    optionsAt = starting.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    bytesAt = touched.stream().map(bytes -> bytes.stream().toArray()).toArray(int[][]::new);
    tablesAt = new long[itemCount][];
  }

  /**
   * Each option has at least one item, from 0 up. The first items are cells. Nothing, if the tables
   * would be too large.
   */
  public static Optional<ExactCover> of(
      int itemCount, int cellCount, List<int[]> options, Budget budget) {
    if ((long) options.size() * (itemCount / Long.SIZE + 1) > MOST_TABLE_WORDS) {
      return Optional.empty();
    }
    ExactCover cover =
        new ExactCover(itemCount, options, ItemOrder.of(itemCount, cellCount, options, budget));
    if (IntStream.range(0, itemCount)
            .mapToLong(item -> 256L * cover.bytesAt[item].length * cover.width(item))
            .sum()
        > MOST_TABLE_WORDS) {
      return Optional.empty();
    }
    Arrays.setAll(cover.tablesAt, cover::table);
    return Optional.of(cover);
  }

  /** The words in a bit set of the options that start at an item. */
  int width(int item) {
    return (optionsAt[item].length + Long.SIZE - 1) >> 6;
  }

  public boolean overlap(int first, int second) {
    return IntStream.range(0, words)
        .anyMatch(word -> (masks[first * words + word] & masks[second * words + word]) != 0);
  }

  private long[] table(int item) {
    int width = width(item);
    long[] table = new long[256 * bytesAt[item].length * width];
    for (int b = 0; b < bytesAt[item].length; b++) {
      int base = 256 * b * width;
      for (int k = 0; k < optionsAt[item].length; k++) {
        long own =
            masks[optionsAt[item][k] * words + bytesAt[item][b] / Long.BYTES]
                >>> (bytesAt[item][b] % Long.BYTES * Byte.SIZE);
        table[base + k / Long.SIZE] |= 1L << k;
        for (int bit = 1; bit < 256; bit <<= 1) {
          table[base + bit * width + k / Long.SIZE] |= (own & bit) == 0 ? 1L << k : 0;
        }
      }
      for (int covered = 3; covered < 256; covered++) {
        for (int word = 0; word < width; word++) {
          table[base + covered * width + word] =
              table[base + (covered & -covered) * width + word]
                  & table[base + (covered & (covered - 1)) * width + word];
        }
      }
    }
    return table;
  }
}
