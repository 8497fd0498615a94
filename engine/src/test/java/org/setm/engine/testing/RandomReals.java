package org.setm.engine.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Interval;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Terms;

/**
 * A small random model of two reals, an integer and a Boolean, and a grid of points to try in it.
 */
public final class RandomReals {
  private final Random random;
  private final Terms terms = new Terms();
  private final Reals reals = terms.reals();
  private final List<RealTerm> unknowns = new ArrayList<>();
  private final IntTerm integer;
  private final BoolTerm flag;
  private final Model model;

  /** Each product has an integer for a factor, so a search can always decide it. */
  public RandomReals(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    for (int i = 0; i < 2; i++) {
      unknowns.add(
          terms.realVariable(
              random.nextInt(3) == 0
                  ? Interval.ALL
                  : Interval.of(IntSet.range(-random.nextInt(4), 3)),
              RandomModel.ANYWHERE));
    }
    integer = terms.intVariable(IntSet.range(-1, 2), RandomModel.ANYWHERE);
    flag = terms.boolVariable(RandomModel.ANYWHERE);
    List<Constraint> constraints =
        Stream.generate(() -> new Constraint(condition(2), RandomModel.ANYWHERE))
            .limit(2 + random.nextInt(3))
            .toList();
    model =
        new Model(
            terms.variables(),
            constraints,
            new Goal.OfReal(
                number(1), random.nextBoolean() ? End.LEAST : End.GREATEST, RandomModel.ANYWHERE));
  }

  public Model model() {
    return model;
  }

  /** The halves from -3 to 3, with every value of the others. */
  public List<Assignment> grid() {
    List<Assignment> grid = new ArrayList<>();
    for (int code = 0; code < 13 * 13 * 8; code++) {
      Assignment point = model.newAssignment();
      point.put(0, BigFraction.of(code % 13 - 6, 2));
      point.put(1, BigFraction.of(code / 13 % 13 - 6, 2));
      point.put(2, code / 169 % 4 - 1);
      point.put(3, code / 169 / 4);
      grid.add(point);
    }
    return grid;
  }

  public List<Assignment> solutionsOnGrid() {
    return grid().stream().filter(point -> Verdict.on(model, point).isSolution()).toList();
  }

  private BoolTerm condition(int depth) {
    BoolTerm term =
        switch (random.nextInt(depth == 0 ? 6 : 10)) {
          case 0 -> flag;
          case 1 -> reals.equal(number(depth), number(0));
          case 2, 3, 4, 5 -> reals.less(number(depth), number(0));
          case 6, 7 -> terms.logic().and(condition(depth - 1), condition(depth - 1));
          case 8 -> terms.logic().iff(condition(depth - 1), condition(depth - 1));
          default ->
              terms.comparisons().less(integer, terms.arithmetic().indicator(condition(depth - 1)));
        };
    return term.is(random.nextBoolean());
  }

  private RealTerm number(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 11)) {
      case 0, 1 -> unknowns.get(random.nextInt(2));
      case 2, 3 -> reals.constant(fraction());
      case 4 -> reals.of(integer);
      case 5, 6, 7 ->
          reals.of(
              LinearForm.of(number(depth - 1))
                  .times(fraction())
                  .plus(LinearForm.of(number(depth - 1))));
      case 8 -> reals.times(reals.of(integer), number(depth - 1));
      case 9 -> reals.times(reals.reciprocal(reals.of(integer)), number(0));
      default ->
          reals.select(
              terms.arithmetic().indicator(condition(depth - 1)),
              new long[] {0, 1},
              List.of(number(depth - 1), number(0)));
    };
  }

  private BigFraction fraction() {
    return BigFraction.of(random.nextInt(-4, 5), random.nextInt(1, 3));
  }
}
