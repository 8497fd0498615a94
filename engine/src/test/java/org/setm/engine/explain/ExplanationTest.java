package org.setm.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

/** Conflicts, proofs and searched bounds against brute force. */
class ExplanationTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aConflictHasNoSolutionAndGainsOneWhenAnyMemberIsDropped(boolean reduced) {
    AtomicInteger several = new AtomicInteger();
    Seeds.each(
        1200,
        seed -> {
          Model model = RandomModel.crowded(seed);
          List<Set<Constraint>> broken =
              BruteForce.assignments(model, Map.of()).stream()
                  .map(values -> Verdict.on(model, values))
                  .filter(verdict -> verdict.outOfBounds().isEmpty())
                  .map(verdict -> Set.copyOf(verdict.broken()))
                  .toList();
          Predicate<List<Constraint>> solvable =
              part -> broken.stream().anyMatch(one -> Collections.disjoint(one, part));
          if (!solvable.test(model.constraints())) {
            Core core =
                CoreSearch.shrink(
                    model,
                    reduced
                        ? Reduction.of(model, Budget.unlimited())
                        : Reduction.ofDeclarations(model),
                    Budget.unlimited());
            assertThat(core.minimal()).isTrue();
            assertThat(core.constraints()).isSubsetOf(model.constraints());
            assertThat(solvable.test(core.constraints())).isFalse();
            for (int i = 0; i < core.constraints().size(); i++) {
              List<Constraint> rest = new ArrayList<>(core.constraints());
              rest.remove(i);
              assertThat(solvable.test(rest)).isTrue();
            }
            several.addAndGet(core.constraints().size() > 2 ? 1 : 0);
          }
        });
    assertThat(several).hasValueGreaterThan(20);
  }

  @Test
  void aConflictThatTheBudgetCutShortSaysSoAndIsStillOne() {
    Terms terms = new Terms();
    BoolTerm a = terms.boolVariable(RandomModel.ANYWHERE);
    BoolTerm b = terms.boolVariable(RandomModel.ANYWHERE);
    Model model =
        new Model(
            terms.variables(),
            Stream.of(a, b, a.not())
                .map(one -> new Constraint(one, RandomModel.ANYWHERE))
                .toList());
    Core core =
        CoreSearch.shrink(model, Reduction.of(model, Budget.unlimited()), Budget.ofSeconds(0));
    assertThat(core.minimal()).isFalse();
    assertThat(core.constraints()).extracting(Constraint::condition).contains(a, a.not());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void searchedBoundsAreThoseOfTheSolutions(boolean wide) {
    AtomicInteger tightened = new AtomicInteger();
    Seeds.each(
        wide ? 300 : 1500,
        seed -> {
          RandomModel random = new RandomModel(seed, wide);
          Model model = random.model();
          Set<Assignment> solutions = random.solutions();
          Reduction reduction =
              seed % 2 == 0
                  ? Reduction.of(model, Budget.unlimited())
                  : Reduction.ofDeclarations(model);
          if (reduction.conflict() != null) {
            return;
          }
          Optional<Assignment> first = Planner.first(model, reduction, Budget.unlimited());
          assertThat(first.isPresent()).isEqualTo(!solutions.isEmpty());
          if (solutions.isEmpty()) {
            return;
          }
          Backbone survey = new Backbone(model, reduction, first.orElseThrow(), Budget.unlimited());
          assertThat(survey.isUnique(Budget.unlimited())).isEqualTo(solutions.size() == 1);
          survey.tighten(Budget.unlimited());
          Backbone.Result result = survey.result();
          for (Variable variable : model.variables()) {
            assertThat(
                    result.exact().get(variable.index())
                        || (wide && variable.term() instanceof IntTerm))
                .isTrue();
            assertBounds(variable, result, solutions);
            tightened.addAndGet(result.bounds().beyond(reduction.bounds(), variable.term()).size());
          }
        });
    assertThat(tightened).hasValueGreaterThan(50);
  }

  @Test
  void aClaimHasACounterexampleExactlyIfSomeSolutionBreaksIt() {
    Seeds.each(
        1000,
        seed -> {
          Model whole = new RandomModel(seed, false).model();
          Constraint claim = whole.constraints().get(0);
          Model model =
              new Model(
                  whole.variables(), whole.constraints().subList(1, whole.constraints().size()));
          Set<Assignment> breaking = BruteForce.solutions(model, Map.of());
          breaking.removeAll(BruteForce.solutions(whole, Map.of()));
          Optional<Assignment> found = Entailment.counterexample(model, claim, Budget.unlimited());
          assertThat(found.map(breaking::contains).orElse(breaking.isEmpty())).isTrue();

          Model bare = new Model(whole.variables(), List.of());
          assertThat(Entailment.byDeclarations(whole, claim, Budget.unlimited()))
              .isEqualTo(
                  BruteForce.solutions(bare, Map.of())
                      .equals(BruteForce.solutions(bare.with(claim), Map.of())));
        });
  }

  private static void assertBounds(
      Variable variable, Backbone.Result result, Set<Assignment> solutions) {
    Bounds bounds = result.bounds();
    if (variable.term() instanceof SetTerm set) {
      List<IntSet> values = solutions.stream().map(one -> one.set(variable.index())).toList();
      assertThat(bounds.of(set))
          .isEqualTo(
              new SetBounds(
                  values.stream().reduce(IntSet.ALL, IntSet::inter),
                  IntSet.unionOf(values),
                  values.stream().mapToLong(IntSet::size).min().orElseThrow(),
                  values.stream().mapToLong(IntSet::size).max().orElseThrow()));
      return;
    }
    IntSet values =
        IntSet.of(solutions.stream().mapToLong(one -> one.number(variable.index())).toArray());
    if (variable.term() instanceof IntTerm number) {
      assertThat(bounds.domain(number).hull()).isEqualTo(values.hull());
      assertThat(bounds.domain(number).containsAll(values)).isTrue();
      assertThat(!result.exact().get(variable.index()) || bounds.domain(number).equals(values))
          .isTrue();
    } else {
      assertThat(bounds.isTrue((BoolTerm) variable.term())).isEqualTo(!values.contains(0));
      assertThat(bounds.isFalse((BoolTerm) variable.term())).isEqualTo(!values.contains(1));
    }
  }
}
