package org.setm.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.Interval;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.explain.Backbone;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Reals;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.RandomReals;
import org.setm.engine.testing.Seeds;

/**
 * No answer about reals is contradicted by a point of a grid. The solutions that are given have
 * passed the evaluator.
 */
class RealsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noPointBeatsTheBound(boolean reduce) {
    Set<Outcome.Status> seen = EnumSet.noneOf(Outcome.Status.class);
    Seeds.each(
        300,
        seed -> {
          RandomReals random = new RandomReals(seed);
          Goal.OfReal goal = (Goal.OfReal) random.model().goal().orElseThrow();
          Outcome outcome =
              Planner.run(
                  random.model(),
                  new SearchOptions(1, reduce, true, 1, 0, CoverBound.LAGRANGIAN),
                  Budget.unlimited(),
                  solution -> {});
          seen.add(outcome.status());
          assertThat(outcome.complete()).isTrue();
          if (outcome.status() == Outcome.Status.OPTIMAL) {
            assertThat(outcome.standing().objective()).isEqualTo(outcome.standing().bound());
          }
          for (Assignment point : random.solutionsOnGrid()) {
            assertThat(outcome.count()).isOne();
            if (outcome.status() != Outcome.Status.UNBOUNDED) {
              int order =
                  Fractions.compare(
                          new Evaluation(random.model().terms(), point).of(goal.value()),
                          outcome.standing().bound())
                      * (goal.best() == End.LEAST ? 1 : -1);
              assertThat(order)
                  .isGreaterThanOrEqualTo(outcome.status() == Outcome.Status.UNATTAINED ? 1 : 0);
            }
          }
        });
    assertThat(seen)
        .containsExactlyInAnyOrder(
            Outcome.Status.OPTIMAL,
            Outcome.Status.UNATTAINED,
            Outcome.Status.UNBOUNDED,
            Outcome.Status.UNSATISFIABLE);
  }

  @Test
  void searchedBoundsHoldEveryPointAndCannotBeTighter() {
    Seeds.each(
        200,
        seed -> {
          RandomReals random = new RandomReals(seed);
          Model model = random.model().aimingAt(null);
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          Optional<Assignment> first = Planner.first(model, reduction, Budget.unlimited());
          if (first.isPresent()) {
            Backbone survey = new Backbone(model, reduction, first.get(), Budget.unlimited());
            assertThat(!survey.isUnique(Budget.unlimited()) || random.solutionsOnGrid().size() <= 1)
                .isTrue();
            survey.tighten(Budget.unlimited());
            RealTerm x = (RealTerm) model.variables().get(0).term();
            Interval range = survey.result().bounds().interval(x);
            assertThat(random.solutionsOnGrid())
                .allMatch(point -> range.containsAll(Interval.of(point.real(0))));
            BigFraction near =
                range.low() == null
                    ? BigFraction.of(-1_000_000)
                    : range.low().value().add(BigFraction.of(1, 1_000_000));
            assertThat(hasSolution(model, reals -> reals.less(x, reals.constant(near)))).isTrue();
          }
        });
  }

  @Test
  void aProjectionHoldsAtExactlyThePointsThatExtend() {
    Seeds.each(
        120,
        seed -> {
          Model model = new RandomReals(seed).model().aimingAt(null);
          RealTerm x = (RealTerm) model.variables().get(0).term();
          List<Projection.Case> cases = new ArrayList<>();
          Projection.run(model, model.variables().subList(0, 1), Budget.unlimited(), cases::add);
          for (int quarters = -14; quarters <= 14; quarters += 2 - (quarters > 0 ? 1 : 0)) {
            BigFraction value = BigFraction.of(quarters, 4);
            assertThat(
                    cases.stream()
                        .anyMatch(
                            one ->
                                one.constraints().stream()
                                    .allMatch(row -> row.holdsAt(term -> value))))
                .isEqualTo(hasSolution(model, reals -> reals.equal(x, reals.constant(value))));
          }
        });
  }

  @Test
  void aProjectionOntoFiniteVariablesHasEachCombinationOnce() {
    Seeds.each(
        500,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          List<Variable> kept =
              List.of(
                  random.model().variables().get(1),
                  random.model().variables().get(random.model().variables().size() - 1));
          Function<Assignment, List<Object>> combination =
              values -> List.of(values.number(1), values.set(kept.get(1).index()));
          List<List<Object>> found = new ArrayList<>();
          Projection.run(
              random.model(),
              kept,
              Budget.unlimited(),
              one -> found.add(combination.apply(one.solution())));
          assertThat(found)
              .containsExactlyInAnyOrderElementsOf(
                  random.solutions().stream().map(combination).distinct().toList());
        });
  }

  private static boolean hasSolution(Model model, Function<Reals, BoolTerm> also) {
    Model both =
        model.with(new Constraint(also.apply(Terms.beside(model).reals()), RandomModel.ANYWHERE));
    return Planner.first(both, Reduction.ofDeclarations(both), Budget.unlimited()).isPresent();
  }
}
