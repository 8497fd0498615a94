package org.setm.engine.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.PartialAssignment;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Outcome;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.RandomPlan;
import org.setm.engine.testing.Seeds;

/** Least changes, and searches from a plan, against brute force. */
class ReplannerTest {
  @Test
  void listsTheBestOfTheNearestSolutions() {
    Seeds.each(
        500,
        seed -> {
          Model model = model(seed);
          PartialAssignment plan = plan(model, new Random(seed));
          Set<Assignment> all = BruteForce.solutions(model, Map.of());
          long least = all.stream().mapToLong(one -> distance(plan, one)).min().orElse(0);
          List<Assignment> nearest =
              all.stream().filter(one -> distance(plan, one) == least).toList();
          List<Assignment> best =
              nearest.stream()
                  .filter(one -> nearest.stream().noneMatch(other -> beats(model, other, one)))
                  .limit(nearest.size() > 200 ? 0 : Long.MAX_VALUE)
                  .toList();
          boolean isListed = nearest.size() <= 200 && seed % 3 > 0;
          List<Assignment> found = new ArrayList<>();
          Replanner.Result result =
              Replanner.near(
                  model,
                  plan,
                  null,
                  options(isListed ? Long.MAX_VALUE : 1, seed),
                  Budget.unlimited(),
                  found::add,
                  (solution, slack) ->
                      assertThat(least)
                          .isBetween(distance(plan, solution) - slack, distance(plan, solution)));
          if (all.isEmpty()) {
            assertThat(result.outcome().status()).isEqualTo(Outcome.Status.UNSATISFIABLE);
          } else {
            assertThat(result.nearest()).isTrue();
            assertThat(found).isNotEmpty().isSubsetOf(nearest);
            assertThat(nearest).noneMatch(other -> beats(model, other, found.get(0)));
          }
          if (isListed) {
            assertThat(found).containsExactlyInAnyOrderElementsOf(best);
          }
        });
  }

  @Test
  void keepsASolutionThatItStartsFromEvenWithNoTime() {
    Seeds.each(
        200,
        seed -> {
          Model model = model(seed);
          BruteForce.solutions(model, Map.of()).stream()
              .findFirst()
              .filter(start -> !model.variables().isEmpty())
              .ifPresent(
                  start -> {
                    List<Assignment> found = new ArrayList<>();
                    Replanner.from(
                        model,
                        new PartialAssignment(model.variables(), start),
                        options(1, seed),
                        Budget.ofSeconds(0),
                        found::add);
                    assertThat(found).containsExactly(start);
                  });
        });
  }

  @Test
  void reachesTheOptimumFromAnyPlan() {
    Seeds.each(
        200,
        seed -> {
          Model model = model(seed);
          Set<Assignment> all = BruteForce.solutions(model, Map.of());
          List<Assignment> found = new ArrayList<>();
          Replanner.from(
              model,
              plan(model, new Random(seed)),
              options(1, seed),
              Budget.unlimited(),
              found::add);
          assertThat(found).hasSize(Math.min(1, all.size())).allMatch(all::contains);
          assertThat(all).noneMatch(other -> beats(model, other, found.get(0)));
        });
  }

  @Test
  void freesTheNeighboursOfWhatIsBrokenFirst() {
    Terms terms = new Terms();
    List<IntTerm> chain =
        Stream.generate(() -> terms.intVariable(IntSet.range(0, 99), RandomModel.ANYWHERE))
            .limit(50)
            .toList();
    Model model =
        new Model(
            terms.variables(),
            IntStream.range(1, 50)
                .mapToObj(i -> terms.comparisons().less(chain.get(i - 1), chain.get(i)))
                .map(order -> new Constraint(order, RandomModel.ANYWHERE))
                .toList());
    Assignment values = model.newAssignment();
    IntStream.range(0, 50).forEach(i -> values.put(i, i > 30 ? i - 1 : i));
    PartialAssignment kept =
        new Neighbourhoods(model, new PartialAssignment(model.variables(), values)).beyond(4);
    assertThat(model.variables().stream().filter(one -> !kept.given().contains(one)))
        .extracting(Variable::index)
        .containsExactly(29, 30, 31, 32);
  }

  private static Model model(long seed) {
    RandomModel random = new RandomModel(seed, false);
    return seed % 8 == 0
        ? RandomPlan.of(seed)
        : seed % 2 == 0 ? random.model() : random.withObjective();
  }

  private static SearchOptions options(long limit, long seed) {
    return new SearchOptions(limit, true, true, 1, seed, CoverBound.LAGRANGIAN);
  }

  /** It lacks some variables, and some of its values are out of their bounds. */
  private static PartialAssignment plan(Model model, Random random) {
    Assignment values = model.newAssignment();
    for (Variable variable : model.variables()) {
      if (variable.term() instanceof SetTerm set) {
        long[] members = set.extent().union(IntSet.of(77)).toArray();
        values.put(
            variable.index(),
            IntSet.of(
                Arrays.stream(members)
                    .filter(one -> random.nextInt(one == 77 ? 9 : 2) == 0)
                    .toArray()));
      } else if (variable.term() instanceof IntTerm number) {
        IntSet domain = number.extent();
        values.put(
            variable.index(),
            random.nextInt(9) == 0 ? domain.max() + 1 : domain.nth(random.nextLong(domain.size())));
      } else {
        values.put(variable.index(), random.nextInt(2));
      }
    }
    return new PartialAssignment(
        model.variables().stream().filter(one -> random.nextInt(6) > 0).toList(), values);
  }

  private static long distance(PartialAssignment plan, Assignment solution) {
    long changes = 0;
    for (Variable variable : plan.given()) {
      IntSet was = plan.values().set(variable.index());
      IntSet is = solution.set(variable.index());
      changes += was.minus(is).size() + is.minus(was).size();
      changes +=
          plan.values().number(variable.index()) == solution.number(variable.index()) ? 0 : 1;
    }
    return changes;
  }

  private static boolean beats(Model model, Assignment first, Assignment second) {
    return model
        .objective()
        .map(
            goal ->
                value(goal, first).subtract(value(goal, second)).signum()
                    == (goal.best() == End.LEAST ? -1 : 1))
        .orElse(false);
  }

  private static BigFraction value(Objective goal, Assignment solution) {
    Evaluation values = new Evaluation(Term.closure(goal.terms()), solution);
    return BigFraction.of(values.of(goal.numerator()), values.of(goal.denominator()));
  }
}
