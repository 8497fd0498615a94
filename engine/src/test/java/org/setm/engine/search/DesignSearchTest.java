package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.local.OrbitAnnealing;
import org.setm.engine.local.TabuSearch;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.plan.Planner;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Conflict;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.search.sat.SatEngine;
import org.setm.engine.search.session.DesignSession;
import org.setm.engine.search.symmetry.SymmetryEngine;
import org.setm.engine.structure.CandidateGroup;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Group;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomDesign;
import org.setm.engine.testing.Seeds;

class DesignSearchTest {
  @Test
  void eachMethodAloneAgreesWithBruteForce() {
    Map<String, Integer> seen = new HashMap<>();
    Seeds.each(
        300,
        seed -> {
          Model model = RandomDesign.of(seed);
          Set<Assignment> solutions = BruteForce.solutions(model, declaredSizes(model));
          List<Assignment> listed = new ArrayList<>();
          assertThat(
                  Planner.run(model, SearchOptions.ALL, Budget.unlimited(), listed::add).complete())
              .isTrue();
          assertThat(listed).hasSameSizeAs(solutions);
          assertThat(new HashSet<>(listed)).isEqualTo(solutions);

          Conflict conflict = Reduction.of(model, Budget.unlimited()).conflict();
          if (conflict != null) {
            seen.merge(conflict.wanted().reason().rule().name(), 1, Integer::sum);
          }
          // With the declared bounds, designs that have no solution get as far as the search.
          Reduction reduction =
              conflict == null
                  ? Reduction.of(model, Budget.unlimited())
                  : Reduction.ofDeclarations(model);
          Bounds bounds = reduction.bounds();
          if (model.variables().stream()
              .anyMatch(one -> bounds.isFixed(one.term()) && conflict != null)) {
            return;
          }
          Problem problem = new Problem(model, reduction, Question.ONE, SearchOptions.FIRST);
          problem.design().ifPresent(design -> check(problem, design, solutions, seen));
        });
    assertThat(
            List.of(
                "PAIRS",
                "refuted",
                "solved",
                "symmetric",
                "annealed",
                "walked",
                "walked under a shift"))
        .allSatisfy(kind -> assertThat(seen.getOrDefault(kind, 0)).as(kind).isGreaterThan(4));
  }

  @Test
  void oneThreadRepeatsExactly() {
    Seeds.each(
        40,
        seed -> {
          List<Assignment> twice = new ArrayList<>();
          SearchOptions options = new SearchOptions(1, true, false, 1, seed, CoverBound.LAGRANGIAN);
          Planner.run(RandomDesign.of(seed), options, Budget.unlimited(), twice::add);
          Planner.run(RandomDesign.of(seed), options, Budget.unlimited(), twice::add);
          assertThat(twice.stream().distinct().count()).isEqualTo(twice.size() / 2);
        });
  }

  private static Incumbent run(Engine engine, Problem problem) {
    Budget budget = Budget.unlimited();
    Incumbent incumbent = new Incumbent(problem, Budget.unlimited(), new Incumbent.Observer() {});
    ((Proposal.InProcess) engine.consider(problem, budget))
        .workers()
        .get(0)
        .run(incumbent.seenBy(engine.name()), budget);
    return incumbent;
  }

  private static void check(
      Problem problem, Design design, Set<Assignment> solutions, Map<String, Integer> seen) {
    Incumbent decided = run(new SatEngine(), problem);
    assertThat(solutions).containsAll(decided.best().stream().toList());
    assertThat(decided.isExhausted()).isEqualTo(solutions.isEmpty());
    assertThat(decided.isClosed()).isTrue();
    seen.merge(solutions.isEmpty() ? "refuted" : "solved", 1, Integer::sum);

    run(new SymmetryEngine(), problem)
        .best()
        .ifPresent(
            answer -> {
              assertThat(solutions).contains(answer);
              seen.merge("symmetric", 1, Integer::sum);
            });

    List<Group> groups = new ArrayList<>(List.of(Group.trivial(design)));
    CandidateGroup.allOf(Grid.of(design)).forEach(one -> one.group().ifPresent(groups::add));
    for (Group shift : groups) {
      List<Assignment> kept =
          solutions.stream().filter(one -> images(one, shift, design).equals(Set.of(one))).toList();
      assertThat(solutions).allMatch(one -> solutions.containsAll(images(one, shift, design)));
      assertThat(
              new DesignSession(design, shift, Budget.unlimited())
                  .attempt(Long.MAX_VALUE, Budget.unlimited()))
          .isEqualTo(kept.isEmpty() ? SatSolver.Answer.NO : SatSolver.Answer.YES);
      if (OrbitAnnealing.suits(design)) {
        Optional<OrbitAnnealing> annealing = OrbitAnnealing.of(design, shift, new Random(1));
        assertThat(annealing.isPresent() || kept.isEmpty()).isTrue();
        annealing
            .flatMap(one -> one.walk(20_000, Budget.unlimited()))
            .ifPresent(
                values -> {
                  assertThat(kept).contains(values);
                  seen.merge("annealed", 1, Integer::sum);
                });
      }
      TabuSearch.of(design, shift, new Random(1))
          .flatMap(tabu -> tabu.walk(3000, Budget.unlimited()))
          .ifPresent(
              values -> {
                assertThat(kept).contains(values);
                seen.merge(shift.order() == 1 ? "walked" : "walked under a shift", 1, Integer::sum);
              });
    }
  }

  private static Set<Assignment> images(Assignment values, Group group, Design design) {
    return IntStream.range(0, group.order())
        .mapToObj(
            g ->
                design.assignment(
                    (block, element) ->
                        values
                            .set(group.blocks[g][block])
                            .contains(design.elements().get(group.elements[g][element]))))
        .collect(Collectors.toSet());
  }

  private static Map<Integer, IntSet> declaredSizes(Model model) {
    Bounds declared = Reduction.ofDeclarations(model).bounds();
    return model.variables().stream()
        .collect(
            Collectors.toMap(
                Variable::index,
                one ->
                    IntSet.range(
                        declared.minSize((SetTerm) one.term()),
                        declared.maxSize((SetTerm) one.term()))));
  }
}
