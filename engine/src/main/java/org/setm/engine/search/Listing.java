package org.setm.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.relax.Judge;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Tree;
import org.setm.engine.sat.Enumeration;
import org.setm.engine.sat.Propagator;
import org.setm.engine.sat.SatSolver;

/** Lists each solution of a model once. */
final class Listing {
  /** The dead ends that an enumeration tries alone: about the cost of a few calls to the solver. */
  private static final int PATIENCE = 300;

  private final Model model;
  private final Reduction reduction;
  private final Budget budget;

  /** Takes values that are still to be checked, and says whether more are wanted. */
  private final Predicate<Assignment> sink;

  private @Nullable Encoding encoding;

  Listing(Model model, Reduction reduction, Budget budget, Predicate<Assignment> sink) {
    this.model = model;
    this.reduction = reduction;
    this.budget = budget;
    this.sink = sink;
  }

  Optional<Encoding> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** For a sink that wants just one solution. Returns whether there plainly is no other. */
  boolean first(Runnable searching) {
    Inquiry inquiry = Inquiry.of(model, reduction, budget);
    encoding = inquiry.encoding;
    searching.run();
    return inquiry
        .values(budget)
        .map(values -> sink.test(values) || inquiry.encoding.declaredVariables().isEmpty())
        .orElse(true);
  }

  /** Returns whether it got to the end. */
  boolean all(Runnable searching) {
    Propagator propagator = new Propagator();
    Inquiry inquiry = Inquiry.of(model, reduction, List.of(), propagator, budget);
    encoding = inquiry.encoding;
    searching.run();
    if (inquiry.attempt(new int[0], Long.MAX_VALUE, budget) == SatSolver.Answer.NO) {
      return true;
    }
    if (!propagator.prepare(inquiry.encoding.variableCount())) {
      throw new IllegalStateException("clauses that have a solution were refuted");
    }
    return drain(enumeration(inquiry, propagator), inquiry);
  }

  /** The same, with the bound on a cost to prune the way. */
  boolean within(Relaxation relaxation, CoverBound bound, Runnable searching) {
    ColumnClauses clauses = new ColumnClauses(model, reduction, relaxation, true, budget);
    encoding = clauses.inquiry.encoding;
    searching.run();
    Leaves leaves =
        new Leaves(
            clauses,
            relaxation.ceiling(relaxation.dearest(reduction.bounds().amounts(relaxation.cost()))));
    Tree tree =
        new Tree(
            relaxation.program(), reduction.bounds().known(relaxation.columns()), bound, leaves);
    tree.explore(Long.MAX_VALUE, budget, floor -> {});
    return tree.isExhausted();
  }

  private static Enumeration enumeration(Inquiry inquiry, Propagator propagator) {
    return new Enumeration(
        inquiry.solver,
        propagator,
        inquiry.encoding.variableCount(),
        inquiry.encoding.declaredVariables(),
        PATIENCE);
  }

  private boolean drain(Enumeration solutions, Inquiry inquiry) {
    while (solutions.next(budget)) {
      if (!sink.test(inquiry.encoding.decode(solutions::value))) {
        return false;
      }
    }
    return true;
  }

  /** Two leaves differ in a column, so they share no solution. */
  private final class Leaves implements Judge {
    private final ColumnClauses clauses;
    private final long ceiling;
    private final Enumeration solutions;

    Leaves(ColumnClauses clauses, long ceiling) {
      this.clauses = clauses;
      this.ceiling = ceiling;
      solutions = enumeration(clauses.inquiry, requireNonNull(clauses.propagator));
    }

    @Override
    public long ceiling() {
      return ceiling;
    }

    @Override
    public boolean propagate(byte[] known) {
      return clauses.propagate(known);
    }

    @Override
    public boolean suggest(byte[] values) {
      return false;
    }

    @Override
    public boolean settle(byte[] known) {
      int[] assumed = clauses.assumptions(known);
      if (clauses.inquiry.attempt(assumed, Long.MAX_VALUE, budget) == SatSolver.Answer.NO) {
        clauses.learn(assumed, PATIENCE, budget);
        return true;
      } else if (!clauses.propagate(known.clone())) {
        throw new IllegalStateException("columns that have a solution were refuted");
      }
      solutions.restart(assumed);
      return drain(solutions, clauses.inquiry);
    }
  }
}
