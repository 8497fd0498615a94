package org.setm.engine.search.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.linear.Region;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Reduction;
import org.setm.engine.relax.Column;
import org.setm.engine.sat.Enumeration;
import org.setm.engine.sat.SatSolver;
import org.setm.engine.sat.UnitPropagation;
import org.setm.engine.search.NotFixedException;
import org.setm.engine.search.Problem;
import org.setm.engine.search.SharedState;

/** Lists each solution of a model once. */
public final class Listing {
  /** The dead ends that an enumeration tries alone: about the cost of a few calls to the solver. */
  private static final int PATIENCE = 300;

  private final Model model;
  private final Reduction reduction;
  private final Budget budget;

  /** Takes values that are still to be checked, and says whether more are wanted. */
  private final Predicate<Assignment> sink;

  private final Consumer<IncrementalSession> encoded;
  private @Nullable Completions completions;

  public Listing(Model model, Reduction reduction, Budget budget, Predicate<Assignment> sink) {
    this(model, reduction, budget, sink, session -> {});
  }

  private Listing(
      Model model,
      Reduction reduction,
      Budget budget,
      Predicate<Assignment> sink,
      Consumer<IncrementalSession> encoded) {
    this.model = model;
    this.reduction = reduction;
    this.budget = budget;
    this.sink = sink;
    this.encoded = encoded;
  }

  /** For an engine. */
  public static Listing into(SharedState state, Problem problem, Budget budget) {
    return new Listing(
        problem.model(),
        problem.reduction(),
        budget,
        state::offer,
        session -> session.report(state));
  }

  /** Returns whether it got to the end. */
  public boolean all() {
    return projected(variable -> true);
  }

  /**
   * Rules the solutions out one by one, which suits reals, and a solver that is another program.
   *
   * @param strict whether to refuse a real that is not fixed, and not just leave its other values
   *     out
   */
  public boolean oneByOne(SatSolver solver, boolean strict) {
    IncrementalSession session = IncrementalSession.on(solver, model, reduction, budget);
    encoded.accept(session);
    boolean complete = true;
    for (Optional<Assignment> next = session.values(budget);
        next.isPresent();
        next = session.values(budget)) {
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
        session.ruleOut(variable -> true, List.of());
      } else {
        session.ruleOutLastSolution();
      }
    }
    return complete;
  }

  /** What a search over these columns needs. It is made once. */
  public Completions completions(List<Column> columns) {
    if (completions == null) {
      completions = new Completions(new ColumnClauses(model, reduction, columns, true, budget));
      encoded.accept(completions.clauses.session);
    }
    return completions;
  }

  /**
   * One solution for each way to give these variables values. Returns whether it got to the end.
   */
  public boolean projected(Predicate<Variable> kept) {
    UnitPropagation propagation = new UnitPropagation();
    IncrementalSession session =
        IncrementalSession.of(model, reduction, List.of(), propagation, budget);
    encoded.accept(session);
    if (session.attempt(new int[0], Long.MAX_VALUE, budget) == SatSolver.Answer.NO) {
      return true;
    }
    if (!propagation.prepare(session.encoding.variableCount())) {
      throw new IllegalStateException("clauses that have a solution were refuted");
    }
    return drain(enumeration(session, propagation, kept), session);
  }

  private static Enumeration enumeration(
      IncrementalSession session, UnitPropagation propagation, Predicate<Variable> kept) {
    return new Enumeration(
        session.solver,
        propagation,
        session.encoding.variableCount(),
        session.encoding.declaredVariables(kept),
        PATIENCE);
  }

  private boolean drain(Enumeration solutions, IncrementalSession session) {
    while (solutions.next(budget)) {
      if (!sink.test(session.encoding.decode(solutions::value))) {
        return false;
      }
    }
    return true;
  }

  /** The solutions in which some columns have given values. */
  public final class Completions {
    private final ColumnClauses clauses;
    private final Enumeration solutions;

    private Completions(ColumnClauses clauses) {
      this.clauses = clauses;
      solutions =
          enumeration(clauses.session, requireNonNull(clauses.propagation), variable -> true);
    }

    public boolean propagate(byte[] known) {
      return clauses.propagate(known);
    }

    public boolean exist(byte[] known) {
      if (!clauses.propagate(known.clone())) {
        return false;
      }
      int[] assumed = clauses.assumptions(known);
      boolean exist =
          clauses.session.attempt(assumed, Long.MAX_VALUE, budget) == SatSolver.Answer.YES;
      if (!exist) {
        clauses.learn(assumed, PATIENCE, budget);
      }
      return exist;
    }

    /** Lists them. Returns whether more are wanted. */
    public boolean drain(byte[] known) {
      if (!exist(known)) {
        return true;
      }
      solutions.restart(clauses.assumptions(known));
      return Listing.this.drain(solutions, clauses.session);
    }
  }
}
