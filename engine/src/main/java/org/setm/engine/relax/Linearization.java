package org.setm.engine.relax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;

/**
 * Writes terms as weighted sums of columns, and numbers the columns. Overflow is an {@link
 * ArithmeticException}.
 */
final class Linearization {
  /** An integer with more values is replaced by its bound. */
  private static final int MOST_VALUES = 64;

  /**
   * Each value of an integer after its second takes a column and a row. The integers of a sum that
   * would bring those past this many are replaced by their bounds too.
   */
  private static final int MOST_STEPS = 100_000;

  private static final int MOST_MEMBERS = 1_000_000;

  /** {@code constant + Σ weight * column}. It never exceeds what was added to it. */
  static final class Sum {
    final Map<Integer, Long> weights = new LinkedHashMap<>();
    long constant;

    /** Whether it equals what was added to it. */
    boolean exact = true;

    /** The terms whose bounds it relies on. */
    final Set<Term> bounded = new LinkedHashSet<>();

    void add(int column, long weight) {
      weights.merge(column, weight, Math::addExact);
    }

    void shift(long weight, long amount) {
      constant = Math.addExact(constant, Math.multiplyExact(weight, amount));
    }
  }

  private final Function<Term, IntSet> possible;
  private final Map<Column, Integer> numbers = new HashMap<>();
  private final List<Column> columns = new ArrayList<>();

  /** By term id, one more than the column of a condition. */
  private final int[] ofCondition;

  /** By term id, the integers in sums whose steps are counted, and those that get none. */
  private final BitSet stepped = new BitSet();

  private final BitSet unstepped = new BitSet();
  private long steps;

  /** {@code possible} gives an integer's values, or a set's possible members. */
  Linearization(int idLimit, Function<Term, IntSet> possible) {
    this.possible = possible;
    ofCondition = new int[idLimit];
  }

  List<Column> columns() {
    return columns;
  }

  /** Whether no sum had too many steps. */
  boolean hasAllSteps() {
    return unstepped.isEmpty();
  }

  int column(Term term, long value) {
    return numbers.computeIfAbsent(
        new Column(term, value),
        column -> {
          columns.add(column);
          return columns.size() - 1;
        });
  }

  /** The column of a condition, or of its opposite if it is a negation. */
  int column(BoolTerm condition) {
    if (ofCondition[condition.id()] == 0) {
      ofCondition[condition.id()] =
          1
              + (condition.op() instanceof BoolOp.Member member && member.element().isConstant()
                  ? column(member.set(), member.element().extent().min())
                  : column(condition.unsigned(), 0));
    }
    return ofCondition[condition.id()] - 1;
  }

  /**
   * Adds an integer or a set's size, times a weight. {@code expand} may add an integer variable in
   * another way, and says whether it did.
   */
  void add(Term term, long weight, Sum sum, BiPredicate<IntTerm, Long> expand) {
    Op op = term.op();
    if (term instanceof SetTerm set) {
      addSize(set, weight, sum);
    } else if (op instanceof IntOp.Size size) {
      addSize(size.set(), weight, sum);
    } else if (op instanceof IntOp.Linear linear) {
      allotSteps(linear);
      sum.shift(weight, linear.constant());
      linear
          .summands()
          .forEach(one -> add(one.term(), Math.multiplyExact(weight, one.weight()), sum, expand));
    } else if (op instanceof IntOp.Indicator indicator) {
      boolean negated = indicator.condition().isNegated();
      sum.shift(weight, negated ? 1 : 0);
      sum.add(column(indicator.condition()), negated ? Math.negateExact(weight) : weight);
    } else if (!(op instanceof IntOp.Unknown) || !expand.test((IntTerm) term, weight)) {
      addSteps((IntTerm) term, weight, sum);
    }
  }

  private void allotSteps(IntOp.Linear sum) {
    List<IntTerm> fresh = new ArrayList<>();
    long needed = 0;
    for (IntTerm term : sum.operands()) {
      if (term.op() instanceof IntOp.Linear
          || term.op() instanceof IntOp.Size
          || term.op() instanceof IntOp.Indicator) {
        continue;
      }
      long values = possible.apply(term).size();
      if (values > 2
          && values <= MOST_VALUES
          && !stepped.get(term.id())
          && !unstepped.get(term.id())) {
        fresh.add(term);
        needed += values - 2;
      }
    }
    boolean fits = steps + needed <= MOST_STEPS;
    steps += fits ? needed : 0;
    fresh.forEach(term -> (fits ? stepped : unstepped).set(term.id()));
  }

  private void addSize(SetTerm set, long weight, Sum sum) {
    IntSet members = possible.apply(set);
    sum.bounded.add(set);
    if (members.size() > MOST_MEMBERS) {
      sum.exact = false;
      sum.shift(weight, weight > 0 ? 0 : members.size());
      return;
    }
    // The members of `S inter {1, 2}` are those of S.
    SetTerm holder =
        set.op() instanceof SetOp.Inter inter
                && inter.operands().stream().filter(one -> !one.isConstant()).count() == 1
            ? inter.operands().stream().filter(one -> !one.isConstant()).findFirst().orElseThrow()
            : set;
    for (long member : members.toArray()) {
      sum.add(column(holder, member), weight);
    }
  }

  /** The least value, and each step up from it. */
  private void addSteps(IntTerm term, long weight, Sum sum) {
    IntSet domain = possible.apply(term);
    sum.bounded.add(term);
    if (domain.size() > MOST_VALUES || unstepped.get(term.id())) {
      sum.exact = false;
      sum.shift(weight, weight > 0 ? domain.min() : domain.max());
      return;
    }
    long[] values = domain.toArray();
    sum.shift(weight, values[0]);
    for (int i = 1; i < values.length; i++) {
      sum.add(
          column(term, values[i]),
          Math.multiplyExact(weight, Math.subtractExact(values[i], values[i - 1])));
    }
  }
}
