package org.setm.engine.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.IntSetBuilder;
import org.setm.engine.encode.TooLargeException;
import org.setm.engine.model.Arithmetic;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Op;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.Terms;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;

/**
 * A reduced model with no reals, as an equivalent one with no sets: each undecided membership is a
 * Boolean variable, and what reduction has fixed is a constant.
 *
 * <p>Only the bounds of variables are built in. Those of other terms follow from the constraints,
 * so simplifying the constraints by them would be circular.
 */
public final class Lowering {
  private static final long MOST_WEIGHT = 30_000_000;

  private final Model source;
  private final Budget budget;
  private final Terms terms = new Terms();
  private final Folding fold = new Folding(terms);
  private final SetLowering sets = new SetLowering(this, fold);
  private final Term[] scalars;
  private final Members[] members;
  private final Model model;
  private final List<Variable> sources = new ArrayList<>();
  private long steps;

  /**
   * The lowered model has the same objective, if {@code optimises}.
   *
   * @throws TooLargeException if it would pass a limit
   * @throws ArithmeticException if one of its terms could overflow
   */
  public Lowering(Model source, Bounds bounds, boolean optimises, Budget budget) {
    this.source = source;
    this.budget = budget;
    scalars = new Term[source.idLimit()];
    members = new Members[source.idLimit()];
    List<Constraint> constraints = new ArrayList<>();
    for (Variable variable : source.variables()) {
      declare(variable, bounds, constraints);
      sources.addAll(Collections.nCopies(terms.variables().size() - sources.size(), variable));
    }
    Scalars derived = new Scalars();
    for (Term term : source.terms()) {
      tick();
      if (term.op() instanceof Op.Declared) {
        continue;
      }
      if (term.op() instanceof BoolOp op) {
        scalars[term.id()] = op.accept(derived);
      } else if (term.op() instanceof IntOp op) {
        IntTerm value = op.accept(derived);
        scalars[term.id()] =
            value.extent().isSingleton()
                ? terms.arithmetic().constant(value.extent().min())
                : value;
      } else {
        members[term.id()] = ((SetOp) term.op()).accept(sets);
      }
    }
    source
        .constraints()
        .forEach(one -> constraints.add(new Constraint(of(one.condition()), one.origin())));
    constraints.removeIf(one -> one.condition().isTrue());
    model =
        new Model(
            terms.variables(),
            constraints,
            source
                .objective()
                .filter(goal -> optimises)
                .map(
                    goal ->
                        new Objective(
                            of(goal.numerator()),
                            of(goal.denominator()),
                            goal.best(),
                            goal.origin()))
                .orElse(null));
  }

  public Model model() {
    return model;
  }

  /** The model that was lowered. */
  public Model source() {
    return source;
  }

  /** The variable of the source that a lowered one stands for, or is a membership of. */
  public Variable sourceOf(int lowered) {
    return sources.get(lowered);
  }

  /** A factory for further terms beside those of the lowered model, for one thread. */
  public Folding newTerms() {
    return new Folding(terms.extension());
  }

  /** The source's values, from those of the lowered model. */
  public Assignment lift(Assignment values) {
    Assignment lifted = source.newAssignment();
    for (Variable variable : source.variables()) {
      if (variable.term() instanceof SetTerm set) {
        Members own = of(set);
        IntSetBuilder chosen = new IntSetBuilder();
        for (int i = 0; i < own.open().length; i++) {
          if (valueOf(own.conditions().get(i), values) == 1) {
            chosen.add(own.open()[i]);
          }
        }
        lifted.put(variable.index(), own.sure().union(chosen.build()));
      } else {
        lifted.put(variable.index(), valueOf(scalars[variable.term().id()], values));
      }
    }
    return lifted;
  }

  /** The lowered model's values, from a solution of the source. */
  public Assignment lower(Assignment solution) {
    Assignment values = model.newAssignment();
    for (Variable variable : source.variables()) {
      if (variable.term() instanceof SetTerm set) {
        Members own = of(set);
        for (int i = 0; i < own.open().length; i++) {
          values.put(
              ((Op.Declared) own.conditions().get(i).op()).index(),
              solution.set(variable.index()).contains(own.open()[i]) ? 1 : 0);
        }
      } else if (scalars[variable.term().id()].op() instanceof Op.Declared own) {
        values.put(own.index(), solution.number(variable.index()));
      }
    }
    return values;
  }

  BoolTerm of(BoolTerm term) {
    return ((BoolTerm) scalars[term.id()]).is(!term.isNegated());
  }

  IntTerm of(IntTerm term) {
    return (IntTerm) scalars[term.id()];
  }

  Members of(SetTerm term) {
    return members[term.id()];
  }

  void tick() {
    expect(0);
  }

  /** Announces terms of at least this weight. */
  void expect(long weight) {
    budget.tick();
    if (weight > Allowance.of(MOST_WEIGHT) - terms.weight() || Allowance.isOutOfMemoryAt(++steps)) {
      throw new TooLargeException("its sets have too many undecided members", null);
    }
  }

  private static long valueOf(Term variableOrConstant, Assignment values) {
    if (variableOrConstant.op() instanceof Op.Declared variable) {
      return values.number(variable.index());
    }
    return variableOrConstant instanceof IntTerm number
        ? number.extent().min()
        : ((BoolTerm) variableOrConstant).isTrue() ? 1 : 0;
  }

  private void declare(Variable variable, Bounds bounds, List<Constraint> constraints) {
    Term term = variable.term();
    Origin origin = variable.origin();
    if (term instanceof SetTerm set) {
      Members own =
          sets.members(bounds.lower(set), bounds.upper(set), element -> terms.boolVariable(origin));
      members[term.id()] = own;
      constraints.add(
          new Constraint(
              fold.within(fold.count(own.conditions(), own.sure().size()), bounds.amounts(set)),
              origin));
    } else if (term instanceof IntTerm number) {
      IntSet domain = bounds.domain(number);
      scalars[term.id()] =
          domain.isSingleton()
              ? terms.arithmetic().constant(domain.min())
              : terms.intVariable(domain, origin);
    } else {
      scalars[term.id()] =
          bounds.isFixed(term)
              ? terms.logic().constant(bounds.isTrue((BoolTerm) term))
              : terms.boolVariable(origin);
    }
  }

  private List<IntTerm> ofAll(List<IntTerm> values) {
    return values.stream().map(this::of).toList();
  }

  /** Conditions and integers, from their lowered operands. */
  private final class Scalars implements BoolOp.Visitor<BoolTerm>, IntOp.Visitor<IntTerm> {
    private final Logic logic = terms.logic();
    private final Arithmetic math = terms.arithmetic();

    @Override
    public BoolTerm visit(BoolOp.True op) {
      return logic.constant(true);
    }

    @Override
    public BoolTerm visit(BoolOp.Unknown op) {
      throw new IllegalArgumentException("a variable is declared, not derived");
    }

    @Override
    public BoolTerm visit(BoolOp.And op) {
      return logic.and(op.operands().stream().map(Lowering.this::of).toList());
    }

    @Override
    public BoolTerm visit(BoolOp.Iff op) {
      return logic.iff(of(op.left()), of(op.right()));
    }

    @Override
    public BoolTerm visit(BoolOp.Within op) {
      return fold.within(of(op.value()), op.allowed());
    }

    @Override
    public BoolTerm visit(BoolOp.Member op) {
      return sets.member(of(op.element()), of(op.set()));
    }

    @Override
    public BoolTerm visit(BoolOp.Subset op) {
      return sets.subset(of(op.part()), of(op.whole()));
    }

    @Override
    public BoolTerm visit(BoolOp.SameSet op) {
      return sets.same(of(op.left()), of(op.right()));
    }

    @Override
    public BoolTerm visit(BoolOp.Disjoint op) {
      return sets.disjoint(op.parts().stream().map(Lowering.this::of).toList());
    }

    @Override
    public BoolTerm visit(BoolOp.Overlaps op) {
      return sets.overlaps(op);
    }

    @Override
    public BoolTerm visit(BoolOp.AllDifferent op) {
      return terms.comparisons().allDifferent(ofAll(op.operands()));
    }

    @Override
    public BoolTerm visit(BoolOp.Circuit op) {
      return terms.permutations().circuit(op.indices(), ofAll(op.operands()));
    }

    @Override
    public BoolTerm visit(BoolOp.Table op) {
      return terms.comparisons().table(ofAll(op.operands()), op.rows());
    }

    @Override
    public BoolTerm visit(BoolOp.Cumulative op) {
      return terms
          .comparisons()
          .cumulative(
              op.tasks().stream().map(task -> of(task.start())).toList(),
              op.tasks().stream().map(task -> of(task.duration())).toList(),
              op.tasks().stream().map(task -> of(task.demand())).toList(),
              of(op.capacity()));
    }

    @Override
    public BoolTerm visit(BoolOp.Below op) {
      throw new IllegalArgumentException("a model with reals is not lowered");
    }

    @Override
    public BoolTerm visit(BoolOp.OneOf op) {
      return sets.oneOf(of(op.set()), op.candidates());
    }

    @Override
    public BoolTerm visit(BoolOp.Least op) {
      List<Members> list = op.operands().stream().map(Lowering.this::of).toList();
      return logic.and(
          op.symmetries().stream().map(symmetry -> sets.noGreater(list, symmetry)).toList());
    }

    @Override
    public IntTerm visit(IntOp.Constant op) {
      return math.constant(op.value());
    }

    @Override
    public IntTerm visit(IntOp.Unknown op) {
      throw new IllegalArgumentException("a variable is declared, not derived");
    }

    @Override
    public IntTerm visit(IntOp.Indicator op) {
      return math.indicator(of(op.condition()));
    }

    @Override
    public IntTerm visit(IntOp.Linear op) {
      return math.sum(
          op.summands().stream().map(one -> new Summand(one.weight(), of(one.term()))).toList(),
          op.constant());
    }

    @Override
    public IntTerm visit(IntOp.Binary op) {
      return math.apply(op.operator(), of(op.left()), of(op.right()));
    }

    @Override
    public IntTerm visit(IntOp.Abs op) {
      IntTerm value = of(op.value());
      return value.extent().min() >= 0 ? value : math.abs(value);
    }

    @Override
    public IntTerm visit(IntOp.Extreme op) {
      return math.extreme(op.end(), ofAll(op.operands()));
    }

    @Override
    public IntTerm visit(IntOp.Select op) {
      return fold.select(of(op.choice().index()), op.choice().cases(), Lowering.this::of);
    }

    @Override
    public IntTerm visit(IntOp.Size op) {
      return fold.count(of(op.set()).conditions(), of(op.set()).sure().size());
    }

    @Override
    public IntTerm visit(IntOp.ExtremeMember op) {
      return sets.extreme(op.end(), of(op.set()), op.whenEmpty());
    }
  }
}
