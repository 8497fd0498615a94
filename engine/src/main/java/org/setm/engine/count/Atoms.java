package org.setm.engine.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Choice;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;
import org.setm.engine.model.TermMap;

/** Writes terms as sums of atoms, so that a count reads the same however it is written. */
final class Atoms {
  /** A set or an integer with more possible members or values is not taken apart. */
  static final int MOST_LISTED = 5000;

  /** A test for more values than this is written by those that fail it, if they are fewer. */
  private static final int MOST_ALLOWED = 32;

  final List<Atom> all = new ArrayList<>();

  /** For a set or an integer, the atom of each of its possible members or values, plus one. */
  private final TermMap<int[]> listed = new TermMap<>();

  private final TermMap<long[]> elements = new TermMap<>();
  private final TermMap<Integer> whole = new TermMap<>();

  /** The additions so far. */
  long work;

  static boolean hasValues(IntTerm term) {
    return term.op() instanceof IntOp.Unknown && term.extent().size() <= MOST_LISTED;
  }

  /** Whether a condition is about the values or members of one variable. */
  static boolean isPlain(BoolTerm condition) {
    return condition.op() instanceof BoolOp.Unknown
        || (condition.op() instanceof BoolOp.Within within && hasValues(within.value()))
        || (condition.op() instanceof BoolOp.Member member
            && member.element().isConstant()
            && isListed(member.set()));
  }

  /** Whether the set is taken member by member. */
  static boolean isListed(SetTerm set) {
    return set.extent().size() <= MOST_LISTED
        && (set.op() instanceof SetOp.Union
            || set.op().operands().stream()
                    .filter(one -> !(one instanceof SetTerm part && part.isConstant()))
                    .count()
                <= 1);
  }

  /**
   * If the condition says that some of several things is so, those things: as conditions, or as the
   * members of a set.
   */
  static List<? extends Term> optionsOf(BoolTerm condition) {
    if (condition.isNegated() && condition.op() instanceof BoolOp.And none) {
      return none.operands().stream().map(BoolTerm::not).toList();
    } else if (condition.isNegated() && condition.op() instanceof BoolOp.SameSet same) {
      SetTerm set = same.left().isConstant() ? same.right() : same.left();
      SetTerm other = same.left().isConstant() ? same.left() : same.right();
      return other.extent().isEmpty() && isListed(set) ? List.of(set) : List.of();
    } else if (condition.op() instanceof BoolOp.Within within
        && within.value().extent().min() == 0) {
      IntSet extent = within.value().extent();
      if (extent.minus(within.allowed(condition.isNegated())).equals(IntSet.of(0))) {
        if (within.value().op() instanceof IntOp.Size size && isListed(size.set())) {
          return List.of(size.set());
        } else if (within.value().op() instanceof IntOp.Linear sum
            && sum.summands().stream()
                .allMatch(one -> one.weight() > 0 && one.term().op() instanceof IntOp.Indicator)) {
          return sum.operands();
        }
      }
    }
    return List.of();
  }

  /** Adds an integer, a set's size, or 1 if a condition holds. */
  void add(Term term, long weight, Sum sum) {
    work++;
    if (term instanceof BoolTerm condition) {
      addCondition(condition, weight, sum);
    } else if (term instanceof SetTerm set) {
      for (long element : elementsOf(set)) {
        addMember(set, element, weight, sum);
      }
    } else {
      addInteger((IntTerm) term, weight, sum);
    }
  }

  void addMember(SetTerm set, long element, long weight, Sum sum) {
    work++;
    List<? extends Term> operands = set.op().operands();
    if (!set.extent().contains(element)) {
      return;
    } else if (set.isConstant()) {
      sum.shift(weight, 1);
    } else if (set.op() instanceof SetOp.Singleton singleton && hasValues(singleton.member())) {
      addValues(singleton.member(), IntSet.of(element), weight, sum);
    } else if (set.op() instanceof SetOp.Diff diff && diff.left().isConstant()) {
      sum.shift(weight, 1);
      addMember(diff.right(), element, Math.negateExact(weight), sum);
    } else if (set.op() instanceof SetOp.Diff diff && diff.right().isConstant()) {
      addMember(diff.left(), element, diff.right().extent().contains(element) ? 0 : weight, sum);
    } else if (set.op() instanceof SetOp.Inter inter
        && operands.size() == 2
        && inter.operands().stream().anyMatch(SetTerm::isConstant)) {
      addMember(
          inter.operands().get(inter.operands().get(0).isConstant() ? 1 : 0), element, weight, sum);
    } else {
      sum.add(listed(Atom.Kind.MEMBER, set, set.extent(), element), weight);
    }
  }

  /** Adds 1 if the integer, which {@link #hasValues}, has one of these. */
  void addValues(IntTerm number, IntSet values, long weight, Sum sum) {
    IntSet chosen = values.inter(number.extent());
    if (number.extent().equals(IntSet.range(0, 1))) {
      sum.shift(weight, chosen.contains(0) ? 1 : 0);
      sum.add(
          amount(number),
          Math.multiplyExact(weight, (chosen.contains(1) ? 1 : 0) - (chosen.contains(0) ? 1 : 0)));
    } else if (chosen.size() > Math.max(MOST_ALLOWED, number.extent().size() / 2)) {
      sum.shift(weight, 1);
      addValues(number, number.extent().minus(chosen), Math.negateExact(weight), sum);
    } else {
      work += chosen.size();
      for (long value : chosen.toArray()) {
        sum.add(value(number, value), weight);
      }
    }
  }

  int value(IntTerm number, long value) {
    return listed(Atom.Kind.VALUE, number, number.extent(), value);
  }

  int amount(IntTerm number) {
    return whole(Atom.Kind.AMOUNT, number);
  }

  boolean hasValueAtoms(IntTerm number) {
    return listed.get(number) != null;
  }

  boolean hasAmount(IntTerm number) {
    return whole.get(number) != null;
  }

  private void addInteger(IntTerm number, long weight, Sum sum) {
    IntOp op = number.op();
    if (op instanceof IntOp.Constant constant) {
      sum.shift(weight, constant.value());
    } else if (op instanceof IntOp.Indicator indicator) {
      addCondition(indicator.condition(), weight, sum);
    } else if (op instanceof IntOp.Linear linear && work < Counts.MOST_WORK) {
      sum.shift(weight, linear.constant());
      for (Summand summand : linear.summands()) {
        add(summand.term(), Math.multiplyExact(weight, summand.weight()), sum);
      }
    } else if (op instanceof IntOp.Size size && isListed(size.set())) {
      add(size.set(), weight, sum);
    } else if (op instanceof IntOp.Select select && isLookUp(select.choice())) {
      for (Choice.Case<IntTerm> one : select.choice().cases()) {
        long amount = Math.multiplyExact(weight, one.value().extent().min());
        if (select.choice().index().op() instanceof IntOp.Indicator indicator) {
          addCondition(indicator.condition(), one.when().contains(1) ? amount : 0, sum);
          addCondition(indicator.condition().not(), one.when().contains(0) ? amount : 0, sum);
        } else if (amount != 0) {
          addValues(select.choice().index(), one.when(), amount, sum);
        }
      }
    } else {
      sum.add(amount(number), weight);
    }
  }

  private static boolean isLookUp(Choice<IntTerm> choice) {
    return (hasValues(choice.index()) || choice.index().op() instanceof IntOp.Indicator)
        && choice.cases().stream().allMatch(one -> one.value().isConstant());
  }

  private void addCondition(BoolTerm condition, long weight, Sum sum) {
    BoolOp op = condition.op();
    if (op instanceof BoolOp.Within within && hasValues(within.value())) {
      addValues(within.value(), within.allowed(condition.isNegated()), weight, sum);
    } else if (condition.isNegated() != countsNegated(condition.unsigned())) {
      sum.shift(weight, 1);
      addCondition(condition.not(), Math.negateExact(weight), sum);
    } else if (op instanceof BoolOp.Member member && isPlain(condition)) {
      addMember(member.set(), member.element().extent().min(), weight, sum);
    } else {
      sum.add(whole(Atom.Kind.TRUTH, condition), weight);
    }
  }

  /** "Some of these" is the atom, and not "none of these". */
  private boolean countsNegated(BoolTerm unsigned) {
    return whole.get(unsigned) == null
        && (whole.get(unsigned.not()) != null
            || (unsigned.op() instanceof BoolOp.And and
                ? and.operands().size() > 2
                    && and.operands().stream().allMatch(one -> isPlain(one) && one.isNegated())
                : !optionsOf(unsigned.not()).isEmpty()));
  }

  private long[] elementsOf(SetTerm set) {
    return elementsOf(set, set.extent());
  }

  private long[] elementsOf(Term term, IntSet extent) {
    long[] own = elements.get(term);
    if (own == null) {
      own = extent.toArray();
      elements.put(term, own);
      work += own.length;
    }
    return own;
  }

  private int listed(Atom.Kind kind, Term term, IntSet extent, long value) {
    if (extent.size() > MOST_LISTED) {
      throw new ArithmeticException("too many to list");
    }
    long[] values = elementsOf(term, extent);
    int[] own = listed.get(term);
    if (own == null) {
      own = new int[values.length];
      listed.put(term, own);
    }
    int place = Arrays.binarySearch(values, value);
    if (own[place] == 0) {
      all.add(new Atom(kind, term, value));
      own[place] = all.size();
    }
    return own[place] - 1;
  }

  private int whole(Atom.Kind kind, Term term) {
    Integer atom = whole.get(term);
    if (atom == null) {
      atom = all.size();
      all.add(new Atom(kind, term, 0));
      whole.put(term, atom);
    }
    return atom;
  }
}
