package org.setm.engine.encode;

import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;

/**
 * Foresees what a model's long sums and counts would cost as clauses. Other engines keep each as
 * one row, with a few bytes for a term.
 */
public final class LongSums {
  /** A SAT solver learns too much from the clauses of a shorter sum to be spared them. */
  private static final int FEWEST_TERMS = 1000;

  /** Those of a full adder, which takes in one bit. */
  private static final long CLAUSES_PER_BIT = 14;

  /** Sat4j and the circuit keep about 200 bytes for each. */
  private static final long MOST_CLAUSES = 1_000_000;

  private LongSums() {}

  public static boolean areCostly(Model model, Bounds bounds) {
    long bits = 0;
    for (Term term : model.terms()) {
      bits = Saturating.add(bits, bitsAddedIn(term, bounds));
    }
    return bits > MOST_CLAUSES / CLAUSES_PER_BIT;
  }

  private static long bitsAddedIn(Term term, Bounds bounds) {
    if (term.op() instanceof IntOp.Linear sum && sum.summands().size() >= FEWEST_TERMS) {
      long bits = 0;
      for (Summand summand : sum.summands()) {
        IntSet values = bounds.domain(summand.term());
        long width = Saturating.distance(values.min(), values.max());
        bits +=
            (long) Long.bitCount(Math.abs(summand.weight()))
                * (Long.SIZE - Long.numberOfLeadingZeros(width));
      }
      return bits;
    } else if (term.op() instanceof IntOp.Size size) {
      return countedIn(size.set(), bounds);
    } else if (term instanceof SetTerm set
        && set.op() instanceof SetOp.Unknown unknown
        && (unknown.declared().minSize() > bounds.lower(set).size()
            || unknown.declared().maxSize() < bounds.upper(set).size())) {
      return countedIn(set, bounds);
    }
    return 0;
  }

  private static long countedIn(SetTerm set, Bounds bounds) {
    long undecided = bounds.upper(set).size() - bounds.lower(set).size();
    return undecided >= FEWEST_TERMS ? undecided : 0;
  }
}
