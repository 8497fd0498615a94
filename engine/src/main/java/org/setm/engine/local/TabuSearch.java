package org.setm.engine.local;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Group;

/**
 * Mends a random placement by its best move, again and again. Moves keep sizes, bounds and
 * partitions: two members of a partition change places, or two of its parts do; outside partitions,
 * a member is replaced. An element may not go back to a block that it has just left.
 */
public final class TabuSearch {
  /** The moves that it weighs in about the time of one conflict of the SAT solver. */
  public static final long MOVES_PER_CONFLICT = 2000;

  /** Making a move and taking it back costs about as much as weighing so many. */
  private static final int TRIAL_WEIGHT = 4;

  private static final int SHORTEST_TENURE = 2;
  private static final int TENURE_SPREAD = 4;

  /** After so many moves without a new best, it starts afresh. */
  private static final int PATIENCE = 100_000;

  /**
   * With {@code entering} at -1, the two blocks change places. {@code other} is -1 outside
   * partitions.
   */
  private record Move(int block, int leaving, int other, int entering) {}

  private final Design design;
  private final Random random;
  private final Quotient quotient;
  private final int[] bases;
  private final boolean isExact;

  /** For each block, the others of its partition. */
  private final int[][] siblings;

  /** Whether each element is undecided in each block, and the move until which it may not enter. */
  private final boolean[][] open;

  private final long[][] barredUntil;
  private long moves;
  private long lastGain;
  private int bestCost;
  private @Nullable Placement placement;

  private @Nullable Move chosen;
  private int chosenChange;
  private int ties;
  private long weighed;

  private TabuSearch(Design design, Quotient quotient, Random random) {
    this.design = design;
    this.quotient = quotient;
    this.random = random;
    bases = quotient.bases().stream().toArray();
    isExact = quotient.isWhole();
    int blocks = design.blocks().size();
    siblings = new int[blocks][0];
    for (Design.Share share : quotient.partitions()) {
      for (int block : share.blocks()) {
        siblings[block] =
            share.blocks().stream().mapToInt(one -> one).filter(one -> one != block).toArray();
      }
    }
    open = new boolean[blocks][design.elements().size()];
    barredUntil = new long[blocks][design.elements().size()];
    for (int b = 0; b < blocks; b++) {
      for (int e = 0; e < open[b].length; e++) {
        open[b][e] =
            design.blocks().get(b).possible().get(e) && !design.blocks().get(b).sure().get(e);
      }
    }
  }

  /** Whether the design is blocks of fixed sizes, shares, and one packing of them all. */
  static boolean suits(Design design) {
    return design.commons().isEmpty()
        && design.packings().size() == 1
        && design.packings().get(0).stream().mapToInt(List::size).sum() == design.blocks().size()
        && design.blocks().stream().allMatch(block -> block.least() == block.most());
  }

  /** Nothing, unless the design suits it. */
  public static Optional<TabuSearch> of(Design design, Random random) {
    return of(design, Group.trivial(design), random);
  }

  /** The same, for the solutions that a group, which keeps the design, maps onto themselves. */
  public static Optional<TabuSearch> of(Design design, Group group, Random random) {
    return suits(design)
        ? Quotient.of(design, group)
            .map(quotient -> new TabuSearch(design, quotient, random))
            .filter(TabuSearch::restart)
        : Optional.empty();
  }

  /** Goes on until it has weighed about so many moves. */
  public Optional<Assignment> walk(long work, Budget budget) {
    for (weighed = 0; weighed < work; weighed += bases.length) {
      budget.tick();
      Placement now = requireNonNull(placement);
      if (now.cost() == 0) {
        return Optional.of(quotient.expand(design, now.members));
      } else if (now.cost() < bestCost) {
        bestCost = now.cost();
        lastGain = moves;
      }
      if (++moves - lastGain > PATIENCE) {
        restart();
      } else {
        step(now);
      }
    }
    return Optional.empty();
  }

  private boolean restart() {
    bestCost = Integer.MAX_VALUE;
    placement =
        new Dealing(design, random)
            .deal(quotient)
            .map(members -> new Placement(quotient, members))
            .orElse(null);
    return placement != null;
  }

  private void step(Placement now) {
    chosen = null;
    chosenChange = Integer.MAX_VALUE;
    boolean anyAtFault = false;
    for (int block : bases) {
      for (int element : now.members[block]) {
        if (open[block][element] && now.isAtFault(block, element)) {
          anyAtFault = true;
          weighMoves(now, block, element);
        }
      }
    }
    if (!anyAtFault) {
      // Some element is in too few blocks, which is no member's fault.
      int block = bases[random.nextInt(bases.length)];
      Arrays.stream(now.members[block])
          .filter(element -> open[block][element])
          .forEach(element -> weighMoves(now, block, element));
    }
    if (chosen != null) {
      make(now, chosen, moves + SHORTEST_TENURE + random.nextInt(TENURE_SPREAD));
    }
  }

  private void weighMoves(Placement now, int block, int leaving) {
    for (int other : siblings[block]) {
      for (int entering : now.members[other]) {
        if (open[other][leaving] && open[other][entering] && open[block][entering]) {
          weigh(
              now,
              block,
              leaving,
              other,
              entering,
              now.meetingChange(block, leaving, entering)
                  + now.meetingChange(other, entering, leaving)
                  + now.shareChange(leaving, block, other)
                  + now.shareChange(entering, other, block),
              isBarred(block, entering) || isBarred(other, leaving));
        }
      }
      if (!quotient.others().isEmpty() && now.members[block].length == now.members[other].length) {
        weighParts(now, block, other);
      }
    }
    for (int entering = 0;
        siblings[block].length == 0 && entering < open[block].length;
        entering++) {
      if (open[block][entering] && !now.holds(block, entering)) {
        weigh(
            now,
            block,
            leaving,
            -1,
            entering,
            now.meetingChange(block, leaving, entering)
                + now.shareChange(leaving, block, -1)
                + now.shareChange(entering, -1, block),
            isBarred(block, entering));
      }
    }
  }

  private void weighParts(Placement now, int block, int other) {
    int change = 0;
    boolean barred = false;
    for (int i = 0; i < now.members[block].length; i++) {
      int own = now.members[block][i];
      int theirs = now.members[other][i];
      if (!open[block][own] || !open[other][own] || !open[block][theirs] || !open[other][theirs]) {
        return;
      }
      change += now.shareChange(own, block, other) + now.shareChange(theirs, other, block);
      barred |= isBarred(other, own) || isBarred(block, theirs);
    }
    weigh(now, block, -1, other, -1, change, barred);
  }

  /** A barred move counts only if it beats the best placement so far. Ties are broken at random. */
  private void weigh(
      Placement now,
      int block,
      int leaving,
      int other,
      int entering,
      int estimate,
      boolean barred) {
    weighed++;
    if (estimate > chosenChange) {
      return;
    }
    int change = isExact ? estimate : tryOut(now, new Move(block, leaving, other, entering));
    if (change <= chosenChange && (!barred || now.cost() + change < bestCost)) {
      ties = change < chosenChange ? 1 : ties + 1;
      chosenChange = change;
      if (ties == 1 || random.nextInt(ties) == 0) {
        chosen = new Move(block, leaving, other, entering);
      }
    }
  }

  private boolean isBarred(int block, int element) {
    return barredUntil[block][element] >= moves;
  }

  private int tryOut(Placement now, Move move) {
    weighed += TRIAL_WEIGHT;
    int before = now.cost();
    make(now, move, 0);
    int change = now.cost() - before;
    make(
        now,
        move.entering < 0
            ? move
            : new Move(
                move.block, /* leaving= */ move.entering, move.other, /* entering= */ move.leaving),
        0);
    return change;
  }

  /** Bars the way back until that move. */
  private void make(Placement now, Move move, long until) {
    if (move.entering < 0) {
      for (int i = 0; i < now.members[move.block].length; i++) {
        make(
            now,
            new Move(
                move.block, now.members[move.block][i], move.other, now.members[move.other][i]),
            until);
      }
      return;
    }
    replace(now, move.block, move.leaving, move.entering, until);
    if (move.other >= 0) {
      replace(now, move.other, move.entering, move.leaving, until);
    }
  }

  private void replace(Placement now, int block, int leaving, int entering, long until) {
    now.replace(block, leaving, entering);
    barredUntil[block][leaving] = Math.max(barredUntil[block][leaving], until);
  }
}
