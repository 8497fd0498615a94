package org.setm.engine.search.local.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;

/**
 * Suggests a change that would move a node the right way, by walking down from it to a decision. Of
 * the conditions that could help, it prefers one that nearly holds. A wide integer is shifted just
 * as far as is needed, which takes a start time to its neighbour's edge.
 */
public final class Repair {
  private static final int MOST_STEPS = 400;
  private static final int TOURNAMENT = 8;
  private static final int VALUE_TRIES = 4;
  private static final int RAREST = 32;

  private final State state;
  private final Decisions decisions;
  private final Dice dice;

  /** A decision that is costly to change is suggested only once in so many times. */
  private final int[] rarities;

  private int steps;
  private int decision;
  private long value;
  private long distanceLeft;
  private boolean anyOtherValueDoes;

  public Repair(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    decisions = state.graph.decisions();
    int[] fanOuts = IntStream.range(0, decisions.count()).map(state.graph.edges::fanOut).toArray();
    int usual = Arrays.stream(fanOuts).sorted().skip(fanOuts.length / 2).findFirst().orElse(0);
    rarities =
        Arrays.stream(fanOuts).map(own -> Math.min(RAREST, 1 + own / (4 * usual + 100))).toArray();
  }

  public int decision() {
    return decision;
  }

  public long value() {
    return value;
  }

  /** Whether the decision only has to leave its value, so that the suggested one is arbitrary. */
  public boolean anyOtherValueDoes() {
    return anyOtherValueDoes;
  }

  /** How far the conditions on the way down were from flipping, all together. */
  public long distanceLeft() {
    return distanceLeft;
  }

  /** Returns whether it has a suggestion. It leaves alone what the open move has changed. */
  public boolean lessen(int constraint) {
    steps = 0;
    distanceLeft = 0;
    boolean found = move(constraint, -Math.max(1, state.value(constraint)));
    state.charge(2 * steps);
    return found;
  }

  public boolean lessenCost() {
    steps = 0;
    boolean found = state.graph.hasCost() && move(state.graph.cost, -1);
    state.charge(2 * steps);
    return found;
  }

  private boolean move(int node, long wanted) {
    Node own = state.graph.nodes.get(node);
    long sum = state.sum(node);
    long current = state.value(node);
    return switch (own.kind()) {
      case DECISION -> node < decisions.count() && shift(node, wanted);
      case SUM -> moveSum(own, wanted);
      case TEST -> (current == 0) == (wanted > 0) && moveSum(own, toFlip(node));
      case DISTANCE ->
          wanted < 0 && current > 0 && moveSum(own, state.nearestAllowed(node, sum) - sum);
      case CLAMP ->
          current != (wanted > 0 ? own.allowed().max() : own.allowed().min())
              && moveSum(own, wanted + current - sum);
      case ABS -> (current > 0 || wanted > 0) && moveSum(own, sum < 0 ? -wanted : wanted);
      case MONOTONE -> moveExtreme(own, current, wanted);
      case FORMULA ->
          own.formula() instanceof Formula.Element element
              ? moveElement(own, element, current, wanted)
              : move(
                  own.inputs().get(dice.below(own.inputs().size())).source(),
                  (dice.oneIn(2) ? 1L : -1L) << dice.below(1 + dice.below(8)));
    };
  }

  /** Either the entry that is picked changes, or the index goes to a better entry. */
  private boolean moveElement(Node node, Formula.Element element, long current, long wanted) {
    int index = node.inputs().get(element.count()).source();
    long at = state.value(index);
    if (dice.oneIn(2) && move(node.inputs().get(element.pick(at)).source(), wanted)) {
      return true;
    }
    for (int i = 0; i < 2 * TOURNAMENT; i++, steps++) {
      long other = element.starts()[dice.below(element.starts().length)];
      long entry = state.value(node.inputs().get(element.pick(other)).source());
      if (other != Long.MIN_VALUE && entry != current && (entry > current) == (wanted > 0)) {
        return move(index, other - at);
      }
    }
    return false;
  }

  /** Most often the operand that gives the value, and else any. */
  private boolean moveExtreme(Node node, long current, long wanted) {
    int count = node.inputs().size();
    int start = dice.below(count);
    for (int i = dice.oneIn(4) ? count : 0; i < count; i++) {
      int source = node.inputs().get((start + i) % count).source();
      if (state.value(source) == current) {
        return move(source, wanted);
      }
    }
    return move(node.inputs().get(start).source(), wanted);
  }

  /** The least change of a test's sum that flips it. */
  private long toFlip(int node) {
    long sum = state.sum(node);
    if (state.value(node) == 0) {
      return state.nearestAllowed(node, sum) - sum;
    }
    IntSet allowed = state.graph.nodes.get(node).allowed();
    int range = 0;
    while (allowed.high(range) < sum) {
      range++;
    }
    long down = Saturating.distance(allowed.low(range), sum);
    long up = Saturating.distance(sum, allowed.high(range));
    return down < up || (down == up && dice.oneIn(2)) ? -down - 1 : Saturating.add(up, 1);
  }

  private boolean moveSum(Node node, long wanted) {
    List<Node.Input> inputs = node.inputs();
    int count = inputs.size();
    int nearest = -1;
    long least = Long.MAX_VALUE;
    for (int i = 0, place = dice.below(count), entrants = 1 + dice.below(2 * TOURNAMENT);
        i < count && entrants > 0 && ++steps < MOST_STEPS;
        i++, place = place + 1 == count ? 0 : place + 1) {
      Node.Input input = inputs.get(place);
      boolean up = (wanted > 0) == (input.weight() > 0);
      int source = input.source();
      if (input.table() != null || input.row() >= 0) {
        if (nearest < 0 && (input.row() >= 0 ? moveRow(input, up) : moveCell(input, up, wanted))) {
          return true;
        }
      } else if (state.graph.nodes.get(source).kind() == Node.Kind.TEST) {
        if ((state.value(source) == 0) == up) {
          entrants--;
          long distance = Math.abs(toFlip(source));
          nearest = distance < least ? source : nearest;
          least = Math.min(least, distance);
        }
      } else if (nearest < 0
          && input.weight() != 0
          && move(source, up ? share(wanted, input) : -share(wanted, input))) {
        return true;
      }
    }
    distanceLeft = Saturating.add(distanceLeft, nearest < 0 ? 0 : least);
    return nearest >= 0 && move(nearest, state.value(nearest) == 0 ? 1 : -1);
  }

  private static long share(long wanted, Node.Input input) {
    return Math.max(1, (Math.abs(wanted) - 1) / Math.max(1, Math.abs(input.weight())) + 1);
  }

  private boolean moveRow(Node.Input input, boolean up) {
    int source = input.source();
    if ((state.rows[source] == input.row()) == up) {
      return false;
    } else if (up) {
      return suggest(source, decisions.offset(source) + input.row(), false);
    }
    for (int i = 0; i < VALUE_TRIES; i++) {
      if (suggest(source, dice.memberOf(decisions.domain(source)), true)) {
        return true;
      }
    }
    return false;
  }

  /** The shift that a table of plain values would need comes first, and then values at random. */
  private boolean moveCell(Node.Input input, boolean up, long wanted) {
    long[] cells = requireNonNull(input.table()).cells;
    long current = state.valueOf(input);
    boolean second = input.other() >= 0 && dice.oneIn(2);
    int source = second ? input.other() : input.source();
    int column = input.other() < 0 ? 0 : state.rows[input.other()];
    IntSet domain = decisions.domain(source);
    if (input.other() < 0 && dice.oneIn(2)) {
      return suggest(source, furthest(source, cells, up), false);
    }
    for (int i = 0; i < VALUE_TRIES; i++) {
      long candidate =
          i == 0 && input.other() >= 0 && dice.oneIn(2)
              ? state.value(second ? input.source() : input.other())
              : i <= 1 && dice.oneIn(2)
                  ? state.value(source) + (up == second ? -1 : 1) * share(wanted, input)
                  : dice.memberOf(domain);
      steps++;
      if (domain.contains(candidate)) {
        int row = (int) (candidate - decisions.offset(source));
        long cell =
            cells[
                second
                    ? state.cell(input, state.rows[input.source()], row)
                    : state.cell(input, row, column)];
        if (cell != current && (cell > current) == up) {
          return suggest(source, candidate, false);
        }
      }
    }
    return false;
  }

  /** Of some values at random, the one whose cell is least, or greatest. */
  private long furthest(int source, long[] cells, boolean up) {
    int best = dice.below(cells.length);
    for (int left = dice.below(1 + Math.min(cells.length / 2, MOST_STEPS / 4));
        left > 0;
        left--, steps++) {
      int row = dice.below(cells.length);
      best = (cells[row] > cells[best]) == up ? row : best;
    }
    return decisions.offset(source) + best;
  }

  private boolean shift(int source, long wanted) {
    IntSet domain = decisions.domain(source);
    long current = state.value(source);
    long room =
        wanted > 0
            ? Saturating.distance(current, domain.max())
            : Saturating.distance(domain.min(), current);
    long step = Math.min(room, Math.max(1, Math.abs(wanted)));
    return suggest(
        source, wanted > 0 ? domain.ceiling(current + step) : domain.floor(current - step), false);
  }

  private boolean suggest(int source, long candidate, boolean isArbitrary) {
    decision = source;
    value = candidate;
    anyOtherValueDoes = isArbitrary;
    return candidate != state.value(source)
        && !state.isTouched(source)
        && decisions.domain(source).contains(candidate)
        && (rarities[source] == 1 || dice.oneIn(rarities[source]));
  }
}
