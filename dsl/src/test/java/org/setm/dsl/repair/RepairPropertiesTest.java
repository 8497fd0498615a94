package org.setm.dsl.repair;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.analysis.Repairing;
import org.setm.dsl.analysis.WhyNot;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Program;
import org.setm.dsl.repair.RandomText.Point;
import org.setm.dsl.repair.RandomText.Statement;
import org.setm.dsl.report.RepairPlan;
import org.setm.dsl.source.Source;
import org.setm.dsl.testing.Models;
import org.setm.dsl.type.Inputs;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Fractions;
import org.setm.engine.search.SearchOptions;

/** Checks {@code repair} and {@code why-not} against brute force on random model texts. */
class RepairPropertiesTest {
  private static final SearchOptions OPTIONS = SearchOptions.FIRST.onOneThread();

  static LongStream seeds() {
    return LongStream.range(0, 300 * Long.getLong("setm.cases", 1));
  }

  /** With a limit, ties are broken to the end. */
  private static Budget patiently() {
    return Budget.ofSeconds(3600);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRepairIsLeast(long seed) {
    boolean hasReal = seed % 5 == 0;
    RandomText model = new RandomText(seed, hasReal);
    List<Statement> kept = model.statements.stream().filter(one -> model.oneIn(4)).toList();
    List<String> keep = kept.stream().map(Statement::name).toList();
    String about = model.text() + "keeping " + keep;
    List<Point> plans = model.points.stream().filter(p -> holds(kept, p)).toList();
    List<Repairing> steps = new ArrayList<>();
    Repairing found =
        Repairing.run(Models.program(model.text()), keep, OPTIONS, patiently(), steps::add);

    assertThat(found.problems()).as(about).noneMatch(one -> one.code().isBadInput());
    if (plans.isEmpty()) {
      assertThat(found.status()).as(about).isEqualTo(Repairing.Status.UNSATISFIABLE);
      assertThat(keep).as(about).containsAll(members(found.conflict()));
      return;
    }
    BigFraction least =
        plans.stream().map(p -> total(model, p)).min(Fractions::compare).orElseThrow();
    boolean isSolvable = plans.stream().anyMatch(p -> holds(model.statements, p));
    assertThat(found.status())
        .as(about)
        .isEqualTo(isSolvable ? Repairing.Status.SOLVABLE : Repairing.Status.REPAIRED);
    RepairPlan plan = requireNonNull(found.plan());
    assertThat(found.least()).as(about).isTrue();
    assertThat(plan.total()).as(about).isEqualTo(least).isEqualTo(found.bound());
    assertThat(steps).as(about).allMatch(step -> Fractions.compare(step.bound(), least) <= 0);
    if (hasReal
        && plan.solution().values().real(5).multiply(2).getDenominator().abs().intValue() != 1) {
      return;
    }
    Point point = model.pointOf(plan.solution());
    assertThat(holds(kept, point)).as(about).isTrue();
    assertThat(reported(plan)).as(about).isEqualTo(misses(model, point));

    ToIntFunction<Point> merit = model.merit;
    if (merit != null) {
      // A rival that breaks some case which the plan meets may have lost on strict comparisons.
      boolean mayBeStrict = model.text().contains("/");
      Set<String> broken = misses(model, point).keySet();
      assertThat(plans)
          .as(about)
          .filteredOn(p -> total(model, p).equals(least))
          .filteredOn(p -> !mayBeStrict || broken.containsAll(misses(model, p).keySet()))
          .allMatch(p -> merit.applyAsInt(p) <= merit.applyAsInt(point));
      assertThat(requireNonNull(plan.score()).standing().objective())
          .isEqualTo(BigFraction.of(model.direction * merit.applyAsInt(point)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whyNotIsRight(long seed) {
    RandomText model = new RandomText(seed, seed % 5 == 0);
    // Most random models have no solution, so all but a few are cut down until they have one.
    while (seed % 10 != 1 && model.points.stream().noneMatch(p -> holds(model.statements, p))) {
      model.statements.remove(0);
    }
    Statement condition = model.statement("wish");
    String about = model.text() + "why not " + condition.text();
    List<Point> without = model.points.stream().filter(p -> holds(model.statements, p)).toList();
    List<Point> with = without.stream().filter(condition::holds).toList();
    Program program =
        Language.check(
            new Source("m.setm", null, model.text()), Inputs.NONE.asking(condition.text()));
    WhyNot found = WhyNot.run(program, OPTIONS, patiently(), step -> {});

    assertThat(found.problems()).as(about).noneMatch(one -> one.code().isBadInput());
    assertThat(found.proved()).as(about).isTrue();
    if (with.isEmpty()) {
      assertThat(found.status()).as(about).isEqualTo(WhyNot.Status.IMPOSSIBLE);
      List<String> names = members(found.conflict());
      List<Statement> conflict =
          Stream.concat(model.statements.stream(), Stream.of(condition))
              .filter(one -> names.contains(one.name()))
              .toList();
      assertThat(model.points).as(about).noneMatch(p -> holds(conflict, p));
      assertThat(found.modelHasNoSolution()).as(about).isEqualTo(!names.contains("wish"));
      return;
    }
    Point point = model.pointOf(requireNonNull(found.solution()));
    ToIntFunction<Point> merit = requireNonNullElse(model.merit, p -> 0);
    int best = without.stream().mapToInt(merit).max().orElseThrow();
    int reached = with.stream().mapToInt(merit).max().orElseThrow();
    assertThat(found.status())
        .as(about)
        .isEqualTo(best == reached ? WhyNot.Status.FREE : WhyNot.Status.COSTS);
    assertThat(merit.applyAsInt(point)).as(about).isEqualTo(reached);
    if (seed % 5 != 0) {
      assertThat(with).as(about).contains(point);
    }
    if (model.merit != null) {
      assertThat(requireNonNull(found.best()).standing().objective())
          .as(about)
          .isEqualTo(BigFraction.of(model.direction * best));
      assertThat(requireNonNull(found.objective()).standing().objective())
          .as(about)
          .isEqualTo(BigFraction.of(model.direction * reached));
    }
  }

  private static boolean holds(List<Statement> statements, Point point) {
    return statements.stream().allMatch(one -> one.holds(point));
  }

  private static Map<String, BigFraction> misses(RandomText model, Point point) {
    Map<String, BigFraction> misses = new TreeMap<>();
    for (Statement statement : model.statements) {
      statement
          .cases()
          .forEach(
              (i, measure) -> {
                BigFraction by = measure.at(point);
                if (by != null) {
                  misses.put(statement.name() + (i == 0 ? "" : " i = " + i), by);
                }
              });
    }
    return misses;
  }

  private static BigFraction total(RandomText model, Point point) {
    return misses(model, point).values().stream().reduce(BigFraction.ZERO, BigFraction::add);
  }

  private static Map<String, BigFraction> reported(RepairPlan plan) {
    return plan.relaxed().stream()
        .collect(
            Collectors.toMap(
                one ->
                    (one.place().statement().label()
                            + " "
                            + ValueText.bindings(one.place().bindings()))
                        .strip(),
                RepairPlan.Relaxed::by));
  }

  private static List<String> members(@Nullable Findings conflict) {
    return requireNonNull(requireNonNull(conflict).core()).constraints().stream()
        .map(
            one ->
                requireNonNullElse(((Place.OfConstraint) one.origin()).statement().label(), "wish"))
        .toList();
  }
}
