package org.setm.engine.plan;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOperator;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.Method;
import org.setm.engine.search.ObjectiveBounds;
import org.setm.engine.search.Problem;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomMatrix;
import org.setm.engine.testing.Seeds;

class DecompositionTest {
  private static final SearchOptions OPTIONS =
      SearchOptions.FIRST.onOneThread().using(Set.of(Method.SAT, Method.LOCAL_SEARCH));

  @Test
  void partsThatAreSolvedApartAgreeWithBruteForce() {
    Map<String, Integer> seen = new HashMap<>();
    Seeds.each(
        120,
        seed -> {
          Model small = RandomMatrix.sideBySide(seed, 2, 2);
          List<Variable> variables = small.variables();
          if (variables.size() > 6) {
            return;
          }
          Terms terms = Terms.beside(small);
          Assignment some = BruteForce.assignments(small, Map.of()).get(1);
          // A fixed variable belongs to no part, and is lent to those that mention it.
          Model model =
              seed % 3 == 0
                  ? small.with(new Constraint(terms.hasValue(variables.get(0), some), ANYWHERE))
                  : small;
          Reduction reduction = Reduction.of(model, Budget.unlimited());
          // With the declared bounds, parts that have no solution get as far as the search.
          Problem problem =
              Race.problem(
                  model,
                  reduction.conflict() == null ? reduction : Reduction.ofDeclarations(model),
                  OPTIONS);
          Components.of(model, problem.bounds())
              .ifPresent(parts -> seen.merge(check(problem, parts), 1, Integer::sum));
        });
    assertThat(seen).hasSize(3).allSatisfy((status, count) -> assertThat(count).isGreaterThan(4));
  }

  @Test
  void manyKnapsacksReachTheSumOfTheirOptima() {
    Random random = new Random(1);
    Terms terms = new Terms();
    Arithmetic math = terms.arithmetic();
    List<Constraint> constraints = new ArrayList<>();
    List<Summand> profits = new ArrayList<>();
    long expected = 0;
    for (int sack = 0; sack < 60; sack++) {
      List<Summand> load = new ArrayList<>();
      long[] best = new long[31];
      for (int item = 0; item < 6; item++) {
        IntTerm taken = math.indicator(terms.boolVariable(ANYWHERE));
        int weight = 5 + random.nextInt(12);
        int profit = 1 + random.nextInt(50);
        load.add(new Summand(weight, taken));
        profits.add(new Summand(profit, taken));
        for (int room = 30; room >= weight; room--) {
          best[room] = Math.max(best[room], best[room - weight] + profit);
        }
      }
      expected += best[30];
      constraints.add(
          new Constraint(
              terms.comparisons().within(math.sum(load, 0), IntSet.atMost(30)), ANYWHERE));
    }
    Objective goal = new Objective(math.sum(profits, 0), math.constant(1), End.GREATEST, ANYWHERE);
    List<String> notes = new ArrayList<>();
    Outcome outcome =
        Planner.run(
            new Model(terms.variables(), constraints, goal),
            SearchOptions.FIRST,
            Budget.unlimited(),
            new SearchListener() {
              @Override
              public void found(Assignment solution) {}

              @Override
              public void noted(String sentence) {
                notes.add(sentence);
              }
            });
    BigFraction optimum = BigFraction.of(expected);
    assertThat(outcome.standing()).isEqualTo(new ObjectiveBounds(optimum, optimum, true));
    assertThat(notes)
        .contains("the model has 60 independent parts")
        .doesNotContain("cp-sat starts");
  }

  @Test
  void aHardPartDoesNotHideThatAnotherHasNoSolution() {
    Terms terms = new Terms();
    IntSet wide = IntSet.range(2, 3_000_000_000L);
    IntTerm product =
        terms
            .arithmetic()
            .apply(
                IntOperator.TIMES,
                terms.intVariable(wide, ANYWHERE),
                terms.intVariable(wide, ANYWHERE));
    List<BoolTerm> conditions = new ArrayList<>();
    conditions.add(terms.comparisons().within(product, IntSet.of((1L << 61) - 1)));
    List<BoolTerm> ring = Stream.generate(() -> terms.boolVariable(ANYWHERE)).limit(601).toList();
    for (int i = 0; i < ring.size(); i++) {
      conditions.add(terms.logic().iff(ring.get(i), ring.get((i + 1) % ring.size())).not());
    }
    Model model =
        new Model(
            terms.variables(),
            conditions.stream().map(one -> new Constraint(one, ANYWHERE)).toList());
    assertThat(Planner.run(model, OPTIONS, Budget.unlimited(), solution -> {}).status())
        .isEqualTo(Outcome.Status.UNSATISFIABLE);
  }

  private static String check(Problem problem, Components parts) {
    Model model = problem.model();
    Set<Assignment> solutions = BruteForce.solutions(model, Map.of());
    List<ObjectiveBounds> standings = new ArrayList<>();
    Journal journal = new Journal(solution -> {});
    Race race =
        Decomposition.apart(
            problem,
            parts,
            solutions.size() % 3 == 1 && model.goal().isPresent()
                ? solutions.iterator().next()
                : null,
            Budget.unlimited(),
            journal,
            (standing, better) -> standings.add(standing));
    assertThat(journal.warnings()).isEmpty();
    assertThat(race.exhausted()).isEqualTo(solutions.isEmpty() || model.goal().isPresent());
    if (solutions.isEmpty()) {
      assertThat(race.solution()).isNull();
      return "refuted";
    }
    assertThat(solutions).contains(race.solution());
    Objective goal = model.objective().orElse(null);
    if (goal == null) {
      return "solved";
    }
    Function<Assignment, BigFraction> value =
        one -> Ranking.valueOf(goal, new Evaluation(model.terms(), one));
    BigFraction best = value.apply(requireNonNull(race.solution()));
    assertThat(solutions).noneMatch(one -> Ranking.beats(goal, value.apply(one), best));
    assertThat(standings)
        .contains(new ObjectiveBounds(best, best, true))
        .noneMatch(one -> one.bound() != null && Ranking.beats(goal, best, one.bound()));
    return "optimised";
  }
}
