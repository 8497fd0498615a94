package org.setm.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    for (Term term : terms) {
      if (term.op() instanceof BoolOp op) {
        numbers[term.id()] = truth(op) ? 1 : 0;
      } else if (term.op() instanceof IntOp op) {
        numbers[term.id()] = number(op);
      } else if (term.op() instanceof RealOp op) {
        reals.put(term, rational(op));
      } else {
        sets[term.id()] = members((SetOp) term.op());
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

  private boolean truth(BoolOp op) {
    if (op instanceof BoolOp.True) {
      return true;
    } else if (op instanceof BoolOp.Unknown unknown) {
      return assignment.number(unknown.index()) == 1;
    } else if (op instanceof BoolOp.And and) {
      return and.operands().stream().allMatch(this::of);
    } else if (op instanceof BoolOp.Iff iff) {
      return of(iff.left()) == of(iff.right());
    } else if (op instanceof BoolOp.Within within) {
      return within.allowed().contains(of(within.value()));
    } else if (op instanceof BoolOp.Member member) {
      return of(member.set()).contains(of(member.element()));
    } else if (op instanceof BoolOp.Subset subset) {
      return of(subset.whole()).containsAll(of(subset.part()));
    } else if (op instanceof BoolOp.SameSet same) {
      return of(same.left()).equals(of(same.right()));
    } else if (op instanceof BoolOp.Disjoint disjoint) {
      LongStream sizes = disjoint.parts().stream().mapToLong(part -> of(part).size());
      return sizes.reduce(0, Saturating::add) == unionOf(disjoint.parts()).size();
    } else if (op instanceof BoolOp.AllDifferent all) {
      return all.operands().stream().map(this::of).distinct().count() == all.operands().size();
    } else if (op instanceof BoolOp.Table table) {
      return table.rows().contains(table.operands().stream().map(this::of).toList());
    } else if (op instanceof BoolOp.Cumulative cumulative) {
      return fits(cumulative);
    } else if (op instanceof BoolOp.Below below) {
      return of(below.value()).subtract(below.limit()).signum() < (below.strict() ? 0 : 1);
    } else if (op instanceof BoolOp.OneOf oneOf) {
      return oneOf.candidates().contains(of(oneOf.set()));
    } else if (op instanceof BoolOp.Least least) {
      return least.symmetries().stream()
          .allMatch(symmetry -> isNoGreater(least.operands(), symmetry));
    }
    throw new IllegalArgumentException("no meaning for " + op.getClass());
  }

  private long number(IntOp op) {
    if (op instanceof IntOp.Constant constant) {
      return constant.value();
    } else if (op instanceof IntOp.Unknown unknown) {
      return assignment.number(unknown.index());
    } else if (op instanceof IntOp.Indicator indicator) {
      return of(indicator.condition()) ? 1 : 0;
    } else if (op instanceof IntOp.Linear linear) {
      BigInteger total = BigInteger.valueOf(linear.constant());
      for (Summand summand : linear.summands()) {
        total =
            total.add(BigInteger.valueOf(Math.multiplyExact(summand.weight(), of(summand.term()))));
      }
      return total.longValueExact();
    } else if (op instanceof IntOp.Binary binary) {
      BigInteger left = BigInteger.valueOf(of(binary.left()));
      BigInteger right = BigInteger.valueOf(of(binary.right()));
      return switch (binary.operator()) {
        case TIMES -> left.multiply(right).longValueExact();
        case DIV -> right.signum() == 0 ? 0 : left.divide(right).longValueExact();
        case MOD -> right.signum() == 0 ? 0 : left.remainder(right).longValueExact();
      };
    } else if (op instanceof IntOp.Abs abs) {
      return Math.absExact(of(abs.value()));
    } else if (op instanceof IntOp.Extreme extreme) {
      LongStream values = extreme.operands().stream().mapToLong(this::of);
      return (extreme.end() == End.LEAST ? values.min() : values.max()).orElseThrow();
    } else if (op instanceof IntOp.Select select) {
      return of(chosen(select.choice()));
    } else if (op instanceof IntOp.Size size) {
      return of(size.set()).size();
    } else if (op instanceof IntOp.ExtremeMember extreme) {
      IntSet set = of(extreme.set());
      return set.isEmpty()
          ? extreme.whenEmpty()
          : extreme.end() == End.LEAST ? set.min() : set.max();
    }
    throw new IllegalArgumentException("no meaning for " + op.getClass());
  }

  private IntSet members(SetOp op) {
    if (op instanceof SetOp.Constant constant) {
      return constant.members();
    } else if (op instanceof SetOp.Unknown unknown) {
      return assignment.set(unknown.index());
    } else if (op instanceof SetOp.Singleton singleton) {
      return IntSet.of(of(singleton.member()));
    } else if (op instanceof SetOp.Union union) {
      return unionOf(union.operands());
    } else if (op instanceof SetOp.Inter inter) {
      return inter.operands().stream().map(this::of).reduce(IntSet.ALL, IntSet::inter);
    } else if (op instanceof SetOp.Diff diff) {
      return of(diff.left()).minus(of(diff.right()));
    } else if (op instanceof SetOp.SymDiff diff) {
      return of(diff.left()).union(of(diff.right())).minus(of(diff.left()).inter(of(diff.right())));
    } else if (op instanceof SetOp.Select select) {
      return of(chosen(select.choice()));
    }
    throw new IllegalArgumentException("no meaning for " + op.getClass());
  }

  private BigFraction rational(RealOp op) {
    if (op instanceof RealOp.Constant constant) {
      return constant.value();
    } else if (op instanceof RealOp.Unknown unknown) {
      return assignment.real(unknown.index());
    } else if (op instanceof RealOp.OfInteger integer) {
      return BigFraction.of(of(integer.value()));
    } else if (op instanceof RealOp.Linear linear) {
      return linear.form().weights().entrySet().stream()
          .map(part -> part.getValue().multiply(of(part.getKey())))
          .reduce(linear.form().constant(), BigFraction::add);
    } else if (op instanceof RealOp.Product product) {
      return of(product.left()).multiply(of(product.right()));
    } else if (op instanceof RealOp.Reciprocal inverse) {
      return of(inverse.value()).signum() == 0
          ? BigFraction.ZERO
          : of(inverse.value()).reciprocal();
    } else if (op instanceof RealOp.Select select) {
      return of(chosen(select.choice()));
    }
    throw new IllegalArgumentException("no meaning for " + op.getClass());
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
}
