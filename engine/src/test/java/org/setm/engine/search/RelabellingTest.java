package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.symmetry.RelabellingEngine;
import org.setm.engine.structure.BareDesign;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomDesign;
import org.setm.engine.testing.Seeds;

class RelabellingTest {
  /** The engine does not end by itself, so it gets this much work. */
  private static final long WORK = 60_000;

  @Test
  void itSolvesAndRefutesOnlyAsBruteForceDoes() {
    Map<String, Integer> seen = new HashMap<>();
    Seeds.each(
        100,
        seed -> {
          Model model = RandomDesign.withSideConstraints(seed);
          Problem problem =
              new Problem(
                  model,
                  Reduction.ofDeclarations(model),
                  model.goal().isPresent() ? Question.BEST : Question.ONE,
                  SearchOptions.FIRST);
          BareDesign bare = problem.bareDesign().orElse(null);
          if (bare == null) {
            return;
          }
          Set<Assignment> solutions = BruteForce.ofDeclaredSizes(model);
          assertThat(solutions).allMatch(one -> Verdict.on(bare.model(), one).isSolution());
          Incumbent incumbent = run(problem);
          assertThat(solutions).containsAll(incumbent.best().stream().toList());
          if (incumbent.best().isEmpty() && incumbent.isExhausted()) {
            assertThat(solutions).isEmpty();
            seen.merge("refuted", 1, Integer::sum);
          } else if (!solutions.isEmpty()) {
            seen.merge(incumbent.best().isPresent() ? "solved" : "missed", 1, Integer::sum);
          }
        });
    assertThat(seen.get("refuted")).isGreaterThan(4);
    assertThat(seen.get("solved")).isGreaterThan(10 + seen.getOrDefault("missed", 0));
  }

  private static Incumbent run(Problem problem) {
    Budget budget = Budget.unlimited();
    Incumbent incumbent = new Incumbent(problem, budget, new Incumbent.Observer() {});
    AtomicLong left = new AtomicLong(WORK);
    Budget metered =
        budget.metered(
            work -> {
              if (left.addAndGet(-work) < 0) {
                budget.cancel();
              }
            });
    try {
      ((Proposal.InProcess) new RelabellingEngine().consider(problem, budget))
          .workers()
          .get(0)
          .run(incumbent.seenBy(Method.RELABELLING), metered);
    } catch (StoppedException | EngineException ended) {
      // What it has found is in the incumbent.
    }
    return incumbent;
  }
}
