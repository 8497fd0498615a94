package org.setm.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.Goal;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.WeightedSum;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomCover;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

/** Lexicographic optimisation, and sums with weights of any size, against brute force. */
class PrioritiesTest {
  @Test
  void theBestSolutionsAndEachBoundAreThoseOfBruteForce() {
    AtomicInteger wide = new AtomicInteger();
    Seeds.each(
        400,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          Model model = random.withPriorities();
          Watch watch = new Watch(model, random.solutions());
          SearchOptions options =
              new SearchOptions(Long.MAX_VALUE, seed % 4 > 0, true, 1, seed, CoverBound.LAGRANGIAN);

          Outcome outcome = Planner.run(model, options, Budget.unlimited(), watch);

          assertThat(outcome.complete()).isTrue();
          assertThat(watch.found).containsExactlyInAnyOrderElementsOf(watch.optima);
          assertThat(outcome.status())
              .isEqualTo(
                  watch.optima.isEmpty() ? Outcome.Status.UNSATISFIABLE : Outcome.Status.OPTIMAL);
          if (!watch.optima.isEmpty()
              && levelsOf(model).stream().anyMatch(Goal.WideSum.class::isInstance)) {
            wide.incrementAndGet();
          }
        });
    assertThat(wide).hasValueGreaterThan(50);
  }

  /** An engine may decline a level, but what it calls optimal is so. */
  @ParameterizedTest
  @EnumSource(names = {"SAT", "BRANCH_AND_BOUND"})
  void anEngineAloneAgrees(Method engine) {
    AtomicInteger proved = new AtomicInteger();
    Seeds.each(
        150,
        seed -> {
          Model model = withWishes(new RandomCover(seed).minimising(), new Random(seed * 7919));
          Watch watch = new Watch(model, BruteForce.solutions(model, Map.of()));
          try {
            SearchOptions options = SearchOptions.FIRST.using(Set.of(engine));
            Outcome outcome = Planner.run(model, options, Budget.unlimited(), watch);
            if (outcome.status() == Outcome.Status.OPTIMAL) {
              assertThat(watch.found).singleElement().isIn(watch.optima);
              proved.incrementAndGet();
            }
          } catch (NoEngineException declined) {
            assertThat(engine).isNotEqualTo(Method.SAT);
          }
        });
    assertThat(proved).hasValueGreaterThan(30);
  }

  @Test
  void aStartIsKeptOrBeatenHoweverSoonTheSearchStops() {
    Seeds.each(
        300,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          Model model = random.withPriorities();
          List<Assignment> solutions = List.copyOf(random.solutions());
          if (solutions.isEmpty()) {
            return;
          }
          Assignment start = solutions.get((int) (seed % solutions.size()));
          Watch watch = new Watch(model, random.solutions());
          Budget budget = Budget.unlimited();
          watch.onBetter = seed % 2 == 0 ? better -> budget.cancel() : better -> {};

          Planner.run(model, SearchOptions.FIRST, start, budget, watch);

          assertThat(watch.found)
              .singleElement()
              .isIn(seed % 2 == 0 ? List.of(start) : watch.optima);
        });
  }

  @Test
  void aRealGoalKeepsItsStartAndRanksWithOthers() {
    Terms terms = new Terms();
    IntTerm n = terms.intVariable(IntSet.range(0, 5), ANYWHERE);
    Goal half =
        new Goal.OfReal(
            terms
                .reals()
                .of(
                    LinearForm.of(
                            terms
                                .reals()
                                .of(
                                    terms
                                        .arithmetic()
                                        .apply(IntOperator.DIV, n, terms.arithmetic().constant(2))))
                        .times(BigFraction.of(1, 3))),
            End.GREATEST,
            ANYWHERE);
    Model model = new Model(terms.variables(), List.of(), half);
    Assignment start = model.newAssignment();
    start.put(0, 5);
    List<Assignment> found = new ArrayList<>();

    Planner.run(model, SearchOptions.FIRST, start, Budget.unlimited(), found::add);
    Model ranked = model.aimingAt(Goal.ranked(List.of(half, least(n, terms))));
    Planner.run(ranked, SearchOptions.FIRST, start, Budget.unlimited(), found::add);

    assertThat(found).extracting(one -> one.number(0)).containsExactly(5L, 4L);
  }

  /** The local search proves nothing, and no time limit is set: the test ends when all is right. */
  @Test
  @Timeout(120)
  void aLevelThatIsNeverProvedDoesNotStarveTheNext() {
    Terms terms = new Terms();
    Arithmetic math = terms.arithmetic();
    List<IntTerm> x =
        Stream.generate(() -> terms.intVariable(IntSet.range(0, 1), ANYWHERE)).limit(9).toList();
    List<Summand> clashes = new ArrayList<>();
    List<Summand> binary = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      BoolTerm same = terms.comparisons().equal(x.get(i), x.get((i + 1) % x.size()));
      clashes.add(new Summand(1, math.indicator(same)));
      binary.add(new Summand(1L << i, x.get(i)));
    }
    Goal goal =
        Goal.ranked(List.of(least(math.sum(clashes, 0), terms), least(math.sum(binary, 0), terms)));
    Model model = new Model(terms.variables(), List.of(), goal);
    Watch watch = new Watch(model, BruteForce.solutions(model, Map.of()));
    Budget budget = Budget.unlimited();
    watch.onBetter =
        better -> {
          if (watch.optima.contains(better)) {
            budget.cancel();
          }
        };

    Outcome outcome =
        Planner.run(model, SearchOptions.FIRST.using(Set.of(Method.LOCAL_SEARCH)), budget, watch);

    assertThat(watch.found).isEqualTo(watch.optima);
    assertThat(outcome.standing().levels().get(0).proved()).isFalse();
  }

  private static Goal least(IntTerm value, Terms terms) {
    return new Objective(value, terms.arithmetic().constant(1), End.LEAST, ANYWHERE);
  }

  /** Puts a level of wishes, with round weights of any size, before or after the model's goal. */
  private static Model withWishes(Model model, Random random) {
    Terms terms = Terms.beside(model);
    WeightedSum wishes = new WeightedSum();
    for (Term term : model.terms()) {
      if (term instanceof BoolTerm condition && random.nextBoolean()) {
        wishes.add(
            BigFraction.of(BigInteger.TEN.pow(20 * random.nextInt(2))).multiply(random.nextInt(4)),
            terms.arithmetic().indicator(condition.is(random.nextBoolean())));
      }
    }
    List<Goal> levels = new ArrayList<>(model.goal().stream().toList());
    levels.add(random.nextInt(levels.size() + 1), wishes.asGoal(terms, End.LEAST, ANYWHERE));
    return model.aimingAt(Goal.ranked(levels));
  }

  private static List<Goal> levelsOf(Model model) {
    return model.goal().orElseThrow().levels();
  }

  /** Checks each step of a search against all the solutions. */
  private static final class Watch implements SearchListener {
    final List<Assignment> found = new ArrayList<>();
    final List<Assignment> optima;
    Consumer<Assignment> onBetter = better -> {};
    private final Model model;
    private List<BigFraction> last = List.of();

    Watch(Model model, Set<Assignment> solutions) {
      this.model = model;
      Map<Assignment, List<BigFraction>> all = new HashMap<>();
      solutions.forEach(one -> all.put(one, values(one)));
      List<BigFraction> best = all.values().stream().min(this::compare).orElse(List.of());
      optima = solutions.stream().filter(one -> compare(all.get(one), best) == 0).toList();
    }

    @Override
    public void found(Assignment solution) {
      assertThat(values(solution)).isEqualTo(last);
      found.add(solution);
    }

    @Override
    public void progressed(ObjectiveBounds standing, Assignment better) {
      if (better != null) {
        assertThat(last.isEmpty() || compare(values(better), last) < 0).isTrue();
        last = values(better);
        assertThat(standing.levels()).extracting(ObjectiveBounds::objective).isEqualTo(last);
        onBetter.accept(better);
      }
      if (!optima.isEmpty()) {
        List<BigFraction> bound =
            standing.levels().stream()
                .map(ObjectiveBounds::bound)
                .takeWhile(Objects::nonNull)
                .toList();
        assertThat(compare(bound, values(optima.get(0)))).isNotPositive();
      }
    }

    private List<BigFraction> values(Assignment solution) {
      Evaluation values = new Evaluation(model.terms(), solution);
      return levelsOf(model).stream().map(level -> Ranking.valueOf(level, values)).toList();
    }

    private int compare(List<BigFraction> one, List<BigFraction> other) {
      for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
        int sign = one.get(i).subtract(other.get(i)).signum();
        if (sign != 0) {
          return levelsOf(model).get(i).best() == End.LEAST ? sign : -sign;
        }
      }
      return 0;
    }
  }
}
