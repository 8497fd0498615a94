package org.setm.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomCover;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

/**
 * The optimum, the bounds on the way to it and the list of best solutions are those of brute force.
 */
class OptimisationTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofAnyObjective(boolean wide) {
    Seeds.each(
        wide ? 250 : 1200,
        seed -> {
          RandomModel random = new RandomModel(seed, wide);
          check(
              random.withObjective(),
              random.solutions(),
              new SearchOptions(
                  Long.MAX_VALUE,
                  seed % 4 > 0,
                  true,
                  1 + (int) (seed % 2),
                  seed,
                  CoverBound.LAGRANGIAN));
        });
  }

  @ParameterizedTest
  @EnumSource(CoverBound.class)
  void ofACover(CoverBound bound) {
    Seeds.each(
        600,
        seed -> {
          Model model = RandomCover.any(seed);
          check(
              model,
              BruteForce.solutions(model, Map.of()),
              new SearchOptions(Long.MAX_VALUE, seed % 2 == 0, true, 1, seed, bound));
        });
  }

  @Test
  void aCoverUnderACeilingIsFoundIfThereIsOne() {
    Seeds.each(
        500,
        seed -> {
          Model model = new RandomCover(seed).underACeiling();
          Outcome outcome =
              Planner.run(
                  model, new SearchOptions(1, seed % 2 == 0), Budget.unlimited(), solution -> {});
          assertThat(outcome.status())
              .isEqualTo(
                  BruteForce.solutions(model, Map.of()).isEmpty()
                      ? Outcome.Status.UNSATISFIABLE
                      : Outcome.Status.SATISFIABLE);
        });
  }

  @Test
  void ofAColouringWhoseSymmetryMayBeSpoiled() {
    AtomicInteger broken = new AtomicInteger();
    Seeds.each(
        400,
        seed -> {
          Model model = colouring(new Random(seed * 7919));
          broken.addAndGet(ValueSymmetry.broken(model) == model ? 0 : 1);
          Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
          check(model, solutions, SearchOptions.stepwise(0));
          Outcome any =
              Planner.run(model, new SearchOptions(1, true), Budget.unlimited(), one -> {});
          assertThat(any.status())
              .isEqualTo(
                  solutions.isEmpty() ? Outcome.Status.UNSATISFIABLE : Outcome.Status.SATISFIABLE);
          assertThat(any.complete() && solutions.size() > 1).isFalse();
        });
    assertThat(broken).hasValueGreaterThan(100);
  }

  @Test
  void aStoppedSearchGivesItsBestSolutionAndDoesNotCallItOptimal() {
    Terms terms = new Terms();
    IntTerm x = terms.intVariable(IntSet.range(2, 1_000_000), ANYWHERE);
    IntTerm y = terms.intVariable(IntSet.range(2, 1_000_000), ANYWHERE);
    BoolTerm factors =
        terms
            .comparisons()
            .within(
                terms.arithmetic().apply(IntOperator.TIMES, x, y),
                IntSet.range(1_000_003, 1_000_004));
    Model model =
        new Model(
            terms.variables(),
            List.of(new Constraint(factors, ANYWHERE)),
            new Objective(
                terms.arithmetic().sum(List.of(new Summand(1, x), new Summand(1, y)), 0),
                terms.arithmetic().constant(1),
                End.LEAST,
                ANYWHERE));
    Budget budget = Budget.unlimited();
    List<Assignment> found = new ArrayList<>();
    Outcome outcome =
        Planner.run(
            model,
            SearchOptions.FIRST,
            budget,
            new SearchListener() {
              @Override
              public void found(Assignment solution) {
                found.add(solution);
              }

              @Override
              public void progressed(ObjectiveBounds standing, Assignment better) {
                if (better != null) {
                  budget.cancel();
                }
              }
            });
    assertThat(outcome.status()).isEqualTo(Outcome.Status.SATISFIABLE);
    assertThat(outcome.complete()).isFalse();
    assertThat(found)
        .singleElement()
        .extracting(one -> value(model, one))
        .isEqualTo(outcome.standing().objective());
  }

  private static Model colouring(Random random) {
    Terms terms = new Terms();
    List<IntTerm> x =
        Stream.generate(
                () -> terms.intVariable(IntSet.range(1, random.nextInt(25) == 0 ? 3 : 4), ANYWHERE))
            .limit(5)
            .toList();
    Supplier<IntTerm> any = () -> x.get(random.nextInt(x.size()));
    Supplier<BoolTerm> same = () -> terms.comparisons().equal(any.get(), any.get());
    List<Constraint> constraints = new ArrayList<>();
    for (int i = random.nextInt(8); i > 0; i--) {
      BoolTerm condition =
          switch (random.nextInt(14)) {
            case 0 -> terms.comparisons().less(any.get(), any.get());
            case 1 -> terms.comparisons().within(any.get(), IntSet.of(1)).not();
            case 2 ->
                terms
                    .comparisons()
                    .allDifferent(List.of(any.get(), any.get(), any.get()))
                    .is(random.nextBoolean());
            case 3, 4 -> terms.logic().or(List.of(same.get(), same.get()));
            default -> same.get().not();
          };
      if (!condition.isFalse()) {
        constraints.add(new Constraint(condition, ANYWHERE));
      }
    }
    SetTerm used =
        terms
            .sets()
            .union(
                x.subList(random.nextInt(2), x.size()).stream()
                    .map(terms.sets()::singleton)
                    .toList());
    IntTerm goal =
        terms
            .arithmetic()
            .sum(
                List.of(
                    new Summand(2, terms.arithmetic().size(used)),
                    new Summand(
                        -3,
                        random.nextInt(8) == 0
                            ? any.get()
                            : terms.arithmetic().indicator(same.get()))),
                0);
    return new Model(
        terms.variables(),
        constraints,
        new Objective(
            goal,
            terms.arithmetic().constant(1),
            random.nextBoolean() ? End.LEAST : End.GREATEST,
            ANYWHERE));
  }

  private static void check(Model model, Set<Assignment> solutions, SearchOptions options) {
    List<Assignment> found = new ArrayList<>();
    List<ObjectiveBounds> standings = new ArrayList<>();
    Outcome outcome =
        Planner.run(
            model,
            options,
            Budget.unlimited(),
            new SearchListener() {
              @Override
              public void found(Assignment solution) {
                found.add(solution);
              }

              @Override
              public void progressed(ObjectiveBounds standing, Assignment better) {
                standings.add(standing);
              }
            });
    assertThat(outcome.complete()).isTrue();
    if (solutions.isEmpty() || model.objective().isEmpty()) {
      assertThat(found)
          .hasSize(solutions.size())
          .allMatch(solutions::contains)
          .doesNotHaveDuplicates();
      return;
    }
    int sign = model.objective().get().best() == End.LEAST ? 1 : -1;
    Comparator<BigFraction> order = (a, b) -> sign * a.subtract(b).signum();
    BigFraction best = solutions.stream().map(one -> value(model, one)).min(order).orElseThrow();
    assertThat(outcome.status()).isEqualTo(Outcome.Status.OPTIMAL);
    assertThat(outcome.standing()).isEqualTo(new ObjectiveBounds(best, best, true));
    assertThat(standings)
        .allMatch(one -> one.bound() == null || order.compare(one.bound(), best) <= 0)
        .allMatch(one -> !one.proved() || best.equals(one.objective()));
    assertThat(new HashSet<>(found))
        .hasSameSizeAs(found)
        .isEqualTo(
            solutions.stream()
                .filter(one -> value(model, one).equals(best))
                .collect(Collectors.toSet()));
  }

  private static BigFraction value(Model model, Assignment solution) {
    Evaluation values = new Evaluation(Term.closure(model.objectiveTerms()), solution);
    return BigFraction.of(
        values.of(model.objective().get().numerator()),
        values.of(model.objective().get().denominator()));
  }
}
