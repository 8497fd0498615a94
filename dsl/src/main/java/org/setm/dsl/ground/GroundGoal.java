package org.setm.dsl.ground;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.program.Program;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Term;

/**
 * One {@code minimize}, {@code maximize} or {@code prefer} statement.
 *
 * @param value an objective's number; zero for a wish
 * @param cases a wish's, with those that always hold
 */
public record GroundGoal(Program.Goal written, long priority, Value value, List<Case> cases) {
  /** It costs its weight where it is broken. */
  public record Case(Place.OfConstraint place, BigFraction weight, BoolTerm broken) {}

  public void forEachTerm(Consumer<Term> action) {
    value.forEachTerm(action);
    cases.forEach(one -> action.accept(one.broken));
  }
}
