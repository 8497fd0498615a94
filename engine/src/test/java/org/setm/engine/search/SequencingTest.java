package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Outcome;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.schedule.Disjunctive;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.Seeds;

class SequencingTest {
  @Test
  void theOptimumIsThatOfBruteForce() {
    AtomicInteger lifted = new AtomicInteger();
    Seeds.each(
        500,
        seed -> {
          Model model = schedule(new Random(seed * 7919), 4, 6, 2);
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          lifted.addAndGet(
              reduction.conflict() == null && Disjunctive.of(model, reduction.bounds()).isPresent()
                  ? 1
                  : 0);

          assertThat(solve(model, true))
              .isEqualTo(
                  BruteForce.solutions(model, Map.of()).stream()
                      .map(one -> cost(model, one))
                      .min(Long::compare));
        });
    assertThat(lifted).hasValueGreaterThan(150);
  }

  /** These are large enough for clauses to be learned. */
  @Test
  void theOptimumIsThatOfTheSatSolver() {
    Seeds.each(
        60,
        seed -> {
          Model model = schedule(new Random(seed * 7919), 11, 40, 7);

          assertThat(solve(model, true)).isEqualTo(solve(model, false));
        });
  }

  private static Optional<Long> solve(Model model, boolean reduce) {
    List<Assignment> found = new ArrayList<>();
    Outcome outcome =
        Planner.run(
            model,
            new SearchOptions(1, reduce, true, 2, 0, CoverBound.LAGRANGIAN),
            Budget.unlimited(),
            found::add);
    assertThat(outcome.complete() || model.goal().isEmpty()).isTrue();
    return found.stream().findFirst().map(one -> cost(model, one));
  }

  private static long cost(Model model, Assignment values) {
    return model
        .objective()
        .map(goal -> new Evaluation(model.terms(), values).of(goal.numerator()))
        .orElse(0L);
  }

  private static Model schedule(Random random, int count, int horizon, int longest) {
    Terms terms = new Terms();
    Arithmetic math = terms.arithmetic();
    List<BoolOp.Cumulative.Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      IntTerm start =
          terms.intVariable(IntSet.range(random.nextInt(3) - 2, horizon - 2L), ANYWHERE);
      long duration = random.nextInt(15) == 0 ? 0 : 1L + random.nextInt(longest);
      tasks.add(
          new BoolOp.Cumulative.Task(
              start,
              math.constant(duration),
              math.sum(List.of(new Summand(1, start)), duration),
              math.constant(random.nextInt(8) == 0 ? random.nextInt(2) : 2)));
    }
    Supplier<BoolTerm> lag =
        () -> {
          Collections.shuffle(tasks, random);
          IntTerm gap =
              random.nextInt(8) == 0
                  ? tasks.get(0).start()
                  : math.minus(tasks.get(0).start(), tasks.get(1).end());
          return terms
              .comparisons()
              .within(
                  gap,
                  random.nextInt(3) == 0
                      ? IntSet.range(-1, random.nextInt(horizon))
                      : IntSet.atLeast(0))
              .is(random.nextInt(6) > 0);
        };
    List<BoolTerm> conditions = new ArrayList<>();
    for (int i = 0; i < count / 2; i++) {
      conditions.add(
          random.nextBoolean() ? lag.get() : terms.logic().or(List.of(lag.get(), lag.get())));
      if (i % 2 == 0) {
        List<BoolOp.Cumulative.Task> own = tasks.subList(0, count / 2 + 1);
        conditions.add(
            terms
                .comparisons()
                .cumulative(
                    own.stream().map(BoolOp.Cumulative.Task::start).toList(),
                    own.stream().map(BoolOp.Cumulative.Task::duration).toList(),
                    own.stream().map(BoolOp.Cumulative.Task::demand).toList(),
                    math.constant(2)));
      }
    }
    IntTerm goal =
        random.nextInt(5) == 0
            ? tasks.get(0).end()
            : math.extreme(End.GREATEST, tasks.stream().map(BoolOp.Cumulative.Task::end).toList());
    return new Model(
        terms.variables(),
        conditions.stream().map(one -> new Constraint(one, ANYWHERE)).toList(),
        random.nextInt(6) == 0 ? null : new Objective(goal, math.constant(1), End.LEAST, ANYWHERE));
  }
}
