package org.setm.engine.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Op;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.reduce.Fact;

/** The code of each term, made from the codes of its operands. */
final class TermCodes {
  private final Circuit circuit;
  private final IntegerEncodings integers;
  private final SetEncodings sets;
  private final RealTheory reals;
  private final Conditions conditionEncoder = new Conditions();
  private final Numbers numberEncoder = new Numbers();
  private final Sets setEncoder = new Sets();
  private final int[] literals;
  private final IntCode[] intCodes;
  private final SetCode[] setCodes;

  TermCodes(Circuit circuit, RealTheory reals, int idLimit) {
    this.reals = reals;
    this.circuit = circuit;
    integers = new IntegerEncodings(circuit);
    sets = new SetEncodings(circuit);
    literals = new int[idLimit];
    intCodes = new IntCode[idLimit];
    setCodes = new SetCode[idLimit];
  }

  int of(BoolTerm term) {
    return term.isNegated() ? -literals[term.id()] : literals[term.id()];
  }

  IntCode of(IntTerm term) {
    return intCodes[term.id()];
  }

  SetCode of(SetTerm term) {
    return setCodes[term.id()];
  }

  /** For a fact about a term that has its code. */
  int of(Fact fact) {
    if (fact instanceof Fact.Holds holds) {
      return of(holds.term());
    } else if (fact instanceof Fact.Avoids avoids) {
      return of(avoids.term()).within(avoids.values().complement());
    } else if (fact instanceof Fact.Contains contains) {
      return sets.subset(SetCode.constant(contains.members()), of(contains.term()));
    } else if (fact instanceof Fact.Excludes excludes) {
      return of(excludes.term()).holdsNone(excludes.members(), circuit);
    } else if (fact instanceof Fact.Stays stays) {
      return reals.within(stays.term(), stays.allowed());
    } else if (fact instanceof Fact.SizeAtLeast least) {
      return of(least.term()).size(circuit).atLeast(least.size());
    }
    return fact instanceof Fact.SizeAtMost most
        ? of(most.term()).size(circuit).atMost(most.size())
        : Circuit.FALSE;
  }

  /** Gives a variable inputs for what its bounds leave open, and holds it to those bounds. */
  VariableCode declare(Term variable, Bounds bounds) {
    int id = variable.id();
    if (variable instanceof BoolTerm flag) {
      literals[id] =
          !bounds.isFixed(flag)
              ? circuit.input()
              : bounds.isTrue(flag) ? Circuit.TRUE : Circuit.FALSE;
      return new VariableCode.OfBool(literals[id]);
    } else if (variable instanceof RealTerm real) {
      reals.add(real, this);
      return new VariableCode.OfReal(real, reals);
    } else if (variable instanceof SetTerm set) {
      setCodes[id] = SetCode.of(bounds.lower(set), bounds.upper(set), element -> circuit.input());
      IntCode size = setCodes[id].size(circuit);
      circuit.require(size.atLeast(bounds.minSize(set)));
      circuit.require(size.atMost(bounds.maxSize(set)));
      return new VariableCode.OfSet(setCodes[id]);
    }
    IntSet domain = bounds.domain((IntTerm) variable);
    intCodes[id] =
        domain.size() <= IntCode.MOST_LISTED
            ? new ListedVariable(circuit, domain)
            : new BinaryVariable(circuit, domain);
    return (VariableCode) intCodes[id];
  }

  /** For a term that is no variable, and whose operands have their codes. */
  void derive(Term term) {
    if (term.op() instanceof BoolOp op) {
      literals[term.id()] = op.accept(conditionEncoder);
    } else if (term.op() instanceof IntOp op) {
      intCodes[term.id()] = op.accept(numberEncoder);
    } else if (term instanceof RealTerm real) {
      reals.add(real, this);
    } else {
      setCodes[term.id()] = ((SetTerm) term).op().accept(setEncoder);
    }
  }

  int disjoint(List<SetTerm> parts) {
    return sets.disjoint(ofSets(parts));
  }

  /** Passes on the cases that the index can reach, each with its condition. */
  private <T extends Term, C> C choose(Choice<T> choice, BiFunction<int[], List<T>, C> select) {
    IntCode index = of(choice.index());
    Literals conditions = new Literals();
    List<T> values = new ArrayList<>();
    for (Choice.Case<T> one : choice.cases()) {
      if (one.when().intersects(index.values)) {
        conditions.add(index.within(one.when()));
        values.add(one.value());
      }
    }
    return select.apply(conditions.toArray(), values);
  }

  private List<IntCode> ofInts(List<IntTerm> terms) {
    return terms.stream().map(this::of).toList();
  }

  private List<SetCode> ofSets(List<SetTerm> terms) {
    return terms.stream().map(this::of).toList();
  }

  private static IllegalArgumentException notDerived(Op.Declared variable) {
    return new IllegalArgumentException("a variable is declared, not derived: " + variable);
  }

  private final class Conditions implements BoolOp.Visitor<Integer> {
    @Override
    public Integer visit(BoolOp.True op) {
      return Circuit.TRUE;
    }

    @Override
    public Integer visit(BoolOp.Unknown op) {
      throw notDerived(op);
    }

    @Override
    public Integer visit(BoolOp.And and) {
      return circuit.and(and.operands().stream().mapToInt(TermCodes.this::of).toArray());
    }

    @Override
    public Integer visit(BoolOp.Iff iff) {
      return -circuit.xor(of(iff.left()), of(iff.right()));
    }

    @Override
    public Integer visit(BoolOp.Within within) {
      return of(within.value()).within(within.allowed());
    }

    @Override
    public Integer visit(BoolOp.Member member) {
      return sets.member(of(member.element()), of(member.set()));
    }

    @Override
    public Integer visit(BoolOp.Subset subset) {
      return sets.subset(of(subset.part()), of(subset.whole()));
    }

    @Override
    public Integer visit(BoolOp.SameSet same) {
      return circuit.and(
          sets.subset(of(same.left()), of(same.right())),
          sets.subset(of(same.right()), of(same.left())));
    }

    @Override
    public Integer visit(BoolOp.Disjoint disjoint) {
      return disjoint(disjoint.parts());
    }

    @Override
    public Integer visit(BoolOp.Overlaps op) {
      if (op.most() == 0) {
        return sets.inFewerThan(
            op.arity(), op.rows().stream().map(row -> sets.union(ofSets(row))).toList());
      }
      return circuit.and(
          op.cases()
              .mapToInt(some -> sets.inter(ofSets(some)).size(circuit).atMost(op.most()))
              .toArray());
    }

    @Override
    public Integer visit(BoolOp.AllDifferent all) {
      return integers.allDifferent(ofInts(all.operands()));
    }

    @Override
    public Integer visit(BoolOp.Circuit op) {
      return integers.circuit(ofInts(op.operands()), op.indices());
    }

    @Override
    public Integer visit(BoolOp.Table table) {
      return integers.table(ofInts(table.operands()), table.rows());
    }

    @Override
    public Integer visit(BoolOp.Cumulative cumulative) {
      return new CumulativeEncoding(circuit, cumulative, TermCodes.this::of).literal();
    }

    @Override
    public Integer visit(BoolOp.Below below) {
      return reals.within(below.value(), below.allowed(false));
    }

    @Override
    public Integer visit(BoolOp.OneOf oneOf) {
      return new ArrangementEncodings(circuit).oneOf(of(oneOf.set()), oneOf.candidates());
    }

    @Override
    public Integer visit(BoolOp.Least least) {
      return new ArrangementEncodings(circuit).least(ofSets(least.operands()), least.symmetries());
    }
  }

  private final class Numbers implements IntOp.Visitor<IntCode> {
    @Override
    public IntCode visit(IntOp.Constant constant) {
      return TableCode.constant(circuit, constant.value());
    }

    @Override
    public IntCode visit(IntOp.Unknown op) {
      throw notDerived(op);
    }

    @Override
    public IntCode visit(IntOp.Indicator indicator) {
      return TableCode.indicator(circuit, of(indicator.condition()));
    }

    @Override
    public IntCode visit(IntOp.Linear linear) {
      List<SumCode.Part> parts =
          linear.summands().stream()
              .map(one -> new SumCode.Part(one.weight(), of(one.term())))
              .toList();
      return SumCode.of(circuit, parts, linear.constant());
    }

    @Override
    public IntCode visit(IntOp.Binary binary) {
      return integers.binary(binary.operator(), of(binary.left()), of(binary.right()));
    }

    @Override
    public IntCode visit(IntOp.Abs abs) {
      return integers.abs(of(abs.value()));
    }

    @Override
    public IntCode visit(IntOp.Extreme extreme) {
      return integers.extreme(extreme.end(), ofInts(extreme.operands()));
    }

    @Override
    public IntCode visit(IntOp.Select select) {
      return choose(
          select.choice(), (conditions, values) -> integers.select(conditions, ofInts(values)));
    }

    @Override
    public IntCode visit(IntOp.Size size) {
      return of(size.set()).size(circuit);
    }

    @Override
    public IntCode visit(IntOp.ExtremeMember extreme) {
      return sets.extreme(extreme.end(), of(extreme.set()), extreme.whenEmpty());
    }
  }

  private final class Sets implements SetOp.Visitor<SetCode> {
    @Override
    public SetCode visit(SetOp.Constant constant) {
      return SetCode.constant(constant.members());
    }

    @Override
    public SetCode visit(SetOp.Unknown op) {
      throw notDerived(op);
    }

    @Override
    public SetCode visit(SetOp.Singleton singleton) {
      return sets.singleton(of(singleton.member()));
    }

    @Override
    public SetCode visit(SetOp.Union union) {
      return sets.union(ofSets(union.operands()));
    }

    @Override
    public SetCode visit(SetOp.Inter inter) {
      return sets.inter(ofSets(inter.operands()));
    }

    @Override
    public SetCode visit(SetOp.Diff diff) {
      return sets.diff(of(diff.left()), of(diff.right()));
    }

    @Override
    public SetCode visit(SetOp.SymDiff diff) {
      return sets.symDiff(of(diff.left()), of(diff.right()));
    }

    @Override
    public SetCode visit(SetOp.Select select) {
      return choose(
          select.choice(), (conditions, values) -> sets.select(conditions, ofSets(values)));
    }
  }
}
