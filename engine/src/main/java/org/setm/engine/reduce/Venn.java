package org.setm.engine.reduce;

/**
 * Exact counting in the Venn diagram of two sets. Each element lies in one of four regions, and a
 * group of regions is a bit mask. Elements are told apart only by the regions still open to them,
 * so nothing here depends on how many there are.
 */
final class Venn {
  static final int LEFT = 1;
  static final int RIGHT = 2;
  static final int BOTH = 4;
  static final int NEITHER = 8;
  static final int ANY = LEFT | RIGHT | BOTH;
  static final int EVERYWHERE = ANY | NEITHER;

  /** The least and greatest number of elements in each group of the three inner regions. */
  private final long[] least;

  private final long[] most;

  private Venn(long[] least, long[] most) {
    this.least = least;
    this.most = most;
  }

  /**
   * By Hall's theorem the elements can be dealt to the regions in given numbers exactly if each
   * group gets at least those that can go nowhere else, and at most those that can go there.
   *
   * @param counts for each group, the number of elements to which exactly that group is open
   */
  static Venn of(long[] counts) {
    long[] least = new long[ANY + 1];
    long[] most = new long[ANY + 1];
    for (int open = 0; open <= EVERYWHERE; open++) {
      for (int group = 1; counts[open] > 0 && group <= ANY; group++) {
        least[group] += (open & ~group) == 0 ? counts[open] : 0;
        most[group] += (open & group) != 0 ? counts[open] : 0;
      }
    }
    if (counts[0] > 0) {
      most[ANY] = -1;
    }
    return new Venn(least, most);
  }

  /** This diagram, with {@code low..high} elements in a group of inner regions. */
  Venn with(int group, long low, long high) {
    if (low <= least[group] && high >= most[group]) {
      return this;
    }
    Venn limited = new Venn(least.clone(), most.clone());
    limited.least[group] = Math.max(low, least[group]);
    limited.most[group] = Math.min(high, most[group]);
    return limited;
  }

  /**
   * Whether whole numbers for the three regions meet every limit. Once the number in {@link #BOTH}
   * is chosen, what remains are ranges for the two others and for their sum, and ranges meet if no
   * low end passes a high end. Each such pair of ends limits the choice.
   */
  boolean isPossible() {
    long[] both = {least[BOTH], most[BOTH]};
    for (int i = 0; i <= 1; i++) {
      for (int j = 0; j <= 1; j++) {
        for (int group = LEFT; group <= (LEFT | RIGHT); group++) {
          limit(both, j - i, most[group | j * BOTH] - least[group | i * BOTH]);
        }
        for (int k = 0; k <= 1; k++) {
          int left = LEFT | i * BOTH;
          int right = RIGHT | j * BOTH;
          int sum = LEFT | RIGHT | k * BOTH;
          limit(both, k - i - j, most[sum] - least[left] - least[right]);
          limit(both, i + j - k, most[left] + most[right] - least[sum]);
        }
      }
    }
    return both[0] <= both[1];
  }

  /** The fewest elements that a group can have, in a diagram that is possible. */
  long fewest(int group) {
    long low = least[group];
    long high = with(group, low, low).isPossible() ? low : most[group];
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (with(group, 0, middle).isPossible()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The most elements that a group can have, in a diagram that is possible. */
  long most(int group) {
    long high = most[group];
    long low = with(group, high, high).isPossible() ? high : least[group];
    while (low < high) {
      long middle = high - (high - low) / 2;
      if (with(group, middle, Long.MAX_VALUE).isPossible()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return high;
  }

  /** Narrows a range to the x with {@code factor * x ≤ bound}. */
  private static void limit(long[] range, int factor, long bound) {
    if (factor > 0) {
      range[1] = Math.min(range[1], Math.floorDiv(bound, factor));
    } else if (factor < 0) {
      range[0] = Math.max(range[0], -Math.floorDiv(bound, -factor));
    } else if (bound < 0) {
      range[1] = -1;
    }
  }
}
