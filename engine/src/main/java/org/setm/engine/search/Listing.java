package org.setm.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.encode.Encoding;
import org.setm.engine.linear.Region;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.Column;
import org.setm.engine.relax.CoverBound;
import org.setm.engine.relax.Judge;
import org.setm.engine.relax.Relaxation;
import org.setm.engine.relax.Tree;
import org.setm.engine.sat.Enumeration;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.sat.UnitPropagation;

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
  private @Nullable Completions completions;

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
        .map(
            values ->
                sink.test(values)
                    || (inquiry.encoding.declaredVariables().isEmpty() && !model.hasReals()))
        .orElse(true);
  }

  /** Returns whether it got to the end. */
  boolean all(Runnable searching) {
    return all(variable -> true, searching);
  }

  /** One solution for each way to give these variables values. */
  void projected(Predicate<Variable> kept) {
    all(kept, () -> {});
  }

  /**
   * Rules the solutions out one by one, which suits reals, and a solver that is another program.
   *
   * @param strict whether to refuse a real that is not fixed, and not just leave its other values
   *     out
   */
  boolean oneByOne(SatSolver solver, boolean strict, Runnable searching) {
    Inquiry inquiry = Inquiry.on(solver, model, reduction, budget);
    encoding = inquiry.encoding;
    searching.run();
    boolean complete = true;
    for (Optional<Assignment> next = inquiry.values(budget);
        next.isPresent();
        next = inquiry.values(budget)) {
      Region region = new Region(model, next.get(), List.of(), budget);
      Optional<Variable> free =
          model.realVariables().stream()
              .filter(one -> !region.isFixed((RealTerm) one.term()))
              .findFirst();
      if (free.isPresent() && strict) {
        throw new NotFixedException(free.get());
      }
      if (!sink.test(next.get())) {
        return false;
      }
      complete &= free.isEmpty();
      if (free.isPresent()) {
        inquiry.ruleOut(variable -> true, List.of());
      } else {
        inquiry.ruleOutLastSolution();
      }
    }
    return complete;
  }

  /** What a search over these columns needs. It is made once. */
  Completions completions(List<Column> columns) {
    if (completions == null) {
      completions = new Completions(new ColumnClauses(model, reduction, columns, true, budget));
      encoding = completions.clauses.inquiry.encoding;
    }
    return completions;
  }

  private boolean all(Predicate<Variable> kept, Runnable searching) {
    UnitPropagation propagator = new UnitPropagation();
    Inquiry inquiry = Inquiry.of(model, reduction, List.of(), propagator, budget);
    encoding = inquiry.encoding;
    searching.run();
    if (inquiry.attempt(new int[0], Long.MAX_VALUE, budget) == SatSolver.Answer.NO) {
      return true;
    }
    if (!propagator.prepare(inquiry.encoding.variableCount())) {
      throw new IllegalStateException("clauses that have a solution were refuted");
    }
    return drain(enumeration(inquiry, propagator, kept), inquiry);
  }

  /** The same, with the bound on a cost to prune the way. */
  boolean within(Relaxation relaxation, CoverBound bound, Runnable searching) {
    Completions own = completions(relaxation.columns());
    searching.run();
    Leaves leaves =
        new Leaves(
            own,
            relaxation.upperBound(
                relaxation.dearest(reduction.bounds().amounts(relaxation.cost()))));
    Tree tree =
        new Tree(
            relaxation.program(), reduction.bounds().known(relaxation.columns()), bound, leaves);
    tree.explore(Long.MAX_VALUE, budget, floor -> {});
    return tree.isExhausted();
  }

  private static Enumeration enumeration(
      Inquiry inquiry, UnitPropagation propagator, Predicate<Variable> kept) {
    return new Enumeration(
        inquiry.solver,
        propagator,
        inquiry.encoding.variableCount(),
        inquiry.encoding.declaredVariables(kept),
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

  /** The solutions in which some columns have given values. */
  final class Completions {
    private final ColumnClauses clauses;
    private final Enumeration solutions;

    private Completions(ColumnClauses clauses) {
      this.clauses = clauses;
      solutions =
          enumeration(clauses.inquiry, requireNonNull(clauses.propagator), variable -> true);
    }

    boolean exist(byte[] known) {
      if (!clauses.propagate(known.clone())) {
        return false;
      }
      int[] assumed = clauses.assumptions(known);
      boolean exist =
          clauses.inquiry.attempt(assumed, Long.MAX_VALUE, budget) == SatSolver.Answer.YES;
      if (!exist) {
        clauses.learn(assumed, PATIENCE, budget);
      }
      return exist;
    }

    /** Lists them. Returns whether more are wanted. */
    boolean drain(byte[] known) {
      if (!exist(known)) {
        return true;
      }
      solutions.restart(clauses.assumptions(known));
      return Listing.this.drain(solutions, clauses.inquiry);
    }
  }

  /** Two leaves differ in a column, so they share no solution. */
  private record Leaves(Completions completions, long upperBound) implements Judge {
    @Override
    public boolean propagate(byte[] known) {
      return completions.clauses.propagate(known);
    }

    @Override
    public boolean suggest(byte[] values) {
      return false;
    }

    @Override
    public boolean settle(byte[] known) {
      return completions.drain(known);
    }
  }
}
