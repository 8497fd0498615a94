package org.setm.engine.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;
import org.setm.engine.structure.Packing;

/**
 * Simulated annealing on one block of each orbit, for a design that a group maps onto itself. Only
 * sizes always hold. Its best moves keep the orbits of pairs that a block covers, and choose where
 * they go: a block is translated by a member of the group, or two blocks change places.
 *
 * <p>The cost is that of the whole design: the meetings of a pair past the first, and the places by
 * which an element misses a share.
 */
public final class OrbitAnnealing {
  /** The pairs and loads that it changes in about the time of one conflict of the SAT solver. */
  public static final long STEPS_PER_CONFLICT = 20_000;

  // In faults of a regular block.
  private static final double HOTTEST = 0.5;
  private static final double COLDEST = 0.2;

  private static final int FIRST_MOVES_PER_BASE = 2000;

  /** How often a base is drawn in search of one that is at fault. */
  private static final int DRAWS = 30;

  /** A member that is out of place in a partition is two faults, so a meeting counts as much. */
  private static final int MEETING = 2;

  /** How often a base is filled at random before it counts as impossible. */
  private static final int DEALS = 30;

  /** A block that stands for its orbit. Its members are a union of its stabiliser's orbits. */
  private static final class Base {
    final int block;
    final int[] stabiliser;
    final int weight;
    final int[] members;

    /** For each of its shares, the load of each element. */
    final int[][] loads;

    Base(int block, int size, Group group, int[][] loads) {
      this.block = block;
      this.loads = loads;
      stabiliser = group.stabiliser(block);
      weight = group.order() / stabiliser.length;
      members = new int[size];
    }
  }

  private final Design design;
  private final Group group;
  private final SplittableRandom random;
  private final Orbits pairs;
  private final Base[] bases;
  private final int elements;

  /** For each orbit of pairs, its meetings less its size. */
  private final int[] excess;

  /** For each orbit of loads, its total and the totals that it may have. */
  private final int[] loads;

  private final int[] least;
  private final int[] most;
  private final int[] savedFirst;
  private final int[] savedSecond;
  private int cost;
  private int lowestCost = Integer.MAX_VALUE;
  private long steps;
  private long moves;
  private long cycle;

  private OrbitAnnealing(Design design, Group group, long seed) {
    this.design = design;
    this.group = group;
    random = new SplittableRandom(seed);
    elements = design.elements().size();
    pairs = Orbits.ofPairs(group.elements);
    excess = Arrays.stream(pairs.sizes).map(size -> -size).toArray();
    List<Design.Share> shares = design.shares().stream().distinct().toList();
    Orbits cells = Orbits.ofLoads(shares, group);
    loads = new int[cells.sizes.length];
    least = new int[loads.length];
    most = new int[loads.length];
    Map<Integer, List<int[]>> rows = new HashMap<>();
    for (int s = 0; s < shares.size(); s++) {
      for (int cell : cells.of[s]) {
        least[cell] = shares.get(s).least() * cells.sizes[cell];
        most[cell] = shares.get(s).most() * cells.sizes[cell];
      }
      for (int block : shares.get(s).blocks()) {
        rows.computeIfAbsent(block, key -> new ArrayList<>()).add(cells.of[s]);
      }
    }
    cost = Arrays.stream(least).sum();
    bases =
        representatives(design, group).stream()
            .map(
                block ->
                    new Base(
                        block,
                        design.blocks().get(block).least(),
                        group,
                        rows.getOrDefault(block, List.of()).toArray(int[][]::new)))
            .toArray(Base[]::new);
    savedFirst = new int[elements];
    savedSecond = new int[elements];
    cycle = (long) FIRST_MOVES_PER_BASE * bases.length;
  }

  /**
   * Whether it takes the design: one packing of blocks that have fixed sizes, and no other bounds.
   */
  public static boolean suits(Design design) {
    return TabuSearch.suits(design)
        && design.packings().get(0).stream().allMatch(design::areDisjoint)
        && design.blocks().stream()
            .allMatch(
                block ->
                    block.least() > 0
                        && block.sure().isEmpty()
                        && block.possible().cardinality() == design.elements().size());
  }

  /**
   * For a design that {@link #suits} it, and a group that keeps the design. Nothing, if no block
   * can be filled or a count of the pairs rules the group out.
   */
  public static Optional<OrbitAnnealing> of(Design design, Group group, Random random) {
    OrbitAnnealing search = new OrbitAnnealing(design, group, random.nextLong());
    if (!Arrays.stream(search.bases).allMatch(search::deal) || !search.hasPairsEnough()) {
      return Optional.empty();
    }
    Arrays.stream(search.bases).forEach(base -> search.count(base, 1));
    return Optional.of(search);
  }

  /** Goes on for about so many steps. */
  public Optional<Assignment> walk(long work, Budget budget) {
    for (steps = 0; steps < work && cost > 0; ) {
      budget.check();
      if (moves >= cycle) {
        moves = 0;
        cycle += cycle / 2;
      }
      double temperature =
          group.order() * HOTTEST * Math.pow(COLDEST / HOTTEST, (double) moves / cycle);
      for (int i = 0; i < 256 && cost > 0; i++, moves++) {
        move(temperature);
        lowestCost = Math.min(lowestCost, cost);
      }
    }
    return cost > 0 ? Optional.empty() : Optional.of(expand());
  }

  /** The fewest faults so far, as if all were those of regular blocks. */
  public int fewestFaults() {
    return lowestCost / group.order();
  }

  /** Those of one partition are chosen together, so that a swap among them keeps it. */
  private static List<Integer> representatives(Design design, Group group) {
    BitSet reached = new BitSet();
    List<Integer> chosen = new ArrayList<>();
    Stream.concat(
            design.shares().stream()
                .filter(Design.Share::isPartition)
                .flatMap(share -> share.blocks().stream()),
            IntStream.range(0, design.blocks().size()).boxed())
        .forEach(
            block -> {
              if (!reached.get(block)) {
                chosen.add(block);
                Arrays.stream(group.blocks).forEach(images -> reached.set(images[block]));
              }
            });
    return chosen;
  }

  /** A pair is of no use if it overloads its own orbit, or a share, in whichever base it is. */
  private boolean hasPairsEnough() {
    boolean[] isUsable = new boolean[excess.length];
    long usable = 0;
    for (int e = 0; e < elements; e++) {
      for (int f = 0; f < e; f++) {
        int orbit = pairs.of[e][f];
        for (int b = 0; b < bases.length && !isUsable[orbit]; b++) {
          isUsable[orbit] = fits(bases[b], e, f);
          usable += isUsable[orbit] ? pairs.sizes[orbit] : 0;
        }
      }
    }
    return usable >= design.blocks().stream().mapToLong(one -> Packing.pairs(one.least())).sum();
  }

  private boolean fits(Base base, int e, int f) {
    if (base.weight > pairs.sizes[pairs.of[e][f]]) {
      return false;
    }
    for (int[] row : base.loads) {
      int added = row[e] == row[f] ? 2 * base.weight : base.weight;
      if (added > Math.min(most[row[e]], most[row[f]])) {
        return false;
      }
    }
    return true;
  }

  private void move(double temperature) {
    Base first = bases[random.nextInt(bases.length)];
    for (int draw = 0; draw < DRAWS && !isAtFault(first); draw++) {
      first = bases[random.nextInt(bases.length)];
    }
    Base second = bases[random.nextInt(bases.length)];
    int kind = random.nextInt(8);
    boolean isPair =
        kind >= 4
            && first != second
            && first.stabiliser.length + second.stabiliser.length == 2
            && first.members.length == second.members.length;
    int before = cost;
    take(first, savedFirst);
    if (isPair) {
      take(second, savedSecond);
      exchange(first, second, kind);
    } else {
      if (first.stabiliser.length > 1) {
        if (!deal(first)) {
          System.arraycopy(savedFirst, 0, first.members, 0, first.members.length);
        }
      } else if (kind % 2 == 0) {
        replaceOne(first);
      } else {
        translate(first, 1);
      }
      count(first, 1);
    }
    if (cost > before && cost - before > -temperature * Math.log(random.nextDouble())) {
      restore(first, savedFirst);
      if (isPair) {
        restore(second, savedSecond);
      }
    }
  }

  /** Two bases that are out of the counts swap a member, or all their members. */
  private void exchange(Base first, Base second, int kind) {
    int size = first.members.length;
    if (kind == 4) {
      int i = random.nextInt(size);
      int j = random.nextInt(size);
      if (!holds(first, savedSecond[j]) && !holds(second, savedFirst[i])) {
        first.members[i] = savedSecond[j];
        second.members[j] = savedFirst[i];
      }
    } else if (kind > 5) {
      System.arraycopy(savedSecond, 0, first.members, 0, size);
      System.arraycopy(savedFirst, 0, second.members, 0, size);
    }
    if (kind % 2 == 1) {
      translate(first, kind == 5 ? 1 : 0);
    }
    count(first, 1);
    if (kind % 2 == 1) {
      translate(second, 0);
    }
    count(second, 1);
  }

  /**
   * To one of the translates that add the least to the loads, taken one member at a time. From 1,
   * it cannot stay.
   */
  private void translate(Base base, int from) {
    int[] best = group.elements[0];
    int lowest = Integer.MAX_VALUE;
    int ties = 0;
    for (int g = from; g < group.order(); g++) {
      int[] images = group.elements[g];
      int change = 0;
      for (int member : base.members) {
        change += loadChange(base, images[member]);
      }
      ties = change < lowest ? 0 : ties;
      if (change <= lowest && random.nextInt(++ties) == 0) {
        lowest = change;
        best = images;
      }
    }
    steps += (long) group.order() * base.members.length * base.loads.length;
    for (int i = 0; i < base.members.length; i++) {
      base.members[i] = best[base.members[i]];
    }
  }

  /** With one of the elements that add the least. */
  private void replaceOne(Base base) {
    int place = random.nextInt(base.members.length);
    int leaving = base.members[place];
    int best = leaving;
    int lowest = Integer.MAX_VALUE;
    int ties = 0;
    for (int element = 0; element < elements; element++) {
      if (!holds(base, element)) {
        int change = loadChange(base, element);
        for (int other : base.members) {
          change +=
              other == leaving
                  ? 0
                  : MEETING
                      * Math.max(0, base.weight + Math.min(0, excess[pairs.of[element][other]]));
        }
        ties = change < lowest ? 0 : ties;
        if (change <= lowest && random.nextInt(++ties) == 0) {
          lowest = change;
          best = element;
        }
      }
    }
    steps += (long) elements * (base.members.length + base.loads.length);
    base.members[place] = best;
  }

  private boolean isAtFault(Base base) {
    int[] members = base.members;
    steps += members.length;
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        if (excess[pairs.of[members[i]][members[j]]] > 0) {
          return true;
        }
      }
      for (int[] row : base.loads) {
        if (loads[row[members[i]]] > most[row[members[i]]]) {
          return true;
        }
      }
    }
    return false;
  }

  private int loadChange(Base base, int element) {
    int change = 0;
    for (int[] row : base.loads) {
      int cell = row[element];
      change += miss(cell, loads[cell] + base.weight) - miss(cell, loads[cell]);
    }
    return change;
  }

  /** Fills a base with orbits of its stabiliser, at random. Returns false if they do not add up. */
  private boolean deal(Base base) {
    for (int attempt = 0; attempt < DEALS; attempt++) {
      int filled = 0;
      Arrays.fill(base.members, -1);
      for (int i = 0; i < 4 * elements && filled < base.members.length; i++) {
        int element = random.nextInt(elements);
        int fixing = 0;
        for (int member : base.stabiliser) {
          fixing += group.elements[member][element] == element ? 1 : 0;
        }
        steps += base.stabiliser.length;
        if (filled + base.stabiliser.length / fixing <= base.members.length) {
          for (int member : base.stabiliser) {
            if (!holds(base, group.elements[member][element])) {
              base.members[filled++] = group.elements[member][element];
            }
          }
        }
      }
      if (filled == base.members.length) {
        return true;
      }
    }
    return false;
  }

  private void take(Base base, int[] saved) {
    System.arraycopy(base.members, 0, saved, 0, base.members.length);
    count(base, -1);
  }

  private void restore(Base base, int[] saved) {
    count(base, -1);
    System.arraycopy(saved, 0, base.members, 0, base.members.length);
    count(base, 1);
  }

  private void count(Base base, int sign) {
    int step = sign * base.weight;
    int[] members = base.members;
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        int orbit = pairs.of[members[i]][members[j]];
        cost += MEETING * (Math.max(0, excess[orbit] + step) - Math.max(0, excess[orbit]));
        excess[orbit] += step;
      }
      for (int[] row : base.loads) {
        int cell = row[members[i]];
        cost += miss(cell, loads[cell] + step) - miss(cell, loads[cell]);
        loads[cell] += step;
      }
    }
    steps += (long) members.length * (members.length + base.loads.length);
  }

  private int miss(int cell, int load) {
    return Math.max(0, Math.max(load - most[cell], least[cell] - load));
  }

  private static boolean holds(Base base, int element) {
    for (int member : base.members) {
      if (member == element) {
        return true;
      }
    }
    return false;
  }

  private Assignment expand() {
    boolean[][] holds = new boolean[design.blocks().size()][elements];
    for (Base base : bases) {
      for (int g = 0; g < group.order(); g++) {
        for (int member : base.members) {
          holds[group.blocks[g][base.block]][group.elements[g][member]] = true;
        }
      }
    }
    return design.assignment((block, element) -> holds[block][element]);
  }
}
