package org.setm.engine.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Summand;

/**
 * Global constraints in plain terms, for an engine that lacks one, or cannot negate or reify it.
 */
public final class Decompositions {
  private final Folding fold;
  private final Logic logic;
  private final Budget budget;

  public Decompositions(Folding fold, Budget budget) {
    this.fold = fold;
    this.budget = budget;
    logic = fold.logic();
  }

  public BoolTerm of(BoolOp.AllDifferent all) {
    List<BoolTerm> pairs = new ArrayList<>();
    for (int i = 0; i < all.operands().size(); i++) {
      budget.check();
      for (IntTerm other : all.operands().subList(0, i)) {
        pairs.add(fold.equal(all.operands().get(i), other).not());
      }
    }
    return logic.and(pairs);
  }

  /** The walk from the first index comes back at its last step, and not before. */
  public BoolTerm of(BoolOp.Circuit circuit) {
    List<IntTerm> next = circuit.operands();
    List<BoolTerm> conditions = new ArrayList<>();
    next.forEach(one -> conditions.add(fold.within(one, circuit.indices())));
    IntTerm at = next.get(0);
    for (int step = 1; step < next.size(); step++) {
      budget.check();
      conditions.add(fold.within(at, IntSet.of(circuit.first())).not());
      at = fold.arithmetic().select(at, circuit.indices().toArray(), next);
    }
    conditions.add(fold.within(at, IntSet.of(circuit.first())));
    return logic.and(conditions);
  }

  public BoolTerm of(BoolOp.Table table) {
    List<BoolTerm> rows = new ArrayList<>();
    for (List<Long> row : table.rows()) {
      budget.tick();
      rows.add(
          logic.and(
              IntStream.range(0, row.size())
                  .mapToObj(i -> fold.within(table.operands().get(i), IntSet.of(row.get(i))))
                  .toList()));
    }
    return logic.or(rows);
  }

  /** The load is greatest when some task starts. */
  public BoolTerm of(BoolOp.Cumulative cumulative) {
    Arithmetic math = fold.arithmetic();
    List<BoolTerm> conditions = new ArrayList<>(List.of(signsOf(cumulative)));
    for (BoolOp.Cumulative.Task first : cumulative.tasks()) {
      budget.check();
      List<Summand> load = new ArrayList<>();
      for (BoolOp.Cumulative.Task task : cumulative.tasks()) {
        BoolTerm runs =
            logic.and(
                fold.less(first.start(), task.start()).not(), fold.less(first.start(), task.end()));
        load.add(new Summand(1, math.ifElse(runs, task.demand(), math.constant(0))));
      }
      conditions.add(fold.less(cumulative.capacity(), math.sum(load, 0)).not());
    }
    return logic.and(conditions);
  }

  /** That no duration, demand or capacity is negative. */
  public BoolTerm signsOf(BoolOp.Cumulative cumulative) {
    return logic.and(
        Stream.concat(
                Stream.of(cumulative.capacity()),
                cumulative.tasks().stream()
                    .flatMap(task -> Stream.of(task.duration(), task.demand())))
            .map(amount -> fold.within(amount, IntSet.atLeast(0)))
            .toList());
  }

  /** The same quotient or remainder, from one whose divisor is positive. */
  public IntTerm withPositiveDivisor(IntOp.Binary division) {
    Arithmetic math = fold.arithmetic();
    IntTerm divisor = division.right();
    IntTerm positive = math.extreme(End.GREATEST, List.of(math.abs(divisor), math.constant(1)));
    IntTerm result = math.apply(division.operator(), division.left(), positive);
    return division.operator() == IntOperator.MOD
        ? result
        : math.ifElse(
            fold.within(divisor, IntSet.atLeast(1)),
            result,
            math.ifElse(
                fold.within(divisor, IntSet.of(0)),
                math.constant(0),
                math.minus(math.constant(0), result)));
  }
}
