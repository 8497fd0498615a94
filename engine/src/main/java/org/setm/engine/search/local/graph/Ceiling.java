package org.setm.engine.search.local.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Summand;

/**
 * A sum that must stay low, and that has the greatest of some numbers in it: {@code constant + rest
 * + max(first) + max(second)}, where a least number counts as the greatest of the negations. Its
 * value changes only with the extreme operand, so it is searched as a constraint on each operand.
 * Two maxima, as in {@code max(L) - min(L) <= 1}, are held apart by a pivot: a further decision p
 * with {@code rest + first <= p} and {@code second <= -p}.
 *
 * @param second empty if there is one maximum
 */
record Ceiling(long constant, List<Summand> rest, List<Summand> first, List<Summand> second) {
  /** No part is so large that a sum of a few could overflow. */
  private static final long MOST = 1L << 57;

  private static final int FEWEST_OPERANDS = 3;
  private static final int MOST_REST = 8;

  /** The condition as "at most zero", if it has that form. */
  static Optional<Ceiling> of(BoolTerm condition) {
    if (!(condition.op() instanceof BoolOp.Within within)) {
      return Optional.empty();
    }
    IntSet extent = within.value().extent().hull();
    IntSet allowed = within.allowed(condition.isNegated()).inter(extent);
    if (allowed.rangeCount() != 1 || !IntSet.range(-MOST, MOST).containsAll(extent)) {
      return Optional.empty();
    }
    return allowed.min() == extent.min()
        ? of(1, within.value(), -allowed.max())
        : allowed.max() == extent.max() ? of(-1, within.value(), allowed.min()) : Optional.empty();
  }

  /** {@code sign * term + constant}, if it has one maximum or two. */
  static Optional<Ceiling> of(long sign, IntTerm term, long constant) {
    IntOp.Linear sum =
        term.op() instanceof IntOp.Linear linear
            ? linear
            : new IntOp.Linear(List.of(new Summand(1, term)), 0);
    if (sum.summands().size() > MOST_REST || Math.abs((double) sum.constant()) > (double) MOST) {
      return Optional.empty();
    }
    List<Summand> rest = new ArrayList<>();
    List<List<Summand>> maxima = new ArrayList<>();
    for (Summand summand : sum.summands()) {
      long weight = sign * summand.weight();
      if (!isSmall(summand.weight(), summand.term())) {
        return Optional.empty();
      } else if (maxima.size() < 2
          && summand.term().op() instanceof IntOp.Extreme extreme
          && (extreme.end() == End.GREATEST) == (weight > 0)
          && extreme.operands().size() >= FEWEST_OPERANDS
          && extreme.operands().stream().allMatch(one -> isSmall(weight, one))) {
        maxima.add(extreme.operands().stream().map(one -> new Summand(weight, one)).toList());
      } else {
        rest.add(new Summand(weight, summand.term()));
      }
    }
    return maxima.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Ceiling(
                constant + sign * sum.constant(),
                rest,
                maxima.get(0),
                maxima.size() > 1 ? maxima.get(1) : List.of()));
  }

  /** The values of {@code -max(second)}, and perhaps more. */
  IntSet pivotRange() {
    long low = Long.MIN_VALUE;
    long high = Long.MIN_VALUE;
    for (Summand one : second) {
      long atMin = one.weight() * one.term().extent().min();
      long atMax = one.weight() * one.term().extent().max();
      low = Math.max(low, Math.min(atMin, atMax));
      high = Math.max(high, Math.max(atMin, atMax));
    }
    return IntSet.range(-high, -low);
  }

  private static boolean isSmall(long weight, IntTerm term) {
    double magnitude =
        Math.max(Math.abs((double) term.extent().min()), Math.abs((double) term.extent().max()));
    return Math.abs((double) weight) * magnitude <= (double) MOST;
  }
}
