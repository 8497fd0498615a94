package org.setm.engine.testing;

import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;

/** A small random integer program, with one global constraint or nonlinear term. */
public final class RandomProgram {
  private RandomProgram() {}

  public static Model of(long seed) {
    Random random = new Random(seed * 7919);
    Terms terms = new Terms();
    Arithmetic math = terms.arithmetic();
    List<IntTerm> values =
        Stream.generate(
                () ->
                    terms.intVariable(
                        IntSet.range(random.nextInt(3) - 2, 2 + random.nextInt(3)), ANYWHERE))
            .limit(3)
            .toList();
    List<IntTerm> parts = new ArrayList<>(values);
    List<BoolTerm> conditions = new ArrayList<>();
    switch (random.nextInt(10)) {
      case 4 ->
          parts.add(
              math.select(
                  math.sum(
                      List.of(
                          new Summand(3 + random.nextInt(5), values.get(0)),
                          new Summand(1, values.get(1))),
                      1),
                  LongStream.range(-5, 20).toArray(),
                  random.longs(25, -3, 9).mapToObj(math::constant).toList()));
      case 5 -> {
        IntTerm root = math.minus(values.get(0), values.get(1));
        parts.add(math.apply(IntOperator.TIMES, root, root));
      }
      case 0 -> conditions.add(terms.comparisons().allDifferent(values));
      case 6, 7 ->
          conditions.add(
              terms.permutations().circuit(IntSet.range(0, 2), values).is(random.nextInt(4) > 0));
      case 1 -> parts.add(math.abs(math.minus(values.get(0), values.get(1))));
      case 2 -> parts.add(math.extreme(random.nextInt(2) == 0 ? End.LEAST : End.GREATEST, values));
      case 3 -> {
        List<IntTerm> lengths = random.longs(3, 0, 4).mapToObj(math::constant).toList();
        BoolTerm fits =
            terms
                .comparisons()
                .cumulative(
                    values,
                    lengths,
                    random.longs(3, 0, 3).mapToObj(math::constant).toList(),
                    math.constant(2));
        conditions.add(fits);
        parts.add(
            math.extreme(
                End.GREATEST,
                ((BoolOp.Cumulative) fits.op())
                    .tasks().stream().map(BoolOp.Cumulative.Task::end).toList()));
      }
      default -> {}
    }
    Supplier<IntTerm> sum =
        () ->
            math.sum(
                parts.stream().map(one -> new Summand(random.nextInt(13) - 6, one)).toList(), 1);
    for (int i = random.nextInt(3); i > 0; i--) {
      long limit = random.nextInt(15) - 4L;
      conditions.add(
          terms
              .comparisons()
              .within(sum.get(), random.nextInt(4) == 0 ? IntSet.of(limit) : IntSet.atMost(limit))
              .is(random.nextInt(4) > 0));
    }
    return new Model(
        terms.variables(),
        conditions.stream().map(one -> new Constraint(one, ANYWHERE)).toList(),
        new Objective(
            sum.get(),
            math.constant(1),
            random.nextInt(2) == 0 ? End.LEAST : End.GREATEST,
            ANYWHERE));
  }
}
