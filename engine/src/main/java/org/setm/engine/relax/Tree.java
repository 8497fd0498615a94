package org.setm.engine.relax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Saturating;

/** Branch and bound over the columns. The search is best-first, with diving. */
public final class Tree {
  private static final int NODE_ROUNDS = 60;
  private static final int ROOT_ROUNDS = 150;

  /** With open nodes that fill this many bytes, the search goes depth first. */
  private static final long MOST_KEPT = 100_000_000;

  @SuppressWarnings(
      "ArrayRecordComponent") // Nodes are never compared, and their arrays never change.
  private record Node(
      byte[] known, double[] multipliers, long bound, double estimate, boolean isRoot) {}

  private final BinaryProgram whole;
  private final CoverBound.Proposer proposer;
  private final Judge judge;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingLong(Node::bound).thenComparingDouble(Node::estimate));
  private final Deque<Node> diving = new ArrayDeque<>();
  private final long mostOpen;

  /** What holds of every solution that is still wanted, and the program that is left by that. */
  private volatile byte[] everywhere;

  private BinaryProgram core;
  private @Nullable DualSolution atRoot;
  private long coreUpperBound = Long.MAX_VALUE;
  private long work;

  public Tree(BinaryProgram whole, byte[] known, CoverBound bound, Judge judge) {
    this.whole = whole;
    this.judge = judge;
    proposer = bound.on(whole);
    everywhere = known.clone();
    core = whole;
    mostOpen = MOST_KEPT / (100 + known.length + 8L * whole.rows.length);
    diving.push(new Node(known.clone(), new double[whole.rows.length], whole.cheapest(), 0, true));
  }

  public boolean isExhausted() {
    return open.isEmpty() && diving.isEmpty();
  }

  /** What holds of every solution that is still wanted. The array never changes. */
  public byte[] everywhere() {
    return everywhere;
  }

  /**
   * Goes on for about this many passes over an entry of the program, or until the judge needs
   * another turn.
   *
   * @param lowerBound is told the global lower bound now and then
   */
  public void explore(long effort, Budget budget, LongConsumer lowerBound) {
    for (long end = Saturating.add(work, effort); work < end && !isExhausted(); ) {
      budget.check();
      if (diving.size() <= 1) {
        lowerBound.accept(
            Stream.concat(diving.stream(), Stream.ofNullable(open.peek()))
                .mapToLong(Node::bound)
                .min()
                .orElseThrow());
      }

      Node node = diving.isEmpty() ? open.remove() : diving.pop();
      if (node.bound <= judge.upperBound() && !visit(node, budget)) {
        diving.push(node);
        return;
      }
    }
  }

  private boolean visit(Node node, Budget budget) {

    shrinkCore();
    byte[] known = node.known.clone();
    for (int id = 0; id < known.length; id++) {
      if (known[id] * everywhere[id] < 0) {
        return true;
      }
      known[id] |= everywhere[id];
    }
    double[] multipliers = node.multipliers.clone();
    BinaryProgram part = core;
    for (int pass = 0; ; pass++) {
      budget.check();
      work += 4 * part.entries + known.length;
      if (!judge.propagate(known) || !part.propagate(known)) {
        return true;
      }
      part = part.restrict(known);
      if (Arrays.stream(part.costs).allMatch(cost -> cost == 0)) {
        return part.constant > judge.upperBound() || judge.settle(known);
      }
      int rounds = node.isRoot ? ROOT_ROUNDS : NODE_ROUNDS;
      work += rounds * part.entries;
      double[] taken =
          proposer.propose(part, multipliers, Math.min(judge.upperBound(), part.dearest()), rounds);
      DualSolution dual = new DualSolution(part, multipliers);
      long bound = Math.max(node.bound, dual.lowerBound());
      if (bound <= Math.min(judge.upperBound(), part.dearest())) {
        byte[] rounded = Rounding.of(part, known, multipliers, taken, judge.upperBound());
        if (rounded != null) {
          judge.suggest(rounded);
        }
      }
      if (bound > Math.min(judge.upperBound(), part.dearest())) {
        return true;
      }
      int decided = dual.fixByReducedCost(judge.upperBound(), known);
      if (decided * 4 < part.costs.length && (!node.isRoot || pass >= 3)) {
        if (node.isRoot) {
          atRoot = dual;
          everywhere = known.clone();
          core = whole.restrict(everywhere);
        }
        branch(
            new Node(known, multipliers, bound, (double) part.constant + dual.value, false),
            dual,
            taken);
        return true;
      }
    }
  }

  /** Repeats reduced-cost fixing at the root whenever the upper bound has dropped. */
  private void shrinkCore() {
    long upperBound = judge.upperBound();
    if (atRoot != null && upperBound < coreUpperBound) {
      coreUpperBound = upperBound;
      byte[] more = everywhere.clone();
      if (atRoot.fixByReducedCost(upperBound, more) > 0) {
        everywhere = more;
        core = core.restrict(more);
      }
    }
  }

  /**
   * Branches on the most fractional column, weighted by its cost. Its dearer value is tried first.
   */
  private void branch(Node parent, DualSolution dual, double[] taken) {
    BinaryProgram part = dual.program;
    int best = -1;
    double bestScore = -1;
    for (int j = 0; j < taken.length; j++) {
      double score =
          (Math.min(taken[j], 1 - taken[j]) + 1e-6) * (Math.abs((double) part.costs[j]) + 1e-3);
      if (parent.known[part.ids[j]] == 0 && score > bestScore) {
        bestScore = score;
        best = j;
      }
    }
    byte first = part.costs[best] >= 0 ? BinaryProgram.YES : BinaryProgram.NO;
    Node later = child(parent, part.ids[best], (byte) -first);
    if (open.size() < mostOpen) {
      open.add(later);
    } else {
      diving.push(later);
    }
    diving.push(child(parent, part.ids[best], first));
  }

  private static Node child(Node parent, int id, byte value) {
    byte[] known = parent.known.clone();
    known[id] = value;
    return new Node(known, parent.multipliers, parent.bound, parent.estimate, false);
  }
}
