package org.setm.engine.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.linear.Inequality;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Origin;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Bounds;

/**
 * The linear constraints on a model's integers, and its objective, over the rationals. Every
 * solution of the model meets the rows. An integer that is not a sum stands for itself.
 */
final class IntegerProgram {
  /** Rows times integers. Past this, one exact pivot takes too long. */
  private static final long MOST_ENTRIES = 400_000;

  final Map<IntTerm, RealTerm> unknowns = new LinkedHashMap<>();
  final List<Inequality> rows = new ArrayList<>();

  /** The objective's rank: the lower, the better. */
  final LinearForm cost;

  private final Terms reals = new Terms();
  private final Bounds bounds;
  private final Origin origin;
  private boolean whole = true;

  private IntegerProgram(List<BoolTerm> conjuncts, Objective objective, Bounds bounds) {
    this.bounds = bounds;
    origin = objective.origin();
    LinearForm value = form(objective.numerator());
    cost = objective.best() == End.LEAST ? value : value.negated().minus(constant(1));
    conjuncts.forEach(this::add);
  }

  /** Nothing, if the objective is made of yes-or-no choices alone, or the program is too large. */
  static Optional<IntegerProgram> of(Model model, Bounds bounds) {
    Objective objective = model.objective().orElse(null);
    if (objective == null || model.hasReals() || !hasWidePart(objective.numerator(), bounds)) {
      return Optional.empty();
    }
    List<BoolTerm> conjuncts = model.conjuncts();
    long size = conjuncts.stream().filter(one -> one.op() instanceof BoolOp.Within).count() + 1;
    return size * model.variables().size() > MOST_ENTRIES
        ? Optional.empty()
        : Optional.of(new IntegerProgram(conjuncts, objective, bounds));
  }

  /** Whether the rows seem to say all that the model does. A hint, which no answer rests on. */
  boolean isWhole() {
    return whole;
  }

  private static boolean hasWidePart(IntTerm term, Bounds bounds) {
    return term.op() instanceof IntOp.Linear sum
        ? sum.operands().stream().anyMatch(part -> hasWidePart(part, bounds))
        : bounds.domain(term).size() > 2 && !(term.op() instanceof IntOp.Size);
  }

  private void add(BoolTerm condition) {
    if (condition.op() instanceof BoolOp.Within within) {
      IntSet allowed = within.allowed(condition.isNegated()).inter(within.value().extent());
      if (!allowed.isEmpty() && !allowed.hull().containsAll(within.value().extent())) {
        rows.addAll(Inequality.within(form(within.value()), Interval.of(allowed)));
      }
      whole &= allowed.rangeCount() == 1;
      return;
    }
    whole &= condition.isTrue();
    if (condition.op() instanceof BoolOp.AllDifferent all && !condition.isNegated()) {
      addDistinct(all.operands());
    } else if (condition.op() instanceof BoolOp.Cumulative tasks && !condition.isNegated()) {
      addWork(tasks);
    }
  }

  /** Different integers add up to at least the least values that there are; likewise at most. */
  private void addDistinct(List<IntTerm> values) {
    IntSet all = IntSet.unionOf(values.stream().map(bounds::domain).toList());
    LinearForm total = LinearForm.sum(values.stream().map(this::form).toList());
    for (End end : End.values()) {
      if (all.size() >= values.size()) {
        notPast(
            total,
            end,
            LinearForm.sum(
                IntStream.range(0, values.size())
                    .mapToObj(i -> constant(end.nth(all, i)))
                    .toList()));
      }
    }
  }

  /** The last task ends no sooner than all the work can be done. */
  private void addWork(BoolOp.Cumulative cumulative) {
    long capacity = bounds.domain(cumulative.capacity()).max();
    if (capacity <= 0) {
      return;
    }
    long first = Long.MAX_VALUE;
    BigFraction work = BigFraction.ZERO;
    for (BoolOp.Cumulative.Task task : cumulative.tasks()) {
      first = Math.min(first, bounds.domain(task.start()).min());
      work =
          work.add(
              BigFraction.of(leastAmount(task.duration())).multiply(leastAmount(task.demand())));
    }
    List<IntTerm> ends = cumulative.tasks().stream().map(BoolOp.Cumulative.Task::end).toList();
    for (IntTerm last : List.copyOf(unknowns.keySet())) {
      if (last.op() instanceof IntOp.Extreme extreme
          && extreme.end() == End.GREATEST
          && extreme.operands().containsAll(ends)) {
        notPast(form(last), End.LEAST, LinearForm.of(work.divide(capacity).add(first)));
      }
    }
  }

  private long leastAmount(IntTerm amount) {
    return Math.max(0, bounds.domain(amount).min());
  }

  private LinearForm form(IntTerm term) {
    if (bounds.isFixed(term) && !(term.op() instanceof IntOp.Linear)) {
      return constant(bounds.domain(term).min());
    } else if (term.op() instanceof IntOp.Linear sum) {
      List<LinearForm> parts = new ArrayList<>(List.of(constant(sum.constant())));
      sum.summands()
          .forEach(one -> parts.add(form(one.term()).times(BigFraction.of(one.weight()))));
      return LinearForm.sum(parts);
    }
    RealTerm known = unknowns.get(term);
    return known != null ? LinearForm.of(known) : introduce(term);
  }

  private LinearForm introduce(IntTerm term) {
    RealTerm real = reals.realVariable(Interval.ALL, origin);
    unknowns.put(term, real);
    LinearForm own = LinearForm.of(real);
    rows.addAll(Inequality.within(own, Interval.of(bounds.domain(term))));
    if (term.op() instanceof IntOp.Extreme extreme) {
      extreme.operands().forEach(one -> notPast(form(one), extreme.end(), own));
    } else if (term.op() instanceof IntOp.Abs abs) {
      notPast(form(abs.value()), End.GREATEST, own);
      notPast(form(abs.value()), End.LEAST, own.negated());
    } else {
      whole &= term.op() instanceof IntOp.Unknown;
    }
    return own;
  }

  private void notPast(LinearForm form, End end, LinearForm limit) {
    rows.add(
        new Inequality(
            end == End.GREATEST ? form.minus(limit) : limit.minus(form),
            Inequality.Relation.AT_MOST));
  }

  private static LinearForm constant(long value) {
    return LinearForm.of(BigFraction.of(value));
  }
}
