package org.setm.engine.reduce;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Summand;

/** {@code max(A) ≥ min(B)} if they share an operand, so a sum of the two has a sign. */
record SpreadRule(IntTerm subject, End end, long limit) implements Rule {
  static Optional<Rule> of(IntTerm subject, IntOp.Linear sum) {
    if (sum.summands().size() != 2) {
      return Optional.empty();
    }
    Summand first = sum.summands().get(0);
    Summand second = sum.summands().get(1);
    if (first.weight() == -second.weight()
        && first.term().op() instanceof IntOp.Extreme one
        && second.term().op() instanceof IntOp.Extreme other
        && one.end() != other.end()
        && !Collections.disjoint(new HashSet<>(one.operands()), other.operands())) {
      boolean addsGreatest = (one.end() == End.GREATEST) == (first.weight() > 0);
      return Optional.of(
          new SpreadRule(subject, addsGreatest ? End.LEAST : End.GREATEST, sum.constant()));
    }
    return Optional.empty();
  }

  @Override
  public void narrow(Narrowing bounds) {
    bounds.establish(Fact.limit(subject, end, limit), Because.OF_ITS_MEANING);
  }
}
