package org.setm.engine.local;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;
import org.setm.engine.structure.Packing;

/**
 * The method of Kramer and Mesner, for a resolvable design whose every row a group maps onto
 * itself. It lists such rows, and looks for enough of them that share no orbit of pairs: a
 * depth-first search on the orbit that is in the fewest rows, with random restarts. How the group
 * moves the blocks of each row is found, not assumed.
 */
public final class RowPacking {
  /** The words and bits that it looks at in about the time of one conflict of the SAT solver. */
  public static final long STEPS_PER_CONFLICT = 40_000;

  private static final long MOST_WORDS = 4_000_000;
  private static final int MOST_SUBGROUPS = 3000;

  private final Design design;
  private final List<List<Integer>> rows;
  private final InvariantRows candidates;
  private final int count;
  private final int words;
  private final long pairsInRow;
  private final Random random;
  private final int[] chosen;
  private long @Nullable [] masks;
  private long steps;
  private boolean isExhausted;

  private RowPacking(Design design, InvariantRows candidates, int count, Random random) {
    this.design = design;
    this.candidates = candidates;
    this.count = count;
    this.random = random;
    rows = design.packings().get(0);
    words = candidates.words;
    pairsInRow = rows.get(0).size() * Packing.pairs(design.blocks().get(0).least());
    chosen = new int[rows.size()];
  }

  /**
   * One for each abelian group that can act freely on the elements and has few enough rows. None,
   * unless the design is just partitions into blocks of one size, in which no pair meets twice.
   */
  public static List<RowPacking> allOf(Design design, Random random, Budget budget) {
    List<RowPacking> all = new ArrayList<>();
    int elements = design.elements().size();
    for (int order = isResolvable(design) ? elements : 0; order >= 2; order--) {
      for (List<Integer> factors :
          elements % order == 0 ? Group.factorings(order) : List.<List<Integer>>of()) {
        budget.check();
        InvariantRows rows = new InvariantRows(factors, elements, design.blocks().get(0).least());
        double count = rows.count(MOST_SUBGROUPS);
        if (count >= 1 && count * rows.words <= MOST_WORDS) {
          all.add(new RowPacking(design, rows, (int) Math.round(count), random));
        }
      }
    }
    return all;
  }

  /** The number of rows to choose from. */
  public int size() {
    return count;
  }

  /** Whether it has shown that the group has no solution. */
  public boolean isExhausted() {
    return isExhausted;
  }

  /** One search from the start, of at most about so many steps. */
  public Optional<Assignment> search(long work, Budget budget) {
    long[] all = masks == null ? candidates.list(budget) : masks;
    masks = all;
    steps = work;
    if (choose(all, IntStream.range(0, count).toArray(), count, 0, budget)) {
      return Optional.of(expand(all));
    }
    isExhausted = steps > 0;
    return Optional.empty();
  }

  /** Of the work that the last search was given. */
  public long stepsLeft() {
    return steps;
  }

  private static boolean isResolvable(Design design) {
    return OrbitAnnealing.suits(design)
        && design.blocks().stream().map(Design.Block::least).distinct().count() == 1
        && design.blocks().get(0).least() > 1
        && design.packings().get(0).stream()
            .allMatch(
                row -> row.size() * design.blocks().get(0).least() == design.elements().size())
        && new HashSet<>(design.shares())
            .equals(
                design.packings().get(0).stream()
                    .map(row -> new Design.Share(row, 1, 1))
                    .collect(Collectors.toSet()));
  }

  /** It reorders the first {@code length} of the open rows. */
  private boolean choose(long[] all, int[] open, int length, int depth, Budget budget) {
    if (depth == chosen.length) {
      return true;
    }
    int[] rowsWith = new int[candidates.pairs.sizes.length];
    for (int i = 0; i < length; i++) {
      tally(all, open[i], rowsWith, 1);
    }
    int[] next = new int[length];
    for (int left = length; steps > 0; ) {
      budget.tick();
      int orbit = scarcest(rowsWith, chosen.length - depth);
      if (orbit < 0) {
        return false;
      }
      // A row with that orbit is tried, and then left out.
      int place = random.nextInt(left);
      while (!has(all, open[place], orbit)) {
        place = place + 1 < left ? place + 1 : 0;
      }
      int row = open[place];
      open[place] = open[--left];
      int kept = 0;
      for (int i = 0; i < left; i++) {
        next[kept] = open[i];
        kept += areApart(all, row, open[i]) ? 1 : 0;
      }
      steps -= left + rowsWith.length;
      chosen[depth] = row;
      if (kept >= chosen.length - depth - 1 && choose(all, next, kept, depth + 1, budget)) {
        return true;
      }
      tally(all, row, rowsWith, -1);
    }
    return false;
  }

  /** The orbit that is in the fewest rows, or -1 if these rows have too few pairs between them. */
  private int scarcest(int[] rowsWith, int wanted) {
    int best = -1;
    long pairs = 0;
    for (int orbit = 0; orbit < rowsWith.length; orbit++) {
      if (rowsWith[orbit] > 0) {
        pairs += candidates.pairs.sizes[orbit];
        best = best < 0 || rowsWith[orbit] < rowsWith[best] ? orbit : best;
      }
    }
    return pairs < wanted * pairsInRow ? -1 : best;
  }

  private void tally(long[] all, int row, int[] rowsWith, int step) {
    for (int word = 0; word < words; word++) {
      for (long bits = all[row * words + word]; bits != 0; bits &= bits - 1) {
        rowsWith[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] += step;
        steps--;
      }
    }
  }

  private boolean areApart(long[] all, int first, int second) {
    long common = 0;
    for (int word = 0; word < words; word++) {
      common |= all[first * words + word] & all[second * words + word];
    }
    return common == 0;
  }

  private boolean has(long[] all, int row, int orbit) {
    return (all[row * words + orbit / Long.SIZE] & (1L << orbit)) != 0;
  }

  private Assignment expand(long[] all) {
    int elements = design.elements().size();
    boolean[][] holds = new boolean[design.blocks().size()][elements];
    for (int r = 0; r < rows.size(); r++) {
      BitSet placed = new BitSet();
      for (int block : rows.get(r)) {
        int first = placed.nextClearBit(0);
        for (int e = first; e < elements; e++) {
          if (e == first || has(all, chosen[r], candidates.pairs.of[first][e])) {
            holds[block][e] = true;
            placed.set(e);
          }
        }
      }
    }
    return design.assignment((block, element) -> holds[block][element]);
  }
}
