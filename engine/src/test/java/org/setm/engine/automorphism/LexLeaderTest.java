package org.setm.engine.automorphism;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomDesign;
import org.setm.engine.testing.RandomMatrix;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.Seeds;

class LexLeaderTest {
  @Test
  void everyOrbitOfSolutionsKeepsOne() {
    AtomicInteger thinned = new AtomicInteger();
    Seeds.each(
        500,
        seed -> {
          Model model = RandomMatrix.of(seed);
          thinned.addAndGet(check(model, BruteForce.solutions(model, Map.of())) ? 1 : 0);
        });
    assertThat(thinned).hasValueGreaterThan(200);
  }

  @Test
  void noOperatorIsTakenForMoreSymmetricThanItIs() {
    AtomicInteger thinned = new AtomicInteger();
    Seeds.each(
        150,
        seed -> {
          RandomModel random = new RandomModel(seed, false);
          Model model = seed % 2 == 0 ? random.model() : random.withObjective();
          thinned.addAndGet(check(model, random.solutions()) ? 1 : 0);
        });
    assertThat(thinned).hasValueGreaterThan(20);
  }

  @Test
  void designsKeepOneOfEachOrbitToo() {
    AtomicInteger thinned = new AtomicInteger();
    Seeds.each(
        60,
        seed -> {
          Model model = RandomDesign.of(seed);
          thinned.addAndGet(check(model, BruteForce.ofDeclaredSizes(model)) ? 1 : 0);
        });
    assertThat(thinned).hasValueGreaterThan(10);
  }

  /** Returns whether some solutions are dropped. */
  private static boolean check(Model model, Set<Assignment> solutions) {
    Budget budget = Budget.unlimited();
    Model broken = LexLeader.of(model, budget);
    ModelGraph graph = new ModelGraph(model, budget);
    List<Map<Integer, Integer>> exchanges =
        Exchanges.of(graph.dag, graph.points(LexLeader.order(model)), budget);
    Set<Assignment> reached = new HashSet<>(solutions);
    reached.removeIf(one -> !Verdict.on(broken, one).isSolution());
    int kept = reached.size();
    Queue<Assignment> pending = new ArrayDeque<>(reached);
    for (Assignment next = pending.poll(); next != null; next = pending.poll()) {
      for (Map<Integer, Integer> exchange : exchanges) {
        Assignment image = image(next, exchange, model, graph);
        if (reached.add(image)) {
          assertThat(goalIn(image, model)).isEqualTo(goalIn(next, model));
          pending.add(image);
        }
      }
    }
    assertThat(reached.equals(solutions)).isTrue();
    return kept < solutions.size();
  }

  private static List<Long> goalIn(Assignment values, Model model) {
    Evaluation evaluation = new Evaluation(model.terms(), values);
    return model.objectiveTerms().stream().map(term -> evaluation.of((IntTerm) term)).toList();
  }

  private static Assignment image(
      Assignment values, Map<Integer, Integer> exchange, Model model, ModelGraph graph) {
    Assignment image = model.newAssignment();
    for (Variable from : model.variables()) {
      int point = exchange.getOrDefault(graph.pointOf(from), graph.pointOf(from));
      Variable to =
          model.variables().stream()
              .filter(one -> graph.pointOf(one) == point)
              .findFirst()
              .orElseThrow();
      Map<Long, Long> names = graph.renamed(from, to, exchange);
      LongUnaryOperator rename = value -> names.getOrDefault(value, value);
      if (from.term() instanceof SetTerm) {
        long[] members = values.set(from.index()).toArray();
        image.put(to.index(), IntSet.of(Arrays.stream(members).map(rename).toArray()));
      } else {
        image.put(to.index(), rename.applyAsLong(values.number(from.index())));
      }
    }
    return image;
  }
}
