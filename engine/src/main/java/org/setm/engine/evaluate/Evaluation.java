package org.setm.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Symmetry;
import org.setm.engine.model.Term;

/** The values of some terms under one assignment, each worked out from its plain definition. */
public final class Evaluation {
  private final Assignment assignment;
  private final long[] numbers;
  private final IntSet[] sets;
  private final Map<Term, BigFraction> reals = new HashMap<>();

  /** The terms come operands first, as from {@link Term#closure}. */
  public Evaluation(List<Term> terms, Assignment assignment) {
    this.assignment = assignment;
    int limit = terms.isEmpty() ? 0 : terms.get(terms.size() - 1).id() + 1;
    numbers = new long[limit];
    sets = new IntSet[limit];
    Truths truths = new Truths();
    Integers integers = new Integers();
    Rationals rationals = new Rationals();
    Sets members = new Sets();
    for (Term term : terms) {
      if (term instanceof BoolTerm condition) {
        numbers[term.id()] = condition.op().accept(truths) ? 1 : 0;
      } else if (term instanceof IntTerm number) {
        numbers[term.id()] = number.op().accept(integers);
      } else if (term instanceof RealTerm real) {
        reals.put(term, real.op().accept(rationals));
      } else {
        sets[term.id()] = ((SetTerm) term).op().accept(members);
      }
    }
  }

  public boolean of(BoolTerm term) {
    return (numbers[term.id()] == 1) != term.isNegated();
  }

  public long of(IntTerm term) {
    return numbers[term.id()];
  }

  public IntSet of(SetTerm term) {
    return sets[term.id()];
  }

  public BigFraction of(RealTerm term) {
    return requireNonNull(reals.get(term));
  }

  private boolean isNoGreater(List<SetTerm> list, Symmetry symmetry) {
    for (int place = 0; place < list.size(); place++) {
      long[] image =
          Arrays.stream(of(list.get(symmetry.sources().get(place))).toArray())
              .map(symmetry::image)
              .sorted()
              .toArray();
      int order = Arrays.compare(of(list.get(place)).toArray(), image);
      if (order != 0) {
        return order < 0;
      }
    }
    return true;
  }

  private boolean fits(BoolOp.Cumulative cumulative) {
    Map<Long, Long> changes = new TreeMap<>();
    for (BoolOp.Cumulative.Task task : cumulative.tasks()) {
      if (of(task.duration()) < 0 || of(task.demand()) < 0) {
        return false;
      }
      changes.merge(of(task.start()), of(task.demand()), Math::addExact);
      changes.merge(
          Math.addExact(of(task.start()), of(task.duration())), -of(task.demand()), Math::addExact);
    }
    long load = 0;
    long peak = 0;
    for (long change : changes.values()) {
      load += change;
      peak = Math.max(peak, load);
    }
    return peak <= of(cumulative.capacity());
  }

  private IntSet unionOf(List<SetTerm> parts) {
    return IntSet.unionOf(parts.stream().map(this::of).toList());
  }

  public <T extends Term> T chosen(Choice<T> choice) {
    long index = of(choice.index());
    return choice.cases().stream()
        .filter(one -> one.when().contains(index))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private final class Truths implements BoolOp.Visitor<Boolean> {
    @Override
    public Boolean visit(BoolOp.True op) {
      return true;
    }

    @Override
    public Boolean visit(BoolOp.Unknown unknown) {
      return assignment.number(unknown.index()) == 1;
    }

    @Override
    public Boolean visit(BoolOp.And and) {
      return and.operands().stream().allMatch(Evaluation.this::of);
    }

    @Override
    public Boolean visit(BoolOp.Iff iff) {
      return of(iff.left()) == of(iff.right());
    }

    @Override
    public Boolean visit(BoolOp.Within within) {
      return within.allowed().contains(of(within.value()));
    }

    @Override
    public Boolean visit(BoolOp.Member member) {
      return of(member.set()).contains(of(member.element()));
    }

    @Override
    public Boolean visit(BoolOp.Subset subset) {
      return of(subset.whole()).containsAll(of(subset.part()));
    }

    @Override
    public Boolean visit(BoolOp.SameSet same) {
      return of(same.left()).equals(of(same.right()));
    }

    @Override
    public Boolean visit(BoolOp.Disjoint disjoint) {
      LongStream sizes = disjoint.parts().stream().mapToLong(part -> of(part).size());
      return sizes.reduce(0, Saturating::add) == unionOf(disjoint.parts()).size();
    }

    @Override
    public Boolean visit(BoolOp.Overlaps overlaps) {
      return !BrokenCases.any(overlaps, Evaluation.this::of);
    }

    @Override
    public Boolean visit(BoolOp.AllDifferent all) {
      return all.operands().stream().map(Evaluation.this::of).distinct().count()
          == all.operands().size();
    }

    @Override
    public Boolean visit(BoolOp.Circuit op) {
      Set<Long> visited = new HashSet<>();
      long at = op.first();
      while (op.indices().contains(at) && visited.add(at)) {
        at = of(op.operands().get((int) (at - op.first())));
      }
      return at == op.first() && visited.size() == op.operands().size();
    }

    @Override
    public Boolean visit(BoolOp.Table table) {
      return table.rows().contains(table.operands().stream().map(Evaluation.this::of).toList());
    }

    @Override
    public Boolean visit(BoolOp.Cumulative cumulative) {
      return fits(cumulative);
    }

    @Override
    public Boolean visit(BoolOp.Below below) {
      return of(below.value()).subtract(below.limit()).signum() < (below.strict() ? 0 : 1);
    }

    @Override
    public Boolean visit(BoolOp.OneOf oneOf) {
      return oneOf.candidates().contains(of(oneOf.set()));
    }

    @Override
    public Boolean visit(BoolOp.Least least) {
      return least.symmetries().stream()
          .allMatch(symmetry -> isNoGreater(least.operands(), symmetry));
    }
  }

  private final class Integers implements IntOp.Visitor<Long> {
    @Override
    public Long visit(IntOp.Constant constant) {
      return constant.value();
    }

    @Override
    public Long visit(IntOp.Unknown unknown) {
      return assignment.number(unknown.index());
    }

    @Override
    public Long visit(IntOp.Indicator indicator) {
      return of(indicator.condition()) ? 1L : 0L;
    }

    @Override
    public Long visit(IntOp.Linear linear) {
      BigInteger total = BigInteger.valueOf(linear.constant());
      for (Summand summand : linear.summands()) {
        total =
            total.add(BigInteger.valueOf(Math.multiplyExact(summand.weight(), of(summand.term()))));
      }
      return total.longValueExact();
    }

    @Override
    public Long visit(IntOp.Binary binary) {
      BigInteger left = BigInteger.valueOf(of(binary.left()));
      BigInteger right = BigInteger.valueOf(of(binary.right()));
      return switch (binary.operator()) {
        case TIMES -> left.multiply(right).longValueExact();
        case DIV -> right.signum() == 0 ? 0L : left.divide(right).longValueExact();
        case MOD -> right.signum() == 0 ? 0L : left.remainder(right).longValueExact();
      };
    }

    @Override
    public Long visit(IntOp.Abs abs) {
      return Math.absExact(of(abs.value()));
    }

    @Override
    public Long visit(IntOp.Extreme extreme) {
      LongStream values = extreme.operands().stream().mapToLong(Evaluation.this::of);
      return (extreme.end() == End.LEAST ? values.min() : values.max()).orElseThrow();
    }

    @Override
    public Long visit(IntOp.Select select) {
      return of(chosen(select.choice()));
    }

    @Override
    public Long visit(IntOp.Size size) {
      return of(size.set()).size();
    }

    @Override
    public Long visit(IntOp.ExtremeMember extreme) {
      IntSet set = of(extreme.set());
      return set.isEmpty()
          ? extreme.whenEmpty()
          : extreme.end() == End.LEAST ? set.min() : set.max();
    }
  }

  private final class Sets implements SetOp.Visitor<IntSet> {
    @Override
    public IntSet visit(SetOp.Constant constant) {
      return constant.members();
    }

    @Override
    public IntSet visit(SetOp.Unknown unknown) {
      return assignment.set(unknown.index());
    }

    @Override
    public IntSet visit(SetOp.Singleton singleton) {
      return IntSet.of(of(singleton.member()));
    }

    @Override
    public IntSet visit(SetOp.Union union) {
      return unionOf(union.operands());
    }

    @Override
    public IntSet visit(SetOp.Inter inter) {
      return inter.operands().stream().map(Evaluation.this::of).reduce(IntSet.ALL, IntSet::inter);
    }

    @Override
    public IntSet visit(SetOp.Diff diff) {
      return of(diff.left()).minus(of(diff.right()));
    }

    @Override
    public IntSet visit(SetOp.SymDiff diff) {
      return of(diff.left()).union(of(diff.right())).minus(of(diff.left()).inter(of(diff.right())));
    }

    @Override
    public IntSet visit(SetOp.Select select) {
      return of(chosen(select.choice()));
    }
  }

  private final class Rationals implements RealOp.Visitor<BigFraction> {
    @Override
    public BigFraction visit(RealOp.Constant constant) {
      return constant.value();
    }

    @Override
    public BigFraction visit(RealOp.Unknown unknown) {
      return assignment.real(unknown.index());
    }

    @Override
    public BigFraction visit(RealOp.OfInteger integer) {
      return BigFraction.of(of(integer.value()));
    }

    @Override
    public BigFraction visit(RealOp.Linear linear) {
      return linear.form().weights().entrySet().stream()
          .map(part -> part.getValue().multiply(of(part.getKey())))
          .reduce(linear.form().constant(), BigFraction::add);
    }

    @Override
    public BigFraction visit(RealOp.Product product) {
      return of(product.left()).multiply(of(product.right()));
    }

    @Override
    public BigFraction visit(RealOp.Reciprocal inverse) {
      return of(inverse.value()).signum() == 0
          ? BigFraction.ZERO
          : of(inverse.value()).reciprocal();
    }

    @Override
    public BigFraction visit(RealOp.Select select) {
      return of(chosen(select.choice()));
    }
  }
}
