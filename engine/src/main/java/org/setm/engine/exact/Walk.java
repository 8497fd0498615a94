package org.setm.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A depth-first search of the covers that include some options. It can stop and go on. For one
 * thread.
 */
public final class Walk {
  public enum Step {
    COVER,
    END,
    PAUSE
  }

  private final ExactCover cover;
  private final long[] covered;

  // For each level: its item, the option taken there, a word of the options that fit and are still
  // to try, and which word is next.
  private final int[] items;
  private final int[] taken;
  private final long[] untried;
  private final int[] nextWords;

  private int base;
  private int depth;

  public Walk(ExactCover cover) {
    this.cover = cover;
    covered = new long[cover.words];
    items = new int[cover.itemCount + 1];
    taken = new int[items.length];
    untried = new long[items.length];
    nextWords = new int[items.length];
  }

  /** The options must not overlap. */
  public void start(int[] options) {
    Arrays.fill(covered, 0);
    System.arraycopy(options, 0, taken, 0, options.length);
    Arrays.stream(options).forEach(this::toggle);
    base = options.length;
    depth = base;
    enter(base);
  }

  /** The options of the cover just found. */
  public int[] options() {
    return Arrays.copyOf(taken, depth);
  }

  /** Goes on for at most that many steps. */
  public Step next(long steps) {
    int level = depth;
    for (long step = 0; step < steps; step++) {
      int option = pick(level);
      if (option >= 0) {
        taken[level] = option;
        toggle(option);
        enter(++level);
      } else if (items[level] == cover.itemCount && nextWords[level]++ == 0) {
        depth = level;
        return Step.COVER;
      } else if (level == base) {
        depth = level;
        return Step.END;
      } else {
        toggle(taken[--level]);
      }
    }
    depth = level;
    return Step.PAUSE;
  }

  /**
   * The starts, one option longer, that together hold all covers of this one. Itself, if it is a
   * cover.
   */
  public List<int[]> branches(int[] options) {
    start(options);
    List<int[]> branches = new ArrayList<>();
    for (int option = pick(base); option >= 0; option = pick(base)) {
      branches.add(Arrays.copyOf(options, options.length + 1));
      branches.get(branches.size() - 1)[options.length] = option;
    }
    return items[base] == cover.itemCount ? List.of(options) : branches;
  }

  /** The level's item is the first free one. Past the last, there is one with no options. */
  private void enter(int level) {
    int word = 0;
    while (covered[word] == -1) {
      word++;
    }
    items[level] = word * Long.SIZE + Long.numberOfTrailingZeros(~covered[word]);
    untried[level] = 0;
    nextWords[level] = 0;
  }

  /** The next option that fits at a level, or -1. */
  private int pick(int level) {
    int item = items[level];
    int[] options = cover.optionsAt[item];
    long bits = untried[level];
    while (bits == 0) {
      if (nextWords[level] * Long.SIZE >= options.length) {
        return -1;
      }
      bits = fitting(item, nextWords[level]++);
    }
    untried[level] = bits & (bits - 1);
    return options[(nextWords[level] - 1) * Long.SIZE + Long.numberOfTrailingZeros(bits)];
  }

  private long fitting(int item, int word) {
    int[] bytes = cover.bytesAt[item];
    long[] table = cover.tablesAt[item];
    int width = cover.width(item);
    long bits = -1;
    for (int b = 0; b < bytes.length && bits != 0; b++) {
      bits &=
          table[
              (b << 8 | ((int) (covered[bytes[b] >> 3] >>> (bytes[b] << 3)) & 0xFF)) * width
                  + word];
    }
    return bits;
  }

  /** Two words are the usual case, and a loop costs more than they do. */
  private void toggle(int option) {
    int at = option * covered.length;
    covered[0] ^= cover.masks[at];
    covered[1] ^= cover.masks[at + 1];
    for (int word = 2; word < covered.length; word++) {
      covered[word] ^= cover.masks[at + word];
    }
  }
}
