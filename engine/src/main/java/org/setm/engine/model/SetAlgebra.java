package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.setm.engine.base.IntSet;

/** Makes sets and the conditions on them. */
public final class SetAlgebra {
  private final Terms terms;

  SetAlgebra(Terms terms) {
    this.terms = terms;
  }

  public SetTerm constant(IntSet members) {
    return terms.set(new SetOp.Constant(members), () -> members);
  }

  public SetTerm singleton(IntTerm member) {
    return member.isConstant()
        ? constant(member.extent())
        : terms.set(new SetOp.Singleton(member), member::extent);
  }

  public SetTerm union(List<SetTerm> sets) {
    List<SetTerm> operands = new ArrayList<>(ofKind(sets, false));
    IntSet known = extentOf(ofKind(sets, true));
    if (!known.isEmpty() || operands.isEmpty()) {
      operands.add(constant(known));
    }
    List<SetTerm> distinct = Terms.distinct(operands);
    return distinct.size() == 1
        ? distinct.get(0)
        : terms.set(new SetOp.Union(distinct), () -> extentOf(distinct));
  }

  /** The intersection of one or more sets. */
  public SetTerm inter(List<SetTerm> sets) {
    List<SetTerm> operands = new ArrayList<>(ofKind(sets, false));
    if (operands.size() < sets.size()) {
      operands.add(constant(commonExtentOf(ofKind(sets, true))));
    }
    List<SetTerm> distinct = Terms.distinct(operands);
    return distinct.size() == 1
        ? distinct.get(0)
        : terms.set(new SetOp.Inter(distinct), () -> commonExtentOf(distinct));
  }

  public SetTerm diff(SetTerm left, SetTerm right) {
    if (left == right || (left.isConstant() && right.isConstant())) {
      return constant(left.extent().minus(right.extent()));
    }
    return terms.set(new SetOp.Diff(left, right), left::extent);
  }

  public SetTerm symDiff(SetTerm left, SetTerm right) {
    if (left == right || (left.isConstant() && right.isConstant())) {
      return union(List.of(diff(left, right), diff(right, left)));
    }
    return terms.set(new SetOp.SymDiff(left, right), () -> extentOf(List.of(left, right)));
  }

  /** {@code values.get(i)} when the index is {@code keys[i]}; the first value if it is no key. */
  public SetTerm select(IntTerm index, long[] keys, List<SetTerm> values) {
    Choice<SetTerm> choice = Choice.of(index, keys, values);
    return choice
        .settled()
        .orElseGet(() -> terms.set(new SetOp.Select(choice), () -> extentOf(values)));
  }

  public SetTerm ifElse(BoolTerm condition, SetTerm whenTrue, SetTerm whenFalse) {
    IntTerm index = terms.arithmetic().indicator(condition);
    return select(index, new long[] {0, 1}, List.of(whenFalse, whenTrue));
  }

  public BoolTerm member(IntTerm element, SetTerm set) {
    if (set.isConstant()) {
      return terms.comparisons().within(element, set.extent());
    }
    if (set.op() instanceof SetOp.Singleton singleton) {
      return terms.comparisons().equal(element, singleton.member());
    }
    if (set.op() instanceof SetOp.Union union
        && union.operands().stream().allMatch(SetAlgebra::isWrittenOut)) {
      // `x in {y, z}` needs no set at all, however wide y and z are.
      return terms
          .logic()
          .or(union.operands().stream().map(part -> member(element, part)).toList());
    }
    return terms.bool(new BoolOp.Member(element, set));
  }

  public BoolTerm subset(SetTerm part, SetTerm whole) {
    if (part == whole || (part.isConstant() && whole.isConstant())) {
      return terms.logic().constant(whole.extent().containsAll(part.extent()));
    }
    return terms
        .covers()
        .asCover(part, whole, false)
        .orElseGet(() -> terms.bool(new BoolOp.Subset(part, whole)));
  }

  public BoolTerm equal(SetTerm left, SetTerm right) {
    if (left == right || (left.isConstant() && right.isConstant())) {
      return terms.logic().constant(left == right);
    }
    return terms
        .covers()
        .asCover(left, right, true)
        .or(() -> terms.covers().asCover(right, left, true))
        .orElseGet(
            () ->
                terms.bool(
                    left.id() < right.id()
                        ? new BoolOp.SameSet(left, right)
                        : new BoolOp.SameSet(right, left)));
  }

  public BoolTerm disjoint(List<SetTerm> parts) {
    if (parts.size() < 2 || parts.stream().allMatch(SetTerm::isConstant)) {
      return terms.logic().constant(IntSet.overlapOf(extents(parts)).isEmpty());
    }
    return terms.bool(new BoolOp.Disjoint(List.copyOf(parts), union(parts)));
  }

  /**
   * Any {@code arity} sets from different rows share at most so many members. The sets all differ.
   */
  public BoolTerm overlaps(List<List<SetTerm>> rows, int arity, long most) {
    List<List<SetTerm>> ordered =
        rows.stream()
            .map(Terms::distinct)
            .sorted(Comparator.comparingInt(row -> row.get(0).id()))
            .toList();
    return rows.size() < arity
        ? terms.logic().constant(true)
        : terms.bool(new BoolOp.Overlaps(ordered, arity, most));
  }

  /** One case of {@link #overlaps}. */
  public BoolTerm shareAtMost(List<SetTerm> sets, long most) {
    return most == 0
        ? equal(inter(sets), constant(IntSet.EMPTY))
        : terms.comparisons().within(terms.arithmetic().size(inter(sets)), IntSet.atMost(most));
  }

  public BoolTerm oneOf(SetTerm set, List<IntSet> candidates) {
    if (set.isConstant() || candidates.isEmpty()) {
      return terms.logic().constant(candidates.contains(set.extent()));
    }
    return terms.bool(new BoolOp.OneOf(set, candidates.stream().distinct().toList()));
  }

  /** No symmetry turns the sets into a lesser list. */
  public BoolTerm least(List<SetTerm> sets, List<Symmetry> symmetries) {
    return sets.isEmpty() || symmetries.isEmpty()
        ? terms.logic().constant(true)
        : terms.bool(new BoolOp.Least(List.copyOf(sets), List.copyOf(symmetries)));
  }

  private static boolean isWrittenOut(SetTerm set) {
    return set.isConstant() || set.op() instanceof SetOp.Singleton;
  }

  private static List<SetTerm> ofKind(List<SetTerm> sets, boolean constant) {
    List<SetTerm> chosen = new ArrayList<>(sets);
    chosen.removeIf(set -> set.isConstant() != constant);
    return chosen;
  }

  private static List<IntSet> extents(List<SetTerm> sets) {
    return sets.stream().map(SetTerm::extent).toList();
  }

  private static IntSet extentOf(List<SetTerm> sets) {
    return IntSet.unionOf(extents(sets));
  }

  private static IntSet commonExtentOf(List<SetTerm> sets) {
    IntSet common = IntSet.ALL;
    for (SetTerm set : sets) {
      common = common.inter(set.extent());
    }
    return common;
  }
}
