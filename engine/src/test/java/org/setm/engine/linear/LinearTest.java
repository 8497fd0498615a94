package org.setm.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Interval;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

class LinearTest {
  private final Terms terms = new Terms();
  private final List<RealTerm> unknowns =
      Stream.generate(() -> terms.realVariable(Interval.ALL, RandomModel.ANYWHERE))
          .limit(4)
          .toList();

  @Test
  void simplexAndFourierMotzkinAgree() {
    AtomicInteger solvable = new AtomicInteger();
    Seeds.each(
        1500,
        seed -> {
          List<Inequality> rows = rows(new Random(seed * 7919));
          Simplex<Inequality> simplex = holding(rows);
          List<Simplex.Cause<Inequality>> causes = simplex.check();
          assertThat(plainlySolvable(rows))
              .isEqualTo(causes.isEmpty())
              .isEqualTo(Elimination.onto(List.of(), rows, Budget.unlimited()).isPresent());
          if (causes.isEmpty()) {
            solvable.incrementAndGet();
            Function<RealTerm, BigFraction> point = simplex.point();
            assertThat(rows).allMatch(row -> row.holdsAt(point));
          } else {
            assertThat(plainlySolvable(causes.stream().map(Simplex.Cause::reason).toList()))
                .isFalse();
          }
        });
    assertThat(solvable).hasValueBetween(300, Integer.MAX_VALUE);
  }

  @Test
  void theLeastValueIsTheEndOfTheProjection() {
    Seeds.each(
        1000,
        seed -> {
          List<Inequality> rows = rows(new Random(seed * 7919));
          Simplex<Inequality> simplex = holding(rows);
          if (simplex.check().isEmpty()) {
            Interval range =
                Elimination.onto(unknowns.subList(0, 1), rows, Budget.unlimited())
                    .orElseThrow()
                    .stream()
                    .map(Inequality::range)
                    .reduce(Interval.ALL, Interval::inter);
            assertThat(simplex.minimise(LinearForm.of(unknowns.get(0))).map(DeltaRational::plain))
                .isEqualTo(Optional.ofNullable(range.low()));
          }
        });
  }

  @Test
  void aProjectionHoldsAtExactlyThePointsThatExtendAndHasNoRedundantRow() {
    Seeds.each(
        300,
        seed -> {
          List<Inequality> rows = rows(new Random(seed * 7919));
          Elimination.onto(unknowns.subList(0, 2), rows, Budget.unlimited())
              .ifPresent(
                  projected -> {
                    for (int code = 0; code < 81; code++) {
                      Map<RealTerm, BigFraction> point =
                          Map.of(
                              unknowns.get(0),
                              BigFraction.of(code % 9 - 4, 2),
                              unknowns.get(1),
                              BigFraction.of(code / 9 - 4, 2));
                      List<Inequality> there = new ArrayList<>(rows);
                      point.forEach(
                          (term, value) ->
                              there.add(
                                  Inequality.equal(LinearForm.of(term), LinearForm.of(value))));
                      assertThat(projected.stream().allMatch(row -> row.holdsAt(point::get)))
                          .isEqualTo(holding(there).check().isEmpty());
                    }
                    assertThat(projected)
                        .noneMatch(
                            row ->
                                Elimination.implies(
                                    projected.stream().filter(other -> other != row).toList(),
                                    List.of(row),
                                    Budget.unlimited()));
                  });
        });
  }

  /** The method as Fourier gave it, with no shortcut. */
  private boolean plainlySolvable(List<Inequality> given) {
    Set<Inequality> rows =
        given.stream().flatMap(row -> row.sides().stream()).collect(Collectors.toSet());
    for (RealTerm term : unknowns) {
      Set<Inequality> next = new HashSet<>();
      for (Inequality upper : rows) {
        BigFraction up = upper.form().weightOf(term);
        if (up.signum() == 0) {
          next.add(upper);
        }
        for (Inequality lower : up.signum() > 0 ? rows : Set.<Inequality>of()) {
          BigFraction down = lower.form().weightOf(term).negate();
          if (down.signum() > 0) {
            next.add(
                new Inequality(
                    upper.form().times(up.reciprocal()).plus(lower.form().times(down.reciprocal())),
                    upper.relation() == Inequality.Relation.LESS
                        ? upper.relation()
                        : lower.relation()));
          }
        }
      }
      rows = next;
    }
    return rows.stream().allMatch(row -> row.holdsAt(term -> BigFraction.ZERO));
  }

  private static Simplex<Inequality> holding(List<Inequality> rows) {
    Simplex<Inequality> simplex = new Simplex<>(Budget.unlimited());
    rows.forEach(row -> simplex.require(row, row));
    return simplex;
  }

  private List<Inequality> rows(Random random) {
    return Stream.generate(
            () -> {
              LinearForm form = LinearForm.of(BigFraction.of(random.nextInt(-3, 3)));
              for (int i = 1 + random.nextInt(3); i > 0; i--) {
                form =
                    form.plus(
                        LinearForm.of(unknowns.get(random.nextInt(4)))
                            .times(BigFraction.of(random.nextInt(-3, 4), random.nextInt(1, 3))));
              }
              return new Inequality(
                  form,
                  random.nextInt(8) == 0
                      ? Inequality.Relation.EQUAL
                      : random.nextBoolean()
                          ? Inequality.Relation.LESS
                          : Inequality.Relation.AT_MOST);
            })
        .limit(3 + random.nextInt(6))
        .toList();
  }
}
