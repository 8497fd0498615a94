package org.setm.engine.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.Budget;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.End;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;

/**
 * The solutions around one solution: those with the same values but for the reals, in which the
 * comparisons that it rests on come out the same. They are the points of a polyhedron.
 */
public final class Region {
  private static final Object ROW = new Object();
  private static final Object TRIAL = new Object();

  private final Model model;
  private final Assignment solution;
  private final Evaluation values;
  private final List<Inequality> rows = new ArrayList<>();
  private final Map<RealTerm, LinearForm> replaced = new HashMap<>();
  private final Simplex<Object> simplex;

  /**
   * @param also terms whose {@link #form} will be asked for, besides the variables
   * @throws NonlinearTermException if a product that it rests on has no fixed factor
   */
  public Region(Model model, Assignment solution, List<RealTerm> also, Budget budget) {
    this.model = model;
    this.solution = solution;
    values = new Evaluation(model.terms(), solution);
    BitSet relevant = relevant(also);
    List<RealTerm> nonlinear = new ArrayList<>();
    model.terms().stream()
        .filter(term -> relevant.get(term.id()))
        .forEach(term -> note(term, nonlinear));
    simplex = new Simplex<>(values::of, budget);
    for (Inequality row : rows) {
      budget.check();
      simplex.require(row, ROW);
    }
    Products.settle(
        nonlinear,
        simplex,
        TRIAL,
        this::form,
        found -> {
          rows.add(found.equation());
          simplex.require(found.equation(), ROW);
        });
    if (!nonlinear.isEmpty()) {
      throw new NonlinearTermException(model, nonlinear.get(0));
    }
  }

  public List<Inequality> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** What a term comes to throughout the region. */
  public LinearForm form(RealTerm term) {
    return LinearForm.of(term).substituted(replaced::get);
  }

  public boolean isFixed(RealTerm term) {
    return simplex.pinned(form(term), TRIAL).isPresent();
  }

  /**
   * The furthest that a term goes toward one end, if it has a limit. {@link #point} then is there,
   * or within δ of it.
   */
  public Optional<DeltaRational> extreme(RealTerm term, End end) {
    BigFraction sign = BigFraction.of(end == End.LEAST ? 1 : -1);
    return simplex.minimise(form(term).times(sign)).map(least -> least.times(sign).plain());
  }

  /** A solution, for the caller to check. */
  public Assignment point() {
    Function<RealTerm, BigFraction> point = simplex.point();
    Assignment moved = solution.copy();
    model
        .realVariables()
        .forEach(variable -> moved.put(variable.index(), point.apply((RealTerm) variable.term())));
    return moved;
  }

  /**
   * The terms with a real in them whose values make the constraints hold. One false part is enough
   * for a conjunction, and one case for a choice.
   */
  private BitSet relevant(List<RealTerm> also) {
    BitSet withReals = new BitSet();
    model
        .terms()
        .forEach(
            term ->
                withReals.set(
                    term.id(),
                    term instanceof RealTerm
                        || term.op().operands().stream().anyMatch(one -> withReals.get(one.id()))));
    BitSet relevant = new BitSet();
    model.constraints().forEach(constraint -> relevant.set(constraint.condition().id()));
    model.variables().forEach(variable -> relevant.set(variable.term().id()));
    also.forEach(term -> relevant.set(term.id()));
    for (int i = model.terms().size() - 1; i >= 0; i--) {
      Term term = model.terms().get(i);
      if (relevant.get(term.id()) && withReals.get(term.id())) {
        List<? extends Term> operands = term.op().operands();
        if (term.op() instanceof BoolOp.And and && !values.of((BoolTerm) term)) {
          operands =
              and.operands().stream()
                  .filter(one -> !values.of(one))
                  .min(Comparator.comparing(one -> withReals.get(one.id())))
                  .stream()
                  .toList();
        } else if (term.op() instanceof RealOp.Select select) {
          operands = List.of(select.choice().index(), values.chosen(select.choice()));
        }
        operands.forEach(one -> relevant.set(one.id()));
      }
    }
    return relevant;
  }

  private void note(Term term, List<RealTerm> nonlinear) {
    if (term.op() instanceof BoolOp.Below below) {
      Inequality row = Inequality.below(form(below.value()), below.limit(), below.strict());
      rows.add(values.of((BoolTerm) term) ? row : row.negated());
    } else if (term instanceof RealTerm real) {
      rows.addAll(real.op().accept(new Definition(real, nonlinear)));
    }
  }

  /** Notes what a real comes to in the region, and gives the rows that it brings. */
  private final class Definition implements RealOp.Visitor<List<Inequality>> {
    private final RealTerm term;
    private final List<RealTerm> nonlinear;

    Definition(RealTerm term, List<RealTerm> nonlinear) {
      this.term = term;
      this.nonlinear = nonlinear;
    }

    @Override
    public List<Inequality> visit(RealOp.Constant op) {
      return List.of();
    }

    @Override
    public List<Inequality> visit(RealOp.Unknown unknown) {
      return Inequality.within(form(term), unknown.declared());
    }

    @Override
    public List<Inequality> visit(RealOp.OfInteger op) {
      replaced.put(term, LinearForm.of(values.of(term)));
      return List.of();
    }

    @Override
    public List<Inequality> visit(RealOp.Linear op) {
      return List.of();
    }

    @Override
    public List<Inequality> visit(RealOp.Product op) {
      nonlinear.add(term);
      return List.of();
    }

    @Override
    public List<Inequality> visit(RealOp.Reciprocal op) {
      nonlinear.add(term);
      return List.of();
    }

    @Override
    public List<Inequality> visit(RealOp.Select select) {
      replaced.put(term, form(values.chosen(select.choice())));
      return List.of();
    }
  }
}
