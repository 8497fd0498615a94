package org.setm.engine.testing;

import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;

/**
 * Three elements go to three parts, written with sets, integers or a matrix, under random rules.
 */
public final class RandomPlan {
  private static final int SIZE = 3;

  private final Random random;
  private final Terms terms = new Terms();
  private final Arithmetic math = terms.arithmetic();
  private final List<BoolTerm> conditions = new ArrayList<>();

  /** By element and part. */
  private final BoolTerm[][] isIn = new BoolTerm[SIZE][SIZE];

  private RandomPlan(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static Model of(long seed) {
    return new RandomPlan(seed).model();
  }

  /** One of these, or of the other kinds of random model. An objective is no ratio. */
  public static Model orAnother(long seed) {
    if (seed % 4 < 2) {
      return seed % 4 == 0 ? of(seed) : RandomProgram.of(seed);
    }
    RandomModel random = new RandomModel(seed, seed % 8 == 3 || seed % 8 == 6);
    Model aimed = random.withObjective();
    return aimed.objective().orElseThrow().denominator().isConstant() ? aimed : random.model();
  }

  private Model model() {
    declare(random.nextInt(3), random.nextInt(4) > 0);
    List<IntTerm> loads = IntStream.range(0, SIZE).mapToObj(this::load).toList();
    IntTerm total =
        terms.intVariable(IntSet.range(0, 7).minus(IntSet.of(random.nextInt(8))), ANYWHERE);
    BoolTerm flag = terms.boolVariable(ANYWHERE);
    conditions.add(
        terms
            .comparisons()
            .equal(
                total,
                math.sum(List.of(new Summand(1, loads.get(0)), new Summand(-1, loads.get(1))), 2)));
    conditions.add(terms.logic().iff(flag, together(0, 2)));
    for (int i = random.nextInt(3); i > 0; i--) {
      conditions.add(
          switch (random.nextInt(4)) {
            case 3 ->
                terms
                    .comparisons()
                    .within(spread(loads), IntSet.atMost(1 + random.nextInt(5)))
                    .is(random.nextInt(5) > 0);
            case 0 -> together(0, 1 + random.nextInt(2)).is(random.nextInt(3) > 0);
            case 1 -> isIn[random.nextInt(SIZE)][random.nextInt(SIZE)].not();
            default ->
                terms.comparisons().within(loads.get(random.nextInt(SIZE)), IntSet.atMost(4));
          });
    }
    IntTerm cost =
        switch (random.nextInt(5)) {
          case 3 ->
              math.sum(
                  List.of(
                      new Summand(random.nextInt(5) - 2, spread(loads)),
                      new Summand(random.nextInt(2), total)),
                  1);
          case 4 ->
              math.sum(
                  Arrays.stream(isIn)
                      .flatMap(Arrays::stream)
                      .map(one -> new Summand(random.nextInt(9), math.indicator(one)))
                      .toList(),
                  0);
          case 0 -> math.extreme(End.GREATEST, loads);
          case 1 ->
              math.sum(
                  loads.stream()
                      .map(
                          load ->
                              new Summand(
                                  1,
                                  math.indicator(
                                      terms.comparisons().within(load, IntSet.atLeast(1)))))
                      .toList(),
                  0);
          default ->
              math.sum(List.of(new Summand(2, total), new Summand(-3, math.indicator(flag))), 0);
        };
    return new Model(
        terms.variables(),
        conditions.stream().map(one -> new Constraint(one, ANYWHERE)).toList(),
        new Objective(
            cost, math.constant(1), random.nextInt(4) > 0 ? End.LEAST : End.GREATEST, ANYWHERE));
  }

  private void declare(int form, boolean placesAll) {
    IntSet all = IntSet.range(0, SIZE - 1);
    List<SetTerm> parts =
        Stream.generate(() -> terms.setVariable(SetBounds.within(all), ANYWHERE))
            .limit(form == 0 ? SIZE : 0)
            .toList();
    for (int element = 0; element < SIZE; element++) {
      IntTerm place =
          form == 1
              ? terms.intVariable(IntSet.range(placesAll ? 0 : -1, SIZE - 1), ANYWHERE)
              : null;
      for (int part = 0; part < SIZE; part++) {
        isIn[element][part] =
            switch (form) {
              case 0 -> terms.sets().member(math.constant(element), parts.get(part));
              case 1 -> terms.comparisons().within(place, IntSet.of(part));
              default -> terms.boolVariable(ANYWHERE);
            };
      }
      if (form == 2) {
        IntTerm count =
            math.sum(
                Arrays.stream(isIn[element])
                    .map(one -> new Summand(1, math.indicator(one)))
                    .toList(),
                0);
        conditions.add(
            terms.comparisons().within(count, placesAll ? IntSet.of(1) : IntSet.atMost(1)));
      }
    }
    if (form == 0) {
      conditions.add(terms.sets().disjoint(parts));
      conditions.add(
          terms
              .sets()
              .subset(
                  terms.sets().constant(placesAll ? all : IntSet.EMPTY),
                  terms.sets().union(parts)));
    }
  }

  private IntTerm spread(List<IntTerm> loads) {
    return math.minus(math.extreme(End.GREATEST, loads), math.extreme(End.LEAST, loads));
  }

  private IntTerm load(int part) {
    return math.sum(
        IntStream.range(0, SIZE)
            .mapToObj(element -> new Summand(element + 1, math.indicator(isIn[element][part])))
            .toList(),
        0);
  }

  private BoolTerm together(int first, int second) {
    return terms
        .logic()
        .or(
            IntStream.range(0, SIZE)
                .mapToObj(part -> terms.logic().and(isIn[first][part], isIn[second][part]))
                .toList());
  }
}
