package org.setm.engine.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Planner;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomCover;
import org.setm.engine.testing.Seeds;

/** How much the rules of the global constraints and of wide arithmetic remove. */
class GlobalRulesTest {
  @Test
  void allDifferentLeavesOnlyBoundsThatSomeSolutionHas() {
    Seeds.each(
        1500,
        seed -> {
          Random random = new Random(seed * 7919);
          Terms terms = new Terms();
          long base = new long[] {0, Long.MIN_VALUE, Long.MAX_VALUE - 6}[random.nextInt(3)];
          List<IntTerm> values =
              random
                  .ints(3 + random.nextInt(3), 0, 5)
                  .mapToObj(
                      low ->
                          terms.intVariable(
                              IntSet.range(base + low, base + low + random.nextInt(3)), ANYWHERE))
                  .toList();
          Model model = model(terms, terms.comparisons().allDifferent(values));
          Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          assertThat(reduction.conflict() != null).isEqualTo(solutions.isEmpty());
          for (int i = 0; i < values.size() && !solutions.isEmpty(); i++) {
            assertThat(reduction.bounds().domain(values.get(i)).hull())
                .isEqualTo(taken(solutions, i).hull());
          }
          SoundnessTest.assertEachStepFollows(model);
        });
  }

  @Test
  void aTableLeavesOnlyValuesThatSomeSolutionHas() {
    Seeds.each(
        500,
        seed -> {
          Random random = new Random(seed * 7919);
          Terms terms = new Terms();
          List<IntTerm> values =
              Stream.generate(
                      () -> terms.intVariable(IntSet.of(random.longs(3, 0, 3).toArray()), ANYWHERE))
                  .limit(3)
                  .toList();
          List<List<Long>> rows =
              Stream.generate(() -> random.longs(3, 0, 3).boxed().toList())
                  .limit(1 + random.nextInt(40))
                  .toList();
          Model model = model(terms, terms.comparisons().table(values, rows).is(seed % 2 == 0));
          Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          assertThat(reduction.conflict() != null).isEqualTo(solutions.isEmpty());
          for (int i = 0; i < values.size() && !solutions.isEmpty(); i++) {
            assertThat(reduction.bounds().domain(values.get(i))).isEqualTo(taken(solutions, i));
          }
        });
  }

  @Test
  void cumulativeIsReducedAndEncodedAsBruteForceHasIt() {
    Seeds.each(
        500,
        seed -> {
          Random random = new Random(seed * 7919);
          Terms terms = new Terms();
          IntFunction<IntTerm> amount =
              most ->
                  random.nextInt(6) == 0
                      ? terms.intVariable(IntSet.range(random.nextInt(2) - 1, most), ANYWHERE)
                      : terms
                          .arithmetic()
                          .constant(random.nextInt(8) == 0 ? 0 : random.nextInt(1, most + 1));
          List<IntTerm> starts =
              random
                  .ints(3, 0, 3)
                  .mapToObj(
                      low ->
                          terms.intVariable(IntSet.range(low, low + random.nextInt(3)), ANYWHERE))
                  .toList();
          Model model =
              model(
                  terms,
                  terms
                      .comparisons()
                      .cumulative(
                          starts,
                          starts.stream().map(one -> amount.apply(3)).toList(),
                          starts.stream().map(one -> amount.apply(2)).toList(),
                          amount.apply(3))
                      .is(seed % 5 > 0));
          SoundnessTest.assertEachStepFollows(model);
          Set<Assignment> found = new HashSet<>();
          Planner.run(
              model,
              new SearchOptions(Long.MAX_VALUE, seed % 2 == 0),
              Budget.unlimited(),
              found::add);
          assertThat(found).isEqualTo(BruteForce.solutions(model, Map.of()));
        });
  }

  @Test
  void aTaskMovesOutOfWhatAnotherSurelyUses() {
    Terms terms = new Terms();
    List<IntTerm> starts =
        List.of(
            terms.intVariable(IntSet.range(10, 12), ANYWHERE),
            terms.intVariable(IntSet.range(0, 1_000_000_000), ANYWHERE));
    List<IntTerm> fives = Collections.nCopies(2, terms.arithmetic().constant(5));
    Model model =
        model(
            terms,
            terms.comparisons().cumulative(starts, fives, fives, terms.arithmetic().constant(9)));
    assertThat(Reduction.of(model, Budget.unlimited()).bounds().domain(starts.get(1)))
        .isEqualTo(IntSet.range(0, 1_000_000_000).minus(IntSet.range(8, 14)));
  }

  @Test
  void divisionKeepsEveryOperandThatGivesAResult() {
    Seeds.each(
        3000,
        seed -> {
          Random random = new Random(seed * 7919);
          IntFunction<IntSet> some =
              reach -> {
                int low = random.nextInt(-reach, reach);
                return IntSet.range(low, low + random.nextInt(1 + random.nextInt(reach)))
                    .union(
                        random.nextBoolean()
                            ? IntSet.EMPTY
                            : IntSet.of(random.nextInt(-reach, reach)));
              };
          Division division = new Division(some.apply(40), some.apply(7), some.apply(5));
          for (long a : division.dividends().toArray()) {
            for (long b : division.divisors().toArray()) {
              assertThat(
                      !division.results().contains(IntOperator.DIV.apply(a, b))
                          || (division.dividendsByQuotient().contains(a)
                              && division.divisorsByQuotient().contains(b)))
                  .isTrue();
              assertThat(
                      !division.results().contains(IntOperator.MOD.apply(a, b))
                          || (division.dividendsByRemainder().contains(a)
                              && division.divisorsByRemainder().contains(b)))
                  .isTrue();
            }
          }
        });
  }

  @Test
  void aQuotientAndARemainderFixAWideDividend() {
    Terms terms = new Terms();
    IntTerm x = terms.intVariable(IntSet.range(-1_000_000_000, 1_000_000_000), ANYWHERE);
    IntTerm by = terms.arithmetic().constant(100_000);
    Model model =
        model(
            terms,
            terms
                .logic()
                .and(
                    terms
                        .comparisons()
                        .within(terms.arithmetic().apply(IntOperator.DIV, x, by), IntSet.of(-42)),
                    terms
                        .comparisons()
                        .within(terms.arithmetic().apply(IntOperator.MOD, x, by), IntSet.of(-7))));
    assertThat(Reduction.of(model, Budget.unlimited()).bounds().domain(x))
        .isEqualTo(IntSet.of(-4_200_007));
  }

  @Test
  void eachStepOfACostBoundFollowsFromItsPremises() {
    AtomicInteger shaved = new AtomicInteger();
    Seeds.each(
        500,
        seed -> {
          Model model = RandomCover.any(seed);
          SoundnessTest.assertEachStepFollows(model);
          shaved.addAndGet(
              (int)
                  Reduction.of(model, Budget.unlimited()).trail().steps().stream()
                      .filter(
                          step ->
                              step.reason().rule() == RuleName.COST_BOUND
                                  && step.fact().term() instanceof SetTerm)
                      .count());
        });
    assertThat(shaved).hasValueGreaterThan(50);
  }

  private static IntSet taken(Set<Assignment> solutions, int variable) {
    return IntSet.of(solutions.stream().mapToLong(one -> one.number(variable)).toArray());
  }

  private static Model model(Terms terms, BoolTerm condition) {
    return new Model(terms.variables(), List.of(new Constraint(condition, ANYWHERE)));
  }
}
