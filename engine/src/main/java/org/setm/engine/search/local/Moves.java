package org.setm.engine.search.local;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.search.local.graph.Decisions;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.Graph;
import org.setm.engine.search.local.graph.Repair;
import org.setm.engine.search.local.graph.State;
import org.setm.engine.search.local.graph.Structure;

/** The moves that the structure of a model suggests. Each leaves the state settled and open. */
final class Moves {
  private static final int LONGEST_CHAIN = 4;
  private static final int LONGEST_KEMPE = 48;
  private static final int LONGEST_BLOCK = 5;

  enum Kind {
    /** One decision takes another value: move an element, add or drop a member, shift a time. */
    CHANGE,
    /** Two decisions of one count exchange their values, which keeps it. */
    SWAP,
    /** Two that are in just the same counts do, which keeps them all. */
    SWAP_TWINS,
    /** Two peers do, which keeps how often each value occurs in their column. */
    SWAP_PEERS,
    /** Any two with the same range do. */
    SWAP_ANY,
    /** Three of one count pass their values round. */
    ROTATE,
    /** Any number do, along a cycle that lowers their prices. */
    CYCLE,
    /** A swap, and the same for the next few entries of both rows. */
    SWAP_BLOCK,
    /** A change that a violated constraint, or else the cost, asks for. */
    REPAIR,
    /** The same, by a swap. */
    REPAIR_BY_SWAP,
    /** A move, and then repairs of what it has broken: an ejection chain. */
    CHAIN,
    /** Two values are exchanged along a Kempe chain, which keeps each {@code alldifferent}. */
    KEMPE,
    /** A stretch of a permutation is reversed. */
    REVERSE,
    /** A stretch of a permutation moves elsewhere. */
    RELOCATE,
    REVERSE_TOUR,
    RELOCATE_IN_TOUR
  }

  private final State state;
  private final Dice dice;
  private final Proposed proposed;
  private final Repair repair;
  private final int[] open;
  private final Groups counts;
  private final Groups twins;
  private final Groups peers;
  private final Groups alike;
  private final Groups rivals;
  private final Groups sequences;
  private final List<TourMoves> tours;
  private final CyclicExchange cycles;

  Moves(Graph graph, State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    Decisions decisions = graph.decisions();
    proposed = new Proposed(state, decisions);
    repair = new Repair(state, dice);
    cycles = new CyclicExchange(graph, state, proposed);
    open =
        IntStream.range(0, decisions.count())
            .filter(one -> decisions.domain(one).size() > 1)
            .toArray();
    Structure structure = graph.structure();
    counts = new Groups(structure.counts(), decisions.count());
    twins = counts.twins();
    peers = new Groups(structure.peers(), decisions.count());
    rivals = new Groups(structure.rivals(), decisions.count());
    sequences = new Groups(structure.sequences(), decisions.count());
    alike =
        new Groups(
            Arrays.stream(open)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        one -> decisions.domain(one).max(), TreeMap::new, Collectors.toList()))
                .values(),
            decisions.count());
    tours =
        structure.tours().stream().map(tour -> new TourMoves(tour, state, proposed, dice)).toList();
  }

  /** The decisions that have more than one value. */
  int[] open() {
    return open;
  }

  Proposed proposed() {
    return proposed;
  }

  Repair repair() {
    return repair;
  }

  List<TourMoves> tours() {
    return tours;
  }

  boolean applies(Kind kind) {
    return switch (kind) {
      case CHANGE, SWAP_ANY, REPAIR, REPAIR_BY_SWAP, CHAIN -> true;
      case SWAP, ROTATE, SWAP_BLOCK -> !counts.isEmpty();
      case SWAP_TWINS -> !twins.isEmpty();
      case SWAP_PEERS -> !peers.isEmpty();
      case CYCLE ->
          Arrays.stream(open).anyMatch(one -> cycles.suits(one) && counts.groupsOf(one).length > 0);
      case KEMPE -> !rivals.isEmpty();
      case REVERSE, RELOCATE -> !sequences.isEmpty();
      case REVERSE_TOUR, RELOCATE_IN_TOUR -> !tours.isEmpty();
    };
  }

  /** Returns whether anything has changed. There must be an open decision. */
  boolean make(Kind kind) {
    int decision = open[dice.below(open.length)];
    switch (kind) {
      case CHANGE -> proposed.set(decision, otherValue(decision));
      case SWAP -> swap(counts, decision, 1);
      case SWAP_TWINS -> swap(twins, decision, 1);
      case SWAP_PEERS -> swap(peers, decision, 1);
      case SWAP_ANY -> swap(alike, decision, 1);
      case SWAP_BLOCK -> swap(counts, decision, 2 + dice.below(LONGEST_BLOCK - 1));
      case ROTATE -> rotate(decision);
      case CYCLE -> cycle(decision);
      case REPAIR, REPAIR_BY_SWAP -> follow(kind == Kind.REPAIR_BY_SWAP);
      case CHAIN -> {
        return chain(decision);
      }
      case KEMPE -> kempe(decision);
      case REVERSE, RELOCATE -> rearrange(decision, kind == Kind.REVERSE);
      case REVERSE_TOUR -> tours.get(dice.below(tours.size())).reverse();
      case RELOCATE_IN_TOUR -> tours.get(dice.below(tours.size())).relocate();
    }
    return proposed.apply();
  }

  /** Among many values, one that is near as often as one that is anywhere. */
  private long otherValue(int decision) {
    IntSet domain = proposed.domain(decision);
    long current = state.value(decision);
    if (domain.size() > Long.SIZE && dice.oneIn(2)) {
      long step =
          1L
              + dice.below(
                  1
                      << dice.below(
                          Math.min(
                              Integer.SIZE - 2,
                              Long.SIZE - Long.numberOfLeadingZeros(domain.size()))));
      return dice.oneIn(2) ? current + step : current - step;
    }
    long value = dice.memberOf(domain);
    return value != current
        ? value
        : current == domain.max() ? domain.min() : domain.ceiling(current + 1);
  }

  private int partner(Groups groups, int decision) {
    int group = groups.anyGroupOf(decision, dice);
    return group < 0 ? -1 : groups.find(group, state.value(decision), false, state, dice);
  }

  private void swap(Groups groups, int decision, int length) {
    int other = partner(groups, decision);
    for (int i = 0;
        other >= 0 && i < length && Math.max(decision, other) + i <= open[open.length - 1];
        i++) {
      proposed.swap(decision + i, other + i);
    }
  }

  private void rotate(int first) {
    int second = partner(counts, first);
    int third = second < 0 ? -1 : partner(counts, second);
    if (third >= 0) {
      proposed.set(first, state.value(second));
      proposed.set(second, state.value(third));
      proposed.set(third, state.value(first));
    }
  }

  private void cycle(int start) {
    int group = counts.anyGroupOf(start, dice);
    if (group >= 0) {
      cycles.propose(start, counts.members(group));
    }
  }

  private void follow(boolean bySwap) {
    int violated = state.violatedCount();
    if (violated > 0 ? repair.lessen(state.violated(dice.below(violated))) : repair.lessenCost()) {
      take(repair.decision(), repair.value(), bySwap);
    }
  }

  /** By a swap, another decision of a count gives the value up. */
  private void take(int decision, long value, boolean bySwap) {
    Groups groups =
        twins.groupsOf(decision).length > 0 && !dice.oneIn(4)
            ? twins
            : counts.groupsOf(decision).length > 0
                ? counts
                : peers.groupsOf(decision).length > 0 ? peers : alike;
    int group = bySwap ? groups.anyGroupOf(decision, dice) : -1;
    int other = group < 0 ? -1 : groups.find(group, value, true, state, dice);
    if (other < 0) {
      proposed.set(decision, value);
    } else {
      proposed.swap(decision, other);
    }
  }

  private boolean chain(int any) {
    boolean isLed = dice.oneIn(2) && repair.lessenCost();
    int first = isLed ? repair.decision() : any;
    long vacated = state.value(first);
    long entered = isLed ? repair.value() : otherValue(first);
    boolean bySwap = dice.oneIn(2);
    take(first, entered, bySwap);
    if (!proposed.apply()) {
      return false;
    }
    for (int left = 1 + dice.below(LONGEST_CHAIN); left > 0; left--) {
      int broken = anyBroken();
      if (broken < 0) {
        break;
      } else if (repair.lessen(broken)) {
        int next = repair.decision();
        long back = state.value(next) == vacated ? entered : vacated;
        take(
            next,
            repair.anyOtherValueDoes() && proposed.domain(next).contains(back) && !dice.oneIn(4)
                ? back
                : repair.value(),
            bySwap && dice.oneIn(4));
        proposed.apply();
      }
    }
    return true;
  }

  /** A constraint that the open move has made worse, or -1. */
  private int anyBroken() {
    int count = state.touchedCount();
    for (int i = 0, place = dice.below(count);
        i < count;
        i++, place = place + 1 == count ? 0 : place + 1) {
      if (state.violationChange(place) > 0) {
        return state.touched(place);
      }
    }
    return -1;
  }

  private void kempe(int first) {
    long one = state.value(first);
    long other = otherValue(first);
    proposed.set(first, other);
    for (int done = 0; done < proposed.size(); done++) {
      int decision = proposed.decision(done);
      long vacated = state.value(decision);
      long entered = vacated == one ? other : one;
      for (int group : rivals.groupsOf(decision)) {
        state.charge(rivals.members(group).length / 2);
        for (int rival : rivals.members(group)) {
          if (state.value(rival) == entered && !proposed.has(rival)) {
            proposed.set(rival, vacated);
          }
        }
      }
      if (proposed.size() > LONGEST_KEMPE) {
        proposed.reject();
        return;
      }
    }
  }

  private void rearrange(int decision, boolean reverses) {
    int group = sequences.anyGroupOf(decision, dice);
    if (group < 0) {
      return;
    }
    int[] places = sequences.members(group);
    int length = 2 + dice.below(1 + dice.below(places.length - 1));
    int start = dice.below(places.length - length + 1);
    int moved = 1 + dice.below(Math.min(3, length - 1));
    int turn = dice.oneIn(2) ? moved : length - moved;
    for (int i = 0; i < length; i++) {
      proposed.set(
          places[start + i],
          state.value(places[start + (reverses ? length - 1 - i : (i + turn) % length)]));
    }
  }
}
