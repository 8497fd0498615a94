package org.setm.engine.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.End;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Objective;
import org.setm.engine.model.Op;
import org.setm.engine.model.Origin;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/** The linear rows that a model's counts, sizes, sums and partitions give. It reads no bounds. */
public final class Counts {
  /** In additions of an atom. Constraints that come later give no rows. */
  static final long MOST_WORK = 2_000_000;

  /** A number that so many rows limit is a capacity that they share. */
  private static final int FEWEST_SHARING = 3;

  /**
   * A number that is worth bounding.
   *
   * @param row ties the atom to the sum that it stands for, or is -1
   */
  public record Target(int atom, End end, int row, Origin origin) {}

  private final Atoms atoms = new Atoms();
  private final List<Row> rows = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();

  /** By atom, the atoms "some of these" that hold if it does, with all of those. */
  private final Map<Integer, List<Guard>> guards = new HashMap<>();

  private final Budget budget;

  /** The atoms before this one have their links. */
  private int linked;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array never changes.
  private record Guard(int atom, int[] options) {}

  public Counts(Model model, Budget budget) {
    this.budget = budget;
    for (Constraint constraint : model.constraints()) {
      attempt(constraint.origin(), () -> require(constraint.condition(), constraint));
    }
    model.objective().ifPresent(goal -> attempt(goal.origin(), () -> aimAt(goal)));
    for (Variable variable : model.variables()) {
      attempt(variable.origin(), () -> declare(variable));
    }
    for (Variable variable : model.variables()) {
      if (variable.term() instanceof IntTerm number && atoms.hasValueAtoms(number)) {
        attempt(variable.origin(), () -> choose(number, variable.origin()));
      }
    }
    List.copyOf(rows).forEach(this::strengthen);
    findSharedCapacities();
  }

  public List<Atom> atoms() {
    return atoms.all;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The capacities that are not given, and then the objective. */
  public List<Target> targets() {
    return targets;
  }

  /** A row that would overflow is left out, which only weakens the relaxation. */
  private void attempt(Origin origin, Runnable step) {
    budget.tick();
    try {
      if (atoms.work < MOST_WORK) {
        step.run();
      }
      while (linked < atoms.all.size() && atoms.work < MOST_WORK) {
        link(linked++, new Row.Source(Row.Kind.LINK, origin, null));
      }
    } catch (ArithmeticException overflow) {
      linked = atoms.all.size();
    }
  }

  private void require(BoolTerm condition, Constraint constraint) {
    BoolOp op = condition.op();
    Function<Row.Kind, Row.Source> source =
        kind -> new Row.Source(kind, constraint.origin(), constraint.condition());
    if (op instanceof BoolOp.Within within) {
      limit(within.value(), within.allowed(condition.isNegated()), source.apply(Row.Kind.STATED));
    } else if (condition.isNegated()) {
      requireSome(Atoms.optionsOf(condition), source.apply(Row.Kind.STATED));
    } else if (op instanceof BoolOp.And and) {
      for (int i = 0; i < and.operands().size() && atoms.work++ < MOST_WORK; i++) {
        require(and.operands().get(i), constraint);
      }
    } else if (op instanceof BoolOp.AllDifferent all) {
      takeOnce(all.operands(), source.apply(Row.Kind.VALUE));
    } else if (op instanceof BoolOp.Disjoint disjoint) {
      share(disjoint.parts(), disjoint.union().extent(), -1, source.apply(Row.Kind.ELEMENT));
    } else if (op instanceof BoolOp.Subset subset) {
      cover(subset.part(), subset.whole(), source.apply(Row.Kind.ELEMENT));
    } else if (op instanceof BoolOp.SameSet same) {
      cover(same.left(), same.right(), source.apply(Row.Kind.ELEMENT));
      cover(same.right(), same.left(), source.apply(Row.Kind.ELEMENT));
    }
  }

  private void limit(IntTerm value, IntSet allowed, Row.Source source) {
    IntSet left = allowed.inter(value.extent().hull());
    IntSet limits = left.isEmpty() ? allowed : left;
    for (End end : End.values()) {
      long limit = end.of(limits);
      if (end.of(limit, end.of(value.extent())) == limit) {
        continue;
      }
      List<IntTerm> limited =
          value.op() instanceof IntOp.Extreme extreme && extreme.end() == end
              ? extreme.operands()
              : List.of(value);
      for (IntTerm term : limited) {
        if (!term.op().operands().isEmpty()) {
          Sum sum = new Sum();
          atoms.add(term, 1, sum);
          addCount(sum.atLeast(end == End.LEAST ? 1 : -1, limit, source));
        }
      }
    }
  }

  /** An implication between two atoms is no count, and the rules already draw all from it. */
  private void addCount(Row row) {
    int size = row.atoms().length;
    if (size > 2 || (size == 2 && (row.weights()[0] > 0) == (row.weights()[1] > 0))) {
      rows.add(row);
    }
  }

  private void requireSome(List<? extends Term> options, Row.Source source) {
    if (options.stream().allMatch(one -> !(one instanceof BoolTerm own) || Atoms.isPlain(own))
        && (options.size() != 2 || options.stream().allMatch(Counts::isOneChoice))) {
      Sum sum = new Sum();
      options.forEach(option -> atoms.add(option, 1, sum));
      addCount(sum.atLeast(1, 1, source));
    }
  }

  private static boolean isOneChoice(Term option) {
    BoolTerm condition = (BoolTerm) option;
    return !(condition.op() instanceof BoolOp.Within within)
        || within.allowed(condition.isNegated()).inter(within.value().extent()).isSingleton();
  }

  private void takeOnce(List<IntTerm> numbers, Row.Source source) {
    List<IntTerm> listed =
        numbers.stream().filter(one -> one.isConstant() || Atoms.hasValues(one)).toList();
    IntSet values = IntSet.unionOf(listed.stream().map(IntTerm::extent).toList());
    if (values.size() * listed.size() > MOST_WORK) {
      return;
    }
    for (long value : values.toArray()) {
      Sum sum = new Sum();
      for (IntTerm number : listed) {
        if (number.isConstant()) {
          sum.shift(1, number.extent().contains(value) ? 1 : 0);
        } else {
          atoms.addValues(number, IntSet.of(value), 1, sum);
        }
      }
      addCount(sum.atLeast(-1, 1, source));
    }
  }

  private void cover(SetTerm part, SetTerm whole, Row.Source source) {
    if (part.isConstant() && whole.op() instanceof SetOp.Union union) {
      share(union.operands(), part.extent(), 1, source);
    }
  }

  /** Each element is in at least one of the sets, or for the sign -1 in at most one. */
  private void share(List<SetTerm> sets, IntSet elements, long sign, Row.Source source) {
    if (elements.size() > Atoms.MOST_LISTED || elements.size() * sets.size() > MOST_WORK) {
      return;
    }
    for (long element : elements.toArray()) {
      Sum sum = new Sum();
      sets.forEach(set -> atoms.addMember(set, element, 1, sum));
      addCount(sum.atLeast(sign, 1, source));
    }
  }

  private void declare(Variable variable) {
    if (!rows.isEmpty()
        && variable.term() instanceof SetTerm set
        && set.op() instanceof SetOp.Unknown unknown
        && Atoms.isListed(set)
        && (unknown.declared().minSize() > 0
            || unknown.declared().maxSize() < set.extent().size())) {
      Row.Source source = new Row.Source(Row.Kind.STATED, variable.origin(), set);
      Sum sum = new Sum();
      atoms.add(set, 1, sum);
      if (unknown.declared().minSize() > 0) {
        addCount(sum.atLeast(1, unknown.declared().minSize(), source));
      }
      if (unknown.declared().maxSize() < set.extent().size()) {
        addCount(sum.atLeast(-1, unknown.declared().maxSize(), source));
      }
    }
  }

  private void choose(IntTerm number, Origin origin) {
    Sum one = new Sum();
    Sum amount = new Sum();
    for (long value : number.extent().toArray()) {
      one.add(atoms.value(number, value), 1);
      amount.add(atoms.value(number, value), value);
    }
    atoms.work += number.extent().size();
    for (long sign : new long[] {1, -1}) {
      rows.add(one.atLeast(sign, 1, new Row.Source(Row.Kind.CHOICE, origin, null)));
    }
    if (atoms.hasAmount(number)) {
      amount.add(atoms.amount(number), -1);
      for (long sign : new long[] {1, -1}) {
        rows.add(amount.atLeast(sign, 0, new Row.Source(Row.Kind.LINK, origin, null)));
      }
    }
  }

  private void aimAt(Objective goal) {
    IntTerm cost = goal.numerator();
    long sign = goal.best() == End.LEAST ? 1 : -1;
    Sum sum = new Sum();
    atoms.add(cost, -1, sum);
    sum.add(atoms.amount(cost), 1);
    Row row = sum.atLeast(sign, 0, new Row.Source(Row.Kind.LINK, goal.origin(), null));
    if (row.atoms().length > 0) {
      rows.add(row);
    }
    targets.add(
        new Target(
            atoms.amount(cost),
            goal.best(),
            row.atoms().length > 0 ? rows.size() - 1 : -1,
            goal.origin()));
  }

  /** The rows that an atom's own meaning gives. */
  private void link(int index, Row.Source source) {
    Atom atom = atoms.all.get(index);
    Op op = atom.term().op();
    if (op instanceof IntOp.Extreme extreme) {
      for (IntTerm operand : extreme.operands()) {
        addLink(
            index,
            extreme.end() == End.GREATEST ? 1 : -1,
            sum -> atoms.add(operand, -1, sum),
            source);
      }
    } else if (op instanceof IntOp.Abs abs) {
      addLink(index, 1, sum -> atoms.add(abs.value(), -1, sum), source);
      addLink(index, 1, sum -> atoms.add(abs.value(), 1, sum), source);
    } else if (op instanceof SetOp.Union union) {
      addLink(
          index,
          -1,
          sum -> union.operands().forEach(part -> atoms.addMember(part, atom.value(), -1, sum)),
          source);
    } else if (atom.term() instanceof BoolTerm some) {
      List<? extends Term> options = Atoms.optionsOf(some);
      if (!options.isEmpty()
          && options.stream()
              .allMatch(one -> !(one instanceof BoolTerm own) || Atoms.isPlain(own))) {
        addLink(index, -1, sum -> options.forEach(option -> atoms.add(option, -1, sum)), source);
        Sum count = new Sum();
        options.forEach(option -> atoms.add(option, 1, count));
        guard(index, count.atLeast(1, 0, source));
      }
    }
  }

  private void addLink(int atom, long sign, Consumer<Sum> others, Row.Source source) {
    Sum sum = new Sum();
    others.accept(sum);
    sum.add(atom, 1);
    Row row = sum.atLeast(sign, 0, source);
    if (row.atoms().length > 1) {
      rows.add(row);
    }
  }

  private void guard(int atom, Row count) {
    if (count.need() == 0 && count.hasOnly(1)) {
      Guard guard = new Guard(atom, count.atoms());
      for (int option : count.atoms()) {
        guards.computeIfAbsent(option, key -> new ArrayList<>()).add(guard);
      }
    }
  }

  /**
   * A bin has its capacity only if it is used: {@code load ≤ c} becomes {@code load ≤ c * used}.
   */
  private void strengthen(Row row) {
    if (row.need() >= 0 || row.need() == Long.MIN_VALUE || row.source().kind() == Row.Kind.LINK) {
      return;
    }
    for (Guard guard : guards.getOrDefault(row.atoms()[0], List.of())) {
      if (Arrays.stream(row.atoms())
          .allMatch(atom -> Arrays.binarySearch(guard.options, atom) >= 0)) {
        Sum sum = new Sum();
        for (int i = 0; i < row.atoms().length; i++) {
          sum.add(row.atoms()[i], row.weights()[i]);
        }
        sum.add(guard.atom, -row.need());
        rows.add(
            sum.atLeast(
                1, 0, new Row.Source(Row.Kind.LINK, row.source().origin(), row.source().ground())));
        return;
      }
    }
  }

  private void findSharedCapacities() {
    int[] counts = new int[2 * atoms.all.size()];
    List<Target> shared = new ArrayList<>();
    for (Row row : rows) {
      int amounts = 0;
      int place = 0;
      for (int i = 0; i < row.atoms().length; i++) {
        Atom atom = atoms.all.get(row.atoms()[i]);
        if (atom.kind() == Atom.Kind.AMOUNT && ((IntTerm) atom.term()).extent().size() > 2) {
          amounts++;
          place = i;
        }
      }
      int atom = row.atoms()[place];
      End end = row.weights()[place] > 0 ? End.LEAST : End.GREATEST;
      if (amounts == 1
          && ++counts[2 * atom + (end == End.LEAST ? 0 : 1)] == FEWEST_SHARING
          && targets.stream().noneMatch(one -> one.atom == atom && one.end == end)) {
        shared.add(new Target(atom, end, -1, row.source().origin()));
      }
    }
    targets.addAll(0, shared);
  }
}
