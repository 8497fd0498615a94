package org.setm.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.setm.cpsat.process.ChildProcess;
import org.setm.engine.base.Budget;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Model;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.search.EngineException;
import org.setm.engine.search.Incumbent;
import org.setm.engine.search.Method;
import org.setm.engine.search.Problem;
import org.setm.engine.search.Proposal;
import org.setm.engine.search.Question;
import org.setm.engine.search.SearchOptions;
import org.setm.engine.testing.BruteForce;
import org.setm.engine.testing.RandomModel;
import org.setm.engine.testing.RandomProgram;
import org.setm.engine.testing.Seeds;

/** CP-SAT alone against brute force. One child serves all the models, as starting one is slow. */
class TranslationTest {
  private static ChildProcess child;

  @BeforeAll
  static void start() {
    child = new ChildProcess(Path.of(System.getProperty("setm.cpsat")), false, Budget.unlimited());
  }

  @AfterAll
  static void stop() {
    child.close();
  }

  @Test
  void itAgreesOnStatusAndOptimum() {
    AtomicInteger solved = new AtomicInteger();
    AtomicInteger refuted = new AtomicInteger();
    Seeds.each(
        2000,
        seed -> {
          RandomModel random = new RandomModel(seed, seed % 5 == 0);
          Model model = seed % 3 == 0 ? random.model() : withWholeObjective(random);
          Set<Assignment> solutions = random.solutions();
          if (agrees(model, solutions, seed)) {
            (solutions.isEmpty() ? refuted : solved).incrementAndGet();
          }
        });
    System.out.println("CP-SAT solved " + solved + " models and refuted " + refuted);
    assertThat(solved).hasValueGreaterThan(600);
    assertThat(refuted).hasValueGreaterThan(200);
  }

  /** Here conditions are shared, and used with both signs. */
  @Test
  void itAgreesOnModelsWithManyConstraints() {
    Seeds.each(
        200,
        seed -> {
          Model model = RandomModel.crowded(seed);
          agrees(model, BruteForce.solutions(model, Map.of()), seed);
        });
  }

  @Test
  void itAgreesOnIntegerPrograms() {
    Seeds.each(
        400,
        seed -> {
          Model model = RandomProgram.of(seed);
          agrees(model, BruteForce.solutions(model, Map.of()), seed);
        });
  }

  /** Fixing the variables asks about each assignment, which one solution of a model does not. */
  @Test
  void itAcceptsExactlyTheSolutions() {
    Seeds.each(
        150,
        seed -> {
          Model model = new RandomModel(seed, false).model();
          List<Assignment> all = BruteForce.assignments(model, Map.of());
          Random random = new Random(seed);
          for (int i = 0; i < 4; i++) {
            Assignment values = all.get(random.nextInt(all.size()));
            Terms terms = Terms.beside(model);
            Model fixed =
                model.with(
                    model.variables().stream()
                        .map(
                            one ->
                                new Constraint(terms.hasValue(one, values), RandomModel.ANYWHERE))
                        .toList());
            agrees(fixed, Verdict.on(model, values).isSolution() ? Set.of(values) : Set.of(), 1);
          }
        });
  }

  private static Model withWholeObjective(RandomModel random) {
    Model model = random.withObjective();
    return model.objective().orElseThrow().denominator().isConstant() ? model : random.model();
  }

  /** False, if the model never got to CP-SAT. */
  private static boolean agrees(Model model, Set<Assignment> solutions, long seed) {
    Reduction reduction =
        seed % 4 == 0 ? Reduction.of(model, Budget.unlimited()) : Reduction.ofDeclarations(model);
    if (reduction.conflict() != null) {
      return false;
    }
    Problem problem =
        new Problem(
            model,
            reduction,
            model.goal().isPresent() ? Question.BEST : Question.ONE,
            SearchOptions.FIRST);
    Incumbent incumbent =
        new Incumbent(
            problem,
            Budget.unlimited(),
            new Incumbent.Observer() {
              @Override
              public void contradicted(Method engine) {
                throw new AssertionError("a solution contradicts " + engine);
              }
            });
    if (model.goal().isPresent() && seed % 2 == 0) {
      solutions.stream().findFirst().ifPresent(hint -> incumbent.seenBy(Method.SAT).offer(hint));
    }
    Conversation conversation;
    try {
      conversation =
          new Conversation(problem, child, incumbent.seenBy(Method.CP_SAT), Budget.unlimited());
    } catch (EngineException declined) {
      assertThat(declined).hasMessageContaining("overflow");
      return false;
    }
    conversation.ask(new Proposal.Stint(seed % 7 == 0 ? 2 : 1, Long.MAX_VALUE, false));
    while (conversation.hear()) {
      // The child must be done with this model before it gets the next.
    }
    assertThat(incumbent.isClosed()).isTrue();
    assertThat(incumbent.best().map(found -> cost(model, found)))
        .isEqualTo(solutions.stream().map(one -> cost(model, one)).min(Long::compare));
    return true;
  }

  private static long cost(Model model, Assignment values) {
    return model
        .objective()
        .map(goal -> goal.best().rank(new Evaluation(model.terms(), values).of(goal.numerator())))
        .orElse(0L);
  }
}
