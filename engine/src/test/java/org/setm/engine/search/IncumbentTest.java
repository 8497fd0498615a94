package org.setm.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.setm.engine.testing.RandomModel.ANYWHERE;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;

/** Engines check each other. */
class IncumbentTest {
  private final Terms terms = new Terms();
  private final IntTerm x = terms.intVariable(IntSet.range(0, 9), ANYWHERE);
  private final Model model =
      new Model(
          terms.variables(),
          List.of(new Constraint(terms.comparisons().within(x, IntSet.of(1)).not(), ANYWHERE)),
          new Objective(x, terms.arithmetic().constant(1), End.LEAST, ANYWHERE));
  private final List<Method> contradicted = new ArrayList<>();
  private final List<ObjectiveBounds> told = new ArrayList<>();
  private final Incumbent incumbent =
      new Incumbent(
          new Problem(model, Reduction.ofDeclarations(model), Question.BEST, SearchOptions.FIRST),
          Budget.unlimited(),
          new Incumbent.Observer() {
            @Override
            public void contradicted(Method engine) {
              contradicted.add(engine);
            }

            @Override
            public void progressed(Method engine, ObjectiveBounds bounds, Assignment better) {
              told.add(bounds);
            }
          });
  private final SharedState finder = incumbent.seenBy(Method.SAT);
  private final SharedState prover = incumbent.seenBy(Method.CP_SAT);

  @Test
  void aBoundAndASolutionOfTwoEnginesCloseTheSearch() {
    prover.raiseOutright(4);
    finder.offer(at(4));

    assertThat(last()).isEqualTo(new ObjectiveBounds(BigFraction.of(4), BigFraction.of(4), true));
    assertThat(contradicted).isEmpty();
  }

  @Test
  void aSolutionBeyondABoundStandsAndTheBoundFalls() {
    prover.raiseOutright(5);
    finder.offer(at(3));
    prover.raiseOutright(3);

    assertStands(3);
  }

  @Test
  void aBoundBeyondASolutionProvesNothing() {
    finder.offer(at(3));
    prover.raiseOutright(4);

    assertStands(3);
  }

  @Test
  void aRefutationBesideASolutionProvesNothing() {
    finder.offer(at(3));
    prover.refute();

    assertStands(3);
  }

  @Test
  void aSolutionJustAfterARefutationStands() {
    prover.refute();
    finder.offer(at(3));

    assertStands(3);
  }

  @Test
  void theEvaluatorStandsAtTheDoor() {
    assertThat(finder.check(at(1))).isEmpty();
    assertThatThrownBy(() -> finder.offer(at(1))).hasMessageContaining("evaluator");
    assertThat(incumbent.best()).isEmpty();
  }

  private void assertStands(long value) {
    assertThat(contradicted).containsExactly(Method.CP_SAT);
    assertThat(incumbent.best()).contains(at(value));
    assertThat(incumbent.isExhausted()).isFalse();
    assertThat(last())
        .isEqualTo(new ObjectiveBounds(BigFraction.of(value), BigFraction.ZERO, false));
  }

  private ObjectiveBounds last() {
    return told.get(told.size() - 1);
  }

  private Assignment at(long value) {
    Assignment values = model.newAssignment();
    values.put(0, value);
    return values;
  }
}
