package org.setm.engine.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Interval;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.Variable;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.RandomReals;
import org.setm.engine.testing.Seeds;

/** Reduction loses no solution, and its reasons are true. */
class SoundnessTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyStepHoldsInEverySolution(boolean wide) {
    Seeds.each(
        2000,
        seed -> {
          RandomModel random = new RandomModel(seed, wide);
          Reduction reduction = Reduction.of(random.model(), Budget.unlimited());
          for (Assignment solution : random.solutions()) {
            assertThat(reduction.conflict()).isNull();
            Evaluation values = new Evaluation(random.model().terms(), solution);
            assertThat(reduction.bounds().allOf(random.model().terms()))
                .allMatch(fact -> holds(fact, values));
          }
        });
  }

  @Test
  void thePremisesOfEachStepImplyItAndWereKnown() {
    Seeds.each(2000, seed -> assertEachStepFollows(new RandomModel(seed, false).model()));
  }

  @Test
  void thePremisesOfEachStepOnRealsImplyIt() {
    Seeds.each(
        300,
        seed -> {
          RandomReals random = new RandomReals(seed);
          assertEachStepFollows(random.model(), random.grid());
        });
  }

  static void assertEachStepFollows(Model model) {
    assertEachStepFollows(model, BruteForce.assignments(model, Map.of()));
  }

  private static void assertEachStepFollows(Model model, List<Assignment> assignments) {
    Reduction reduction = Reduction.of(model, Budget.unlimited());
    List<Step> steps = new ArrayList<>(reduction.trail().steps());
    if (reduction.conflict() != null) {
      steps.add(reduction.conflict().wanted());
    }
    List<Evaluation> all =
        assignments.stream().map(one -> new Evaluation(model.terms(), one)).toList();
    for (int position = 0; position < steps.size(); position++) {
      Step step = steps.get(position);
      if (!step.reason().rule().isStated()) {
        assertImplies(step.reason().premises(), step.fact(), all);
      }
      for (Fact premise : step.reason().premises()) {
        List<Fact> support =
            reduction.trail().support(premise, position).stream()
                .map(at -> steps.get(at).fact())
                .toList();
        assertImplies(support, premise, all);
      }
    }
  }

  @Test
  void eachToldReasonImpliesItsFactAndTogetherTheyGiveTheBounds() {
    AtomicInteger withPremises = new AtomicInteger();
    Seeds.each(
        1500,
        seed -> {
          Model model =
              seed % 2 == 0 ? RandomModel.crowded(seed) : new RandomModel(seed, false).model();
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          List<Evaluation> all =
              BruteForce.assignments(model, Map.of()).stream()
                  .map(one -> new Evaluation(model.terms(), one))
                  .toList();
          Reasons reasons = new Reasons(reduction);
          for (Variable variable : model.variables()) {
            List<Fact> told =
                Reduction.ofDeclarations(model).bounds().allOf(List.of(variable.term()));
            List<Derivation> pending =
                new ArrayList<>(reasons.of(variable.term(), Integer.MAX_VALUE));
            pending.forEach(derivation -> told.add(derivation.fact()));
            reduction
                .bounds()
                .allOf(List.of(variable.term()))
                .forEach(fact -> assertImplies(told, fact, all));
            for (int i = 0; i < pending.size() && i < 20; i++) {
              Derivation derivation = pending.get(i);
              assertThat(derivation.constraints()).isSubsetOf(model.constraints());
              assertThat(derivation.premises()).allMatch(reduction.bounds()::entails);
              List<Fact> given = new ArrayList<>(derivation.premises());
              derivation
                  .constraints()
                  .forEach(constraint -> given.add(new Fact.Holds(constraint.condition())));
              assertImplies(given, derivation.fact(), all);
              derivation
                  .premises()
                  .forEach(premise -> pending.addAll(reasons.behind(derivation, premise, 3)));
              withPremises.addAndGet(derivation.premises().isEmpty() ? 0 : 1);
            }
          }
        });
    assertThat(withPremises).hasValueGreaterThan(200);
  }

  @Test
  void boundsForAnyTermHoldInEverySolution() {
    Seeds.each(
        1000,
        seed -> {
          Model whole = RandomModel.crowded(seed);
          Model model = new Model(whole.variables(), whole.constraints().subList(0, 4));
          Optional<Bounds> bounds =
              Consequences.boundsOf(
                  whole.terms(),
                  List.of(Reduction.of(model, Budget.unlimited()).bounds()),
                  Budget.unlimited());
          for (Assignment solution : BruteForce.solutions(model, Map.of())) {
            Evaluation values = new Evaluation(whole.terms(), solution);
            assertThat(bounds.orElseThrow().allOf(whole.terms()))
                .allMatch(fact -> holds(fact, values));
          }
        });
  }

  @Test
  void theCausesOfAConflictHaveNoSolutionTogether() {
    AtomicInteger conflicts = new AtomicInteger();
    Seeds.each(
        2000,
        seed -> {
          Model model = new RandomModel(seed, false).model();
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          if (reduction.conflict() != null) {
            conflicts.incrementAndGet();
            List<Fact> causes =
                reduction.trail().causes(reduction.conflict()).stream().map(Step::fact).toList();
            for (Assignment assignment : BruteForce.assignments(model, Map.of())) {
              Evaluation values = new Evaluation(model.terms(), assignment);
              assertThat(causes).anyMatch(fact -> !holds(fact, values));
            }
          }
        });
    assertThat(conflicts).hasValueGreaterThan(200);
  }

  @Test
  void fixedVariablesDecideEveryConstraint() {
    Seeds.each(
        3000,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          Reduction reduction = Reduction.of(random.model(), Budget.unlimited());
          Bounds bounds = reduction.bounds();
          if (reduction.conflict() == null
              && random.model().variables().stream().allMatch(one -> bounds.isFixed(one.term()))) {
            assertThat(random.solutions()).hasSize(1);
          }
        });
  }

  private static void assertImplies(List<Fact> premises, Fact conclusion, List<Evaluation> all) {
    for (Evaluation values : all) {
      if (!holds(conclusion, values) && premises.stream().allMatch(fact -> holds(fact, values))) {
        throw new AssertionError(premises + " do not imply " + conclusion);
      }
    }
  }

  static boolean holds(Fact fact, Evaluation values) {
    if (fact instanceof Fact.Holds holds) {
      return values.of(holds.term());
    } else if (fact instanceof Fact.Avoids avoids) {
      return !avoids.values().contains(values.of(avoids.term()));
    } else if (fact instanceof Fact.Contains contains) {
      return values.of(contains.term()).containsAll(contains.members());
    } else if (fact instanceof Fact.Excludes excludes) {
      return !values.of(excludes.term()).intersects(excludes.members());
    } else if (fact instanceof Fact.Stays stays) {
      return stays.allowed().containsAll(Interval.of(values.of(stays.term())));
    } else if (fact instanceof Fact.SizeAtLeast size) {
      return values.of(size.term()).size() >= size.size();
    }
    return fact instanceof Fact.SizeAtMost size && values.of(size.term()).size() <= size.size();
  }
}
