package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.sat.Sat4jSolver;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

class NeighbourhoodTest {
  @Test
  void aNeighbourhoodHoldsItsCentre() {
    AtomicInteger smaller = new AtomicInteger();
    Seeds.each(
        600,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          Model model = random.withObjective();
          Set<Assignment> solutions = random.solutions();
          for (Assignment centre : solutions.stream().limit(3).toList()) {
            Model near = Neighbourhood.around(model, centre, 0.3, new Random(seed));
            assertThat(Verdict.on(near, centre).isSolution()).isTrue();
            smaller.addAndGet(
                solutions.stream().allMatch(one -> Verdict.on(near, one).isSolution()) ? 0 : 1);
          }
        });
    assertThat(smaller).hasValueGreaterThan(100);
  }

  @Test
  void eachMethodAloneReachesTheOptimumFromTheWorstSolution() {
    Seeds.each(
        500,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          Model model = random.withObjective();
          Objective objective = model.objective().orElseThrow();
          Comparator<Assignment> byCost =
              Comparator.comparingLong(
                  one ->
                      objective
                          .best()
                          .rank(new Evaluation(model.terms(), one).of(objective.numerator())));
          List<Assignment> solutions = random.solutions().stream().sorted(byCost).toList();
          if (solutions.isEmpty()) {
            return;
          }
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          Incumbent incumbent =
              new Incumbent(model, reduction.bounds(), Budget.unlimited(), (own, better) -> {});
          Portfolio.Method method =
              seed % 2 == 0
                  ? new NeighbourhoodSearch(model, incumbent, new Random(seed))
                  : new Tightening(
                      model,
                      reduction,
                      incumbent,
                      (own, bounds) ->
                          Inquiry.on(new Sat4jSolver(), own, bounds, Budget.unlimited()));
          incumbent.offer(solutions.get(solutions.size() - 1));

          method.turn(300, Budget.unlimited());

          assertThat(byCost.compare(incumbent.best().orElseThrow(), solutions.get(0))).isZero();
        });
  }
}
