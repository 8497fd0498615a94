package org.setm.engine.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.setm.engine.base.Budget;
import org.setm.engine.structure.Group;

/**
 * The partitions into blocks of one size that a group, acting freely on the elements, maps onto
 * themselves. In such a row, the blocks of one orbit are the translates of some cosets of a
 * subgroup, with one coset from each of some orbits of elements.
 *
 * <p>A row is known by the orbits of pairs that meet in it, as a mask of {@link #words} longs.
 */
final class InvariantRows {
  private static final class Subgroup {
    final int[] members;

    /** One member of each. */
    final int[] cosets;

    Subgroup(int[] members, int[] cosets) {
      this.members = members;
      this.cosets = cosets;
    }
  }

  final Orbits pairs;
  final int words;
  private final int[][] sums;
  private final int orbits;
  private final int size;
  private final List<Subgroup> subgroups = new ArrayList<>();
  private final LongStream.Builder found = LongStream.builder();

  /** Element {@code orbit * order + member} is that member's image of the orbit's first. */
  InvariantRows(List<Integer> factors, int elements, int size) {
    this.size = size;
    sums = Group.additionTable(factors);
    int order = sums.length;
    orbits = elements / order;
    pairs =
        Orbits.ofPairs(
            Arrays.stream(sums)
                .map(
                    sum ->
                        IntStream.range(0, elements)
                            .map(e -> e - e % order + sum[e % order])
                            .toArray())
                .toArray(int[][]::new));
    words = (pairs.sizes.length + Long.SIZE - 1) / Long.SIZE;
  }

  /** How many there are; or infinity, if the group has more than so many subgroups. */
  double count(int mostSubgroups) {
    if (!findSubgroups(mostSubgroups)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] ways = new double[orbits + 1];
    ways[0] = 1;
    for (int left = 1; left <= orbits; left++) {
      for (Subgroup one : subgroups) {
        int spanned = size / one.members.length;
        double blocks = spanned <= left ? ways[left - spanned] : 0;
        for (int i = 1; i < spanned && blocks > 0; i++) {
          blocks *= (double) (left - i) / i * one.cosets.length;
        }
        ways[left] += blocks;
      }
    }
    return ways[orbits];
  }

  /** After {@link #count}, once: the masks, one after the other. */
  long[] list(Budget budget) {
    fillRow(new BitSet(), new long[words], budget);
    return found.build().toArray();
  }

  /** Those whose order divides the size of a block. */
  private boolean findSubgroups(int most) {
    List<BitSet> all = new ArrayList<>(List.of(BitSet.valueOf(new long[] {1})));
    Set<BitSet> seen = new HashSet<>(all);
    for (int i = 0; i < all.size() && all.size() <= most; i++) {
      int[] members = all.get(i).stream().toArray();
      BitSet reached = new BitSet();
      IntStream.Builder cosets = IntStream.builder();
      for (int next = 0; next < sums.length; next = reached.nextClearBit(next)) {
        cosets.add(next);
        for (int member : members) {
          reached.set(sums[next][member]);
        }
        BitSet wider = (BitSet) all.get(i).clone();
        for (int at = next; !wider.get(at) && members.length < size; at = sums[at][next]) {
          for (int member : members) {
            wider.set(sums[at][member]);
          }
        }
        if (size % wider.cardinality() == 0 && seen.add(wider)) {
          all.add(wider);
        }
      }
      subgroups.add(new Subgroup(members, cosets.build().toArray()));
    }
    return all.size() <= most;
  }

  private void fillRow(BitSet covered, long[] mask, Budget budget) {
    budget.tick();
    int first = covered.nextClearBit(0);
    if (first == orbits) {
      Arrays.stream(mask).forEach(found::add);
      return;
    }
    for (Subgroup one : subgroups) {
      if (size / one.members.length <= orbits - covered.cardinality()) {
        addCoset(one, first, 0, new int[size], 0, covered, mask, budget);
      }
    }
  }

  private void addCoset(
      Subgroup subgroup,
      int orbit,
      int coset,
      int[] block,
      int filled,
      BitSet covered,
      long[] before,
      Budget budget) {
    long[] mask = before.clone();
    int length = filled;
    for (int member : subgroup.members) {
      block[length] = orbit * sums.length + sums[coset][member];
      for (int i = 0; i < length; i++) {
        int pair = pairs.of[block[i]][block[length]];
        mask[pair / Long.SIZE] |= 1L << pair;
      }
      length++;
    }
    covered.set(orbit);
    if (length == size) {
      fillRow(covered, mask, budget);
    }
    for (int next = covered.nextClearBit(orbit);
        length < size && next < orbits;
        next = covered.nextClearBit(next + 1)) {
      for (int other : subgroup.cosets) {
        addCoset(subgroup, next, other, block, length, covered, mask, budget);
      }
    }
    covered.clear(orbit);
  }
}
