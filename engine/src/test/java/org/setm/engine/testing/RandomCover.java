package org.setm.engine.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;

/**
 * A small random covering problem, with costs of any sign and size, and side constraints that a
 * relaxation can and cannot read.
 */
public final class RandomCover {
  private final Random random;
  private final Terms terms = new Terms();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<BoolTerm> picks = new ArrayList<>();
  private final IntTerm cost;

  public RandomCover(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int count = 5 + random.nextInt(4);
    SetTerm chosen =
        terms.setVariable(
            new SetBounds(
                IntSet.EMPTY, IntSet.range(1, count), 0, random.nextInt(5) == 0 ? 3 : count),
            RandomModel.ANYWHERE);
    long scale = new long[] {1, 1, 7, 1_000_003, 1L << 52}[random.nextInt(5)];
    int least = random.nextInt(3) == 0 ? -3 : random.nextInt(2);
    List<Summand> costs = new ArrayList<>();
    List<IntSet> sets = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      picks.add(terms.sets().member(terms.arithmetic().constant(i), chosen));
      costs.add(
          new Summand(
              scale * random.nextInt(least, 9) + (scale > 7 ? random.nextInt(3) : 0),
              terms.arithmetic().indicator(picks.get(i - 1))));
      sets.add(IntSet.of(random.longs(2 + random.nextInt(3), 1, 9).toArray()));
    }
    cost =
        random.nextInt(6) == 0
            ? terms.arithmetic().size(chosen)
            : terms.arithmetic().sum(costs, random.nextInt(3));
    terms.covers().needs(picks, sets, IntSet.unionOf(sets)).forEach(need -> require(need.met()));
    for (int i = random.nextInt(4); i > 0; i--) {
      require(side());
    }
  }

  /** With the cost as the objective. */
  public Model minimising() {
    return aimingAt(cost);
  }

  /**
   * With the cost, or more, as a variable that is minimised. Null if the costs are too large to try
   * each value.
   */
  public Model throughAVariable() {
    if (cost.extent().size() > 100) {
      return null;
    }
    IntTerm total =
        terms.intVariable(
            IntSet.range(cost.extent().min() - 1, cost.extent().min() + 25), RandomModel.ANYWHERE);
    require(
        random.nextBoolean()
            ? terms.comparisons().equal(total, cost)
            : terms.comparisons().less(total, cost).not());
    return aimingAt(total);
  }

  /** With no objective, and a ceiling near the least cost. */
  public Model underACeiling() {
    List<Long> costs =
        BruteForce.solutions(minimising(), Map.of()).stream()
            .map(one -> new Evaluation(Term.closure(List.of(cost)), one).of(cost))
            .sorted()
            .toList();
    long ceiling =
        costs.isEmpty()
            ? 5
            : costs.get(random.nextInt(Math.min(4, costs.size()))) - random.nextInt(2);
    require(terms.comparisons().within(cost, IntSet.atMost(ceiling)));
    return new Model(terms.variables(), constraints);
  }

  /** One of the three, by the seed. */
  public static Model any(long seed) {
    RandomCover cover = new RandomCover(seed);
    Model model =
        seed % 3 == 0 ? cover.underACeiling() : seed % 3 == 1 ? cover.throughAVariable() : null;
    return model != null ? model : cover.minimising();
  }

  private Model aimingAt(IntTerm term) {
    return new Model(
        terms.variables(),
        constraints,
        new Objective(
            term,
            terms.arithmetic().constant(1),
            random.nextInt(6) == 0 ? End.GREATEST : End.LEAST,
            RandomModel.ANYWHERE));
  }

  private BoolTerm side() {
    Logic logic = terms.logic();
    Arithmetic math = terms.arithmetic();
    return switch (random.nextInt(6)) {
      case 0 -> logic.and(pick(), pick()).not();
      case 1 -> logic.implies(pick(), pick().is(random.nextBoolean()));
      case 2 -> logic.iff(pick(), pick()).is(random.nextBoolean());
      case 3 -> logic.iff(logic.iff(pick(), pick()), logic.iff(pick(), pick()));
      case 4 ->
          logic.iff(
              terms.variables().size() < 2 ? terms.boolVariable(RandomModel.ANYWHERE) : pick(),
              logic.and(pick(), pick()));
      default ->
          terms
              .comparisons()
              .within(
                  math.sum(
                      Stream.generate(
                              () -> new Summand(random.nextInt(-2, 6), math.indicator(pick())))
                          .limit(4)
                          .toList(),
                      0),
                  random.nextBoolean() ? IntSet.atMost(5) : IntSet.range(2, 6));
    };
  }

  private BoolTerm pick() {
    return picks.get(random.nextInt(picks.size()));
  }

  private void require(BoolTerm condition) {
    constraints.add(new Constraint(condition, RandomModel.ANYWHERE));
  }
}
