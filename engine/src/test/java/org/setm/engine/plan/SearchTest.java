package org.setm.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Part;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

class SearchTest {
  private final Terms terms = new Terms();

  @ParameterizedTest(name = "wide: {0}, reduce: {1}")
  @CsvSource({"false, true, 2500", "false, false, 2500", "true, true, 500", "true, false, 800"})
  void findsExactlyTheSolutionsThatBruteForceDoes(boolean wide, boolean reduce, int cases) {
    Seeds.each(
        cases,
        seed -> {
          RandomModel random = new RandomModel(seed, wide);
          List<Assignment> found = new ArrayList<>();
          Outcome outcome =
              Planner.run(
                  random.model(),
                  new SearchOptions(Long.MAX_VALUE, reduce),
                  Budget.unlimited(),
                  found::add);
          Set<Assignment> expected = random.solutions();
          assertThat(new HashSet<>(found)).isEqualTo(expected);
          assertThat(outcome.count()).isEqualTo(expected.size());
          assertThat(outcome.complete()).isTrue();
        });
  }

  @Test
  void partsShareTheSolutionsOutEvenIfTheirOptionsDiffer() {
    Seeds.each(
        600,
        seed -> {
          RandomModel random = new RandomModel(seed, seed % 5 == 0);
          int parts = 2 + (int) (seed % 6);
          List<Assignment> found = new ArrayList<>();
          for (int part = 1; part <= parts; part++) {
            SearchOptions options =
                new SearchOptions(Long.MAX_VALUE, part % 2 == 0)
                    .spread(new Part(part, parts), List.of());
            assertThat(
                    Planner.run(random.model(), options, Budget.unlimited(), found::add).complete())
                .isTrue();
          }
          assertThat(found).hasSameSizeAs(random.solutions());
          assertThat(new HashSet<>(found)).isEqualTo(random.solutions());
        });
  }

  @ParameterizedTest
  @CsvSource({
    "12, 0, 1, 13",
    "12, 2, 2, 66",
    "12, 11, 12, 13",
    "14, 5, 7, 8437",
    "40, 0, 2, 821",
    "12, 0, 12, 4096"
  })
  void countsSubsetsBySize(int elements, int least, int most, long subsets) {
    terms.setVariable(
        new SetBounds(IntSet.EMPTY, IntSet.range(1, elements), least, most), ANYWHERE);
    assertThat(count(SearchOptions.ALL).count()).isEqualTo(subsets);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void largeWeightsCountAsSmallOnesDo(boolean reduce) {
    Seeds.each(
        40,
        seed -> {
          Terms own = new Terms();
          Random random = new Random(seed * 7919);
          List<Summand> items = new ArrayList<>();
          for (int i = 0; i < 9; i++) {
            long weight = random.nextLong(-(1L << (10 + seed % 48)), 1L << (10 + seed % 48));
            items.add(new Summand(weight, own.arithmetic().indicator(own.boolVariable(ANYWHERE))));
          }
          BoolTerm fits =
              own.comparisons()
                  .within(own.arithmetic().sum(items, 0), IntSet.atMost(random.nextInt(1000)));
          Model model = new Model(own.variables(), List.of(new Constraint(fits, ANYWHERE)));
          Outcome outcome =
              Planner.run(
                  model,
                  new SearchOptions(Long.MAX_VALUE, reduce),
                  Budget.unlimited(),
                  solution -> {});
          assertThat(outcome.count()).isEqualTo(BruteForce.solutions(model, Map.of()).size());
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void comparesIntegersWhoseDifferenceWouldOverflow(boolean reduce) {
    IntSet extremes =
        IntSet.of(Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, 3, Long.MAX_VALUE - 1, Long.MAX_VALUE);
    IntTerm x = terms.intVariable(extremes, ANYWHERE);
    IntTerm y = terms.intVariable(extremes, ANYWHERE);
    SearchOptions options = new SearchOptions(Long.MAX_VALUE, reduce);
    assertThat(count(options, terms.comparisons().less(x, y)).count()).isEqualTo(21);
    assertThat(count(options, terms.comparisons().equal(x, y)).count()).isEqualTo(7);
  }

  @Test
  void aCycleOverWideDomainsIsLeftToSearch() {
    List<IntTerm> x =
        Stream.generate(() -> terms.intVariable(IntSet.range(0, 1_000_000_000), ANYWHERE))
            .limit(3)
            .toList();
    BoolTerm[] cycle =
        IntStream.range(0, 3)
            .mapToObj(i -> terms.comparisons().less(x.get(i), x.get((i + 1) % 3)))
            .toArray(BoolTerm[]::new);
    assertThat(Reduction.of(model(cycle), Budget.unlimited()).complete()).isFalse();
    assertThat(count(SearchOptions.ALL, cycle).status()).isEqualTo(Outcome.Status.UNSATISFIABLE);
  }

  @Test
  void stopsAtTheLimit() {
    terms.intVariable(IntSet.range(1, 9), ANYWHERE);
    Outcome outcome = count(new SearchOptions(4, true));
    assertThat(outcome.count()).isEqualTo(4);
    assertThat(outcome.complete()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(SearchListener.Phase.class)
  void aCancelJustBeforeAnyPhaseGivesUnknown(SearchListener.Phase phase) {
    terms.intVariable(IntSet.range(1, 9), ANYWHERE);
    Budget budget = Budget.unlimited();
    SearchListener canceller =
        new SearchListener() {
          @Override
          public void found(Assignment solution) {}

          @Override
          public void entered(Phase entered) {
            if (entered == phase) {
              budget.cancel();
            }
          }
        };
    assertThat(Planner.run(model(), SearchOptions.ALL, budget, canceller).status())
        .isEqualTo(Outcome.Status.UNKNOWN);
  }

  @Test
  void aHugeUndecidedSetIsRefusedWithItsOrigin() {
    terms.setVariable(SetBounds.within(IntSet.range(1, 1_000_000_000)), ANYWHERE);
    assertThatThrownBy(() -> count(SearchOptions.FIRST))
        .isInstanceOfSatisfying(
            TooLargeException.class, limit -> assertThat(limit.origin()).contains(ANYWHERE));
  }

  private Outcome count(SearchOptions options, BoolTerm... conditions) {
    return Planner.run(model(conditions), options, Budget.unlimited(), solution -> {});
  }

  private Model model(BoolTerm... conditions) {
    return new Model(
        terms.variables(),
        Stream.of(conditions).map(one -> new Constraint(one, ANYWHERE)).toList());
  }
}
