package org.setm.engine.explain;

import java.util.List;
import java.util.Optional;
import org.setm.engine.base.Budget;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.Families;
import org.setm.engine.model.Model;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.reduce.Reduction;

/** Whether a condition always holds, by looking for a solution of its negation. */
public final class Entailment {
  private Entailment() {}

  /**
   * A checked solution in which the claim is false, or nothing if there is none.
   *
   * @throws StoppedException if the budget ends
   * @throws TooLargeException if the encoding would pass a limit
   */
  public static Optional<Assignment> counterexample(Model model, Constraint claim, Budget budget) {
    Model denied = model.with(denial(claim)).aimingAt(null);
    return Witness.find(denied, Reduction.of(denied, budget), budget);
  }

  /** Whether the declarations alone make a constraint hold. It throws likewise. */
  public static boolean byDeclarations(Model model, Constraint constraint, Budget budget) {
    budget.check();
    BoolOp.Overlaps family = Families.of(constraint).orElse(null);
    if (family != null) {
      Terms terms =
          Terms.beside(
              Term.closure(
                  List.of(
                      constraint.condition(),
                      model.variables().get(model.variables().size() - 1).term())));
      return family
          .cases()
          .allMatch(
              sets ->
                  byDeclarations(
                      model,
                      new Constraint(
                          terms.sets().shareAtMost(sets, family.most()),
                          constraint.origin().ofCase(sets)),
                      budget));
    }
    Model denied = model.about(List.of(denial(constraint)));
    return Witness.find(denied, Reduction.of(denied, budget), budget).isEmpty();
  }

  private static Constraint denial(Constraint claim) {
    return new Constraint(claim.condition().not(), claim.origin());
  }
}
