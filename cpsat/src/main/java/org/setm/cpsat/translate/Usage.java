package org.setm.cpsat.translate;

import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;

/** How the terms of a model are used, which decides how each is best written. */
final class Usage {
  /** An integer gets a Boolean for each value if it has at most this many for each mention. */
  private static final int VALUES_PER_MENTION = 4;

  private static final int FEW_VALUES = 8;
  private static final int MOST_VALUES = 20_000;

  /** An {@code alldifferent} with so many values for each integer is left to CP-SAT's own. */
  private static final int SPARSE = 3;

  private static final int MOST_MATRIX_ENTRIES = 4_000_000;

  private final int[] uses;
  private final long[] mentions;

  Usage(Model model) {
    uses = new int[model.idLimit()];
    mentions = new long[model.idLimit()];
    model.objectiveTerms().forEach(term -> uses[term.id()]++);
    for (Term term : model.terms()) {
      term.op().operands().forEach(operand -> uses[operand.id()]++);
      if (term.op() instanceof BoolOp.Within within
          && within.value().op() instanceof IntOp.Unknown
          && !isThreshold(within.value().extent(), within.allowed())) {
        mentions[within.value().id()] += within.allowed().rangeCount();
      } else if (term.op() instanceof IntOp.Select select && isMatrixLookup(select.choice())) {
        select.choice().index().op().operands().forEach(one -> mentions[one.id()] += MOST_VALUES);
      } else if (term.op() instanceof IntOp.Select select) {
        mentions[base(select.choice().index()).id()] +=
            select.choice().cases().stream().mapToLong(one -> one.when().rangeCount()).sum();
      } else if (term.op() instanceof BoolOp.AllDifferent all && isDense(all)) {
        all.operands().forEach(operand -> mentions[base(operand).id()] += MOST_VALUES);
      }
    }
  }

  /** Whether the term is an operand more than once. One that the model lacks is not. */
  boolean isShared(Term term) {
    return term.id() < uses.length && uses[term.id()] > 1;
  }

  /** Whether the integer's {@link #base} has a Boolean for each value. */
  boolean isValueEncoded(IntTerm term) {
    IntTerm base = base(term);
    long size = base.extent().size();
    return base.id() < mentions.length
        && !(base.op() instanceof IntOp.Indicator)
        && mentions[base.id()] > 0
        && size <= Math.min(MOST_VALUES, FEW_VALUES + VALUES_PER_MENTION * mentions[base.id()]);
  }

  /** The integer that the term scales and shifts, or else the term. */
  static IntTerm base(IntTerm term) {
    return term.op() instanceof IntOp.Linear sum && sum.summands().size() == 1
        ? base(sum.summands().get(0).term())
        : term;
  }

  /** Whether it is nearly a permutation of variables, and so best seen as an assignment matrix. */
  static boolean isDense(BoolOp.AllDifferent all) {
    long values = IntSet.unionOf(all.operands().stream().map(IntTerm::extent).toList()).size();
    long count = all.operands().size();
    return values <= Math.max(FEW_VALUES * SPARSE, SPARSE * count)
        && values <= MOST_VALUES
        && values * count <= MOST_MATRIX_ENTRIES
        && all.operands().stream()
            .allMatch(one -> one.isConstant() || base(one).op() instanceof IntOp.Unknown);
  }

  /** Whether it takes a constant from a matrix, by two variables with few pairs of values. */
  static boolean isMatrixLookup(Choice<IntTerm> choice) {
    return choice.index().op() instanceof IntOp.Linear sum
        && sum.summands().size() == 2
        && sum.operands().stream().allMatch(one -> one.op() instanceof IntOp.Unknown)
        && choice.index().extent().size() <= MOST_VALUES
        && Saturating.multiply(
                sum.operands().get(0).extent().size(), sum.operands().get(1).extent().size())
            <= MOST_VALUES
        && choice.values().stream().allMatch(IntTerm::isConstant);
  }

  private static boolean isThreshold(IntSet extent, IntSet allowed) {
    IntSet in = extent.inter(allowed);
    IntSet out = extent.minus(allowed);
    return in.size() > 1 && out.size() > 1 && (in.max() < out.min() || out.max() < in.min());
  }
}
