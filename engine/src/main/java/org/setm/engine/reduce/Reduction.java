package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.StoppedException;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/**
 * The outcome of reducing a model.
 *
 * @param bounds they hold in every solution; after a conflict, they are as it found them
 * @param conflict the contradiction that shows that there is no solution, if one was found
 * @param complete false if reduction stopped short of its fixed point
 */
public record Reduction(Bounds bounds, Trail trail, @Nullable Conflict conflict, boolean complete) {
  /**
   * Applies every rule until nothing changes. If the budget ends, returns what is known by then.
   */
  public static Reduction of(Model model, Budget budget) {
    return reduce(model, true, budget);
  }

  /** The bounds that the declarations alone give. */
  public static Reduction ofDeclarations(Model model) {
    return reduce(model, false, Budget.unlimited());
  }

  private static Reduction reduce(Model model, boolean withConstraints, Budget budget) {
    Trail trail = new Trail(model.idLimit());
    Agenda agenda = new Agenda(model.idLimit());
    List<Term> outermostFirst = new ArrayList<>();
    Narrowing bounds =
        new Narrowing(model.terms(), trail, agenda, model.attribute(outermostFirst::add));
    try {
      model.variables().forEach(variable -> declare(variable, bounds));
      trail.endDeclarations();
      if (withConstraints) {
        for (Constraint constraint : model.constraints()) {
          budget.tick();
          bounds.begin(RuleName.REQUIRED, constraint.condition(), constraint.origin());
          bounds.require(constraint.condition(), Because.OF_ITS_MEANING);
        }
        bounds.propagate(outermostFirst, budget);
        bounds.run(PairRule.of(model, bounds), budget);
        bounds.run(Equations.rules(model, budget), budget);
        budget.check();
        bounds.run(CostRule.of(model, bounds, budget), budget);
      }
      return new Reduction(bounds, trail, null, !agenda.wasCutShort());
    } catch (ConflictException found) {
      return new Reduction(bounds, trail, found.conflict, true);
    } catch (StoppedException stopped) {
      return new Reduction(bounds, trail, null, false);
    }
  }

  private static void declare(Variable variable, Narrowing bounds) {
    Term term = variable.term();
    bounds.begin(RuleName.DECLARED, term, variable.origin());
    if (term.op() instanceof IntOp.Unknown unknown && unknown.domain().isEmpty()) {
      bounds.fail(term, Because.OF_ITS_MEANING);
    } else if (term instanceof RealTerm real && real.op() instanceof RealOp.Unknown unknown) {
      bounds.keep(real, unknown.declared(), end -> Because.OF_ITS_MEANING);
    } else if (term instanceof SetTerm set && set.op() instanceof SetOp.Unknown unknown) {
      SetBounds declared = unknown.declared();
      bounds.include(set, declared.lower(), Because.OF_ITS_MEANING);
      bounds.sizeAtLeast(set, declared.minSize(), Because.OF_ITS_MEANING);
      bounds.sizeAtMost(set, declared.maxSize(), Because.OF_ITS_MEANING);
    }
  }
}
