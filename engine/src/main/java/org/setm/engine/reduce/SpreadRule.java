package org.setm.engine.reduce;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.setm.engine.base.Affine;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Summand;

/**
 * {@code max(A) ≥ min(B)} if they share an operand. So a sum with {@code max(A) - min(B)} in it is
 * at least its other parts.
 *
 * @param parts with {@code constant}, they add up to at most zero; the subject is one of them
 */
record SpreadRule(IntTerm subject, List<Summand> parts, BigInteger constant) implements Rule {
  private static final int MOST_SUMMANDS = 16;

  static Optional<Rule> of(IntTerm subject, IntOp.Linear sum) {
    if (sum.summands().size() > MOST_SUMMANDS) {
      return Optional.empty();
    }
    for (Summand high : sum.summands()) {
      for (int i = 0; isExtreme(high, End.GREATEST) && i < sum.summands().size(); i++) {
        Summand low = sum.summands().get(i);
        if (isExtreme(low, End.LEAST)
            && high.weight() == -low.weight()
            && sum.summands().stream().allMatch(one -> one.weight() != Long.MIN_VALUE)
            && !Collections.disjoint(
                new HashSet<>(high.term().op().operands()), low.term().op().operands())) {
          long sign = Long.signum(high.weight());
          List<Summand> parts = new ArrayList<>(List.of(new Summand(-sign, subject)));
          sum.summands().stream()
              .filter(one -> one != high && one != low)
              .forEach(one -> parts.add(new Summand(sign * one.weight(), one.term())));
          return Optional.of(
              new SpreadRule(
                  subject,
                  parts,
                  BigInteger.valueOf(sum.constant()).multiply(BigInteger.valueOf(sign))));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public void narrow(Narrowing bounds) {
    for (Summand part : parts) {
      List<Summand> others = parts.stream().filter(one -> one != part).toList();
      BigInteger rest = constant;
      for (Summand other : others) {
        rest =
            new Affine(BigInteger.valueOf(other.weight()), rest)
                .at(lowEnd(other).of(bounds.domain(other.term())));
      }
      bounds.remove(
          part.term(),
          new Affine(BigInteger.valueOf(part.weight()), rest).preimage(IntSet.atLeast(1)),
          changed -> others.stream().map(one -> bounds.limitOf(one.term(), lowEnd(one))).toList());
    }
  }

  private static End lowEnd(Summand summand) {
    return summand.weight() > 0 ? End.LEAST : End.GREATEST;
  }

  private static boolean isExtreme(Summand summand, End end) {
    return summand.term().op() instanceof IntOp.Extreme extreme && extreme.end() == end;
  }
}
