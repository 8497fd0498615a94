package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Budget;
import org.setm.engine.base.Interval;
import org.setm.engine.linear.Inequality;
import org.setm.engine.linear.SolvedForm;
import org.setm.engine.model.LinearForm;
import org.setm.engine.model.Model;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.Term;

/** The equations between reals that are known to hold, taken together by Gauss's method. */
public final class Equations {
  /** Past this, further equations are left out. A count, so that the result always is the same. */
  private static final long MOST_WORK = 200_000;

  private final SolvedForm solved =
      new SolvedForm(
          Comparator.comparingInt(
              term ->
                  term.op() instanceof RealOp.Unknown
                      ? 1
                      : term.op() instanceof RealOp.OfInteger ? 2 : 0));

  /** For each equation, the terms that are fixed and so give it. */
  private final List<List<RealTerm>> grounds = new ArrayList<>();

  private @Nullable BitSet contradiction;

  public Equations(Bounds bounds) {
    this(bounds, Budget.unlimited());
  }

  private Equations(Bounds bounds, Budget budget) {
    for (Term term : bounds.terms) {
      if (term instanceof RealTerm real && contradiction == null && solved.work() < MOST_WORK) {
        budget.check();
        bounds
            .interval(real)
            .point()
            .ifPresent(
                value ->
                    add(
                        Inequality.equal(LinearForm.of(real), LinearForm.of(value)),
                        List.of(real)));
        if (real.op() instanceof RealOp.Product product) {
          addProduct(real, product.left(), product.right(), bounds);
          addProduct(real, product.right(), product.left(), bounds);
        }
      }
    }
  }

  /** The variable in terms of others, if the equations determine it. */
  public Optional<LinearForm> formOf(RealTerm variable) {
    return Optional.ofNullable(solved.solved().get(variable)).map(SolvedForm.Solved::form);
  }

  /** A rule for the equations of a model, if it has reals. */
  static List<Rule> rules(Model model, Budget budget) {
    List<Term> reals = model.terms().stream().filter(RealTerm.class::isInstance).toList();
    return reals.stream().noneMatch(term -> term.op() instanceof RealOp.Linear)
        ? List.of()
        : List.of(new Together(reals, budget));
  }

  private void addProduct(RealTerm product, RealTerm factor, RealTerm other, Bounds bounds) {
    bounds
        .interval(factor)
        .point()
        .ifPresent(
            value ->
                add(
                    Inequality.equal(LinearForm.of(product), LinearForm.of(other).times(value)),
                    List.of(factor)));
  }

  private void add(Inequality equation, List<RealTerm> fixed) {
    grounds.add(fixed);
    solved.add(equation.form(), grounds.size() - 1).ifPresent(sources -> contradiction = sources);
  }

  private List<RealTerm> behind(BitSet sources) {
    return sources.stream()
        .boxed()
        .flatMap(number -> grounds.get(number).stream())
        .distinct()
        .toList();
  }

  /** Fixes each term that the equations determine. */
  private static final class Together implements Rule {
    private final List<Term> reals;
    private final Budget budget;
    private long fixedBefore;
    private long work;

    Together(List<Term> reals, Budget budget) {
      this.budget = budget;
      this.reals = reals;
    }

    @Override
    public Term subject() {
      return reals.get(reals.size() - 1);
    }

    @Override
    public List<Term> watched() {
      return reals;
    }

    @Override
    public boolean isCostly() {
      return true;
    }

    @Override
    public void narrow(Narrowing bounds) {
      long fixed = reals.stream().filter(bounds::isFixed).count();
      if (fixed == fixedBefore || work > 4 * MOST_WORK) {
        return;
      }
      fixedBefore = fixed;
      Equations equations = new Equations(bounds, budget);
      work += equations.solved.work() + fixed;
      if (equations.contradiction != null) {
        List<RealTerm> terms = equations.behind(equations.contradiction);
        bounds.actFor(terms.get(terms.size() - 1));
        bounds.fail(terms.get(terms.size() - 1), changed -> bounds.allOf(terms));
      }
      equations
          .solved
          .solved()
          .forEach(
              (term, one) -> {
                if (one.form().isConstant()) {
                  List<RealTerm> terms = equations.behind(one.sources());
                  bounds.actFor(terms.get(terms.size() - 1));
                  bounds.keep(
                      term,
                      Interval.of(one.form().constant()),
                      end -> changed -> bounds.allOf(terms));
                }
              });
    }
  }
}
