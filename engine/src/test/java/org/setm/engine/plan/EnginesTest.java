package org.setm.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.End;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomCover;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.RandomProgram;
import org.setm.engine.testing.Seeds;

/** Each engine of this JVM, forced in turn, against brute force. */
class EnginesTest {
  @Test
  void eachAloneAgreesOnStatusAndOptimum() {
    Map<Method, Integer> answers = new EnumMap<>(Method.class);
    Seeds.each(
        900,
        seed -> {
          Model model =
              switch ((int) seed % 3) {
                case 0 -> new RandomModel(seed, false).withObjective();
                case 1 -> RandomProgram.of(seed);
                default -> RandomCover.any(seed);
              };
          Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
          for (Method engine : List.of(Method.SAT, Method.BRANCH_AND_BOUND)) {
            List<Assignment> found = new ArrayList<>();
            try {
              Outcome outcome =
                  Planner.run(
                      model,
                      SearchOptions.FIRST.using(Set.of(engine)),
                      Budget.unlimited(),
                      found::add);
              assertThat(outcome.status() == Outcome.Status.UNSATISFIABLE)
                  .isEqualTo(solutions.isEmpty());
              assertThat(found.stream().map(one -> cost(model, one)).findFirst())
                  .isEqualTo(
                      solutions.stream().map(one -> cost(model, one)).min(Fractions::compare));
              answers.merge(outcome.method(), 1, Integer::sum);
            } catch (NoEngineException declined) {
              assertThat(engine).isNotEqualTo(Method.SAT);
            }
          }
        });
    assertThat(answers.get(Method.SAT)).isGreaterThan(300);
    assertThat(answers.get(Method.BRANCH_AND_BOUND)).isGreaterThan(100);
  }

  /** The local search never ends by itself, so it is stopped once it has the optimum. */
  @Test
  void theLocalSearchReachesTheOptimumOfCovers() {
    AtomicInteger reached = new AtomicInteger();
    Seeds.each(
        300,
        seed -> {
          Model model = new RandomCover(seed).minimising();
          Optional<BigFraction> best =
              BruteForce.solutions(model, Map.of()).stream()
                  .map(one -> cost(model, one))
                  .min(Fractions::compare);
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          if (best.isEmpty()
              || model.goal().isEmpty()
              || !new Problem(model, reduction, Question.BEST, SearchOptions.FIRST).isCover()) {
            return;
          }
          Budget budget = Budget.unlimited();
          Outcome outcome =
              Planner.run(
                  model,
                  SearchOptions.FIRST.using(Set.of(Method.LOCAL_SEARCH)),
                  budget,
                  new SearchListener() {
                    @Override
                    public void found(Assignment solution) {
                      assertThat(best).contains(cost(model, solution));
                    }

                    @Override
                    public void progressed(ObjectiveBounds bounds, Assignment better) {
                      if (better != null && cost(model, better).equals(best.get())) {
                        budget.cancel();
                      }
                    }
                  });
          reached.addAndGet((int) outcome.count());
        });
    assertThat(reached).hasValueGreaterThan(10);
  }

  private static BigFraction cost(Model model, Assignment solution) {
    Evaluation values = new Evaluation(model.terms(), solution);
    return model
        .objective()
        .map(
            goal ->
                BigFraction.of(values.of(goal.numerator()), values.of(goal.denominator()))
                    .multiply(goal.best() == End.LEAST ? 1 : -1))
        .orElse(BigFraction.ZERO);
  }
}
