package org.setm.engine.encode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.structure.Packing;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

class PackingTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void setsThatShareAtMostOneMemberHaveTheSolutionsOfBruteForce(boolean reduce) {
    AtomicInteger packed = new AtomicInteger();
    Seeds.each(
        150,
        seed -> {
          Model model = family(new Random(seed * 7919));
          packed.addAndGet(packings(model, Reduction.ofDeclarations(model).bounds()).size());
          List<Assignment> found = new ArrayList<>();
          Planner.run(
              model, new SearchOptions(Long.MAX_VALUE, reduce), Budget.unlimited(), found::add);
          Set<Assignment> expected = BruteForce.solutions(model, Map.of());
          assertThat(found).hasSameSizeAs(expected);
          assertThat(new HashSet<>(found)).isEqualTo(expected);
        });
    assertThat(packed).hasValueGreaterThan(60);
  }

  /** Pairs of 1..4 in three rows. If the rows are disjoint and full, every two elements meet. */
  @ParameterizedTest
  @CsvSource({"2, true", "2, false", "1, true"})
  void everyPairMeetsOnlyWhenCountingSaysSo(int lastRow, boolean disjointRows) {
    Terms terms = new Terms();
    List<List<SetTerm>> rows = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    for (int length : new int[] {2, 2, lastRow}) {
      // Narrow upper bounds keep brute force quick.
      List<SetTerm> row = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        row.add(
            terms.setVariable(
                new SetBounds(
                    IntSet.EMPTY, IntSet.range(1 + i, 4 - (rows.isEmpty() ? 2 - 2 * i : 0)), 2, 2),
                ANYWHERE));
      }
      rows.forEach(
          earlier ->
              earlier.forEach(
                  a ->
                      row.forEach(
                          b ->
                              constraints.add(
                                  new Constraint(shareAtMost(1, a, b, terms), ANYWHERE)))));
      constraints.add(
          new Constraint(
              disjointRows ? terms.sets().disjoint(row) : terms.logic().constant(true), ANYWHERE));
      rows.add(row);
    }
    Model model = new Model(terms.variables(), constraints);
    assertThat(packings(model, Reduction.ofDeclarations(model).bounds())).hasSize(1);
    Set<Assignment> found = new HashSet<>();
    Planner.run(model, SearchOptions.ALL, Budget.unlimited(), found::add);
    assertThat(found).isNotEmpty().isEqualTo(BruteForce.solutions(model, Map.of()));
  }

  private static BoolTerm shareAtMost(int most, SetTerm a, SetTerm b, Terms terms) {
    IntTerm shared = terms.arithmetic().size(terms.sets().inter(List.of(a, b)));
    return terms.comparisons().within(shared, IntSet.atMost(most));
  }

  /**
   * Four sets in random rows. Now and then a constraint is missing, repeated or has another bound.
   */
  private static Model family(Random random) {
    Terms terms = new Terms();
    List<SetTerm> sets = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      IntSet upper = IntSet.range(1, 4).minus(IntSet.of(random.nextInt(5)));
      sets.add(
          random.nextInt(8) == 0
              ? terms.sets().constant(upper)
              : terms.setVariable(RandomModel.randomBounds(random, upper), ANYWHERE));
    }
    int[] rows = random.ints(sets.size(), 0, 4).toArray();
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      for (int j = 0; j < sets.size(); j++) {
        if (i < j ? rows[i] != rows[j] && random.nextInt(12) > 0 : random.nextInt(30) == 0) {
          BoolTerm few =
              shareAtMost(random.nextInt(12) == 0 ? 2 : 1, sets.get(i), sets.get(j), terms);
          constraints.add(new Constraint(few.is(random.nextInt(20) > 0), ANYWHERE));
        }
      }
    }
    return new Model(terms.variables(), constraints);
  }

  private static List<Packing> packings(Model model, Bounds bounds) {
    return Packing.find(model.conjuncts()).stream()
        .filter(one -> new PackingEncoding(one).pays(bounds))
        .toList();
  }
}
