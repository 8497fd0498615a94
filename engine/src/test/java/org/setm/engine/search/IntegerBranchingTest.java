package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.Seeds;

class IntegerBranchingTest {
  @Test
  void aloneItBoundsTheOptimumAndClosesOnlyOnIt() {
    AtomicInteger closed = new AtomicInteger();
    Seeds.each(
        1500,
        seed -> {
          Model model = model(new Random(seed * 7919));
          Objective goal = model.objective().orElseThrow();
          Reduction reduction =
              seed % 2 == 0
                  ? Reduction.of(model, Budget.unlimited())
                  : Reduction.ofDeclarations(model);
          Optional<IntegerProgram> program =
              reduction.conflict() != null
                  ? Optional.empty()
                  : IntegerProgram.of(model, reduction.bounds());
          if (program.isEmpty()) {
            return;
          }
          Optional<Long> best =
              BruteForce.solutions(model, Map.of()).stream()
                  .map(
                      one ->
                          goal.best().rank(new Evaluation(model.terms(), one).of(goal.numerator())))
                  .min(Long::compare);
          Incumbent incumbent =
              new Incumbent(model, reduction.bounds(), Budget.unlimited(), (now, better) -> {});
          new IntegerBranching(
                  model, reduction.bounds(), program.get(), incumbent, Budget.unlimited())
              .turn(Long.MAX_VALUE, Budget.unlimited());
          best.ifPresent(rank -> assertThat(incumbent.floor()).isLessThanOrEqualTo(rank));
          if (incumbent.isClosed()) {
            assertThat(incumbent.best().map(found -> incumbent.cost())).isEqualTo(best);
            closed.addAndGet(best.isPresent() ? 1 : 0);
          }
        });
    assertThat(closed).hasValueGreaterThan(200);
  }

  private static Model model(Random random) {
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
    switch (random.nextInt(6)) {
      case 0 -> conditions.add(terms.comparisons().allDifferent(values));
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
