package org.setm.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.setm.engine.base.IntSet;

/**
 * Says "the chosen sets cover these elements" as one clause for each element, however it was
 * written.
 */
public final class Covers {
  /** With a set variable among the parts, each element needs a clause of its own. */
  private static final int MOST_SPELLED_OUT = 100_000;

  /** A run of elements that the same sets hold, and the condition that one of those is chosen. */
  public record Need(IntSet elements, BoolTerm met) {}

  private final Terms terms;

  Covers(Terms terms) {
    this.terms = terms;
  }

  /** {@code sets.get(i)} counts if {@code chosen.get(i)} holds. */
  public List<Need> needs(List<BoolTerm> chosen, List<IntSet> sets, IntSet universe) {
    List<IntSet> useful = sets.stream().map(universe::inter).toList();
    LongStream.Builder cuts = LongStream.builder();
    addCuts(universe, cuts);
    useful.forEach(set -> addCuts(set, cuts));
    long[] starts = cuts.build().sorted().distinct().toArray();
    List<List<BoolTerm>> holders =
        Stream.<List<BoolTerm>>generate(ArrayList::new).limit(starts.length).toList();
    for (int i = 0; i < useful.size(); i++) {
      IntSet set = useful.get(i);
      for (int range = 0; range < set.rangeCount(); range++) {
        for (int run = Arrays.binarySearch(starts, set.low(range));
            run < starts.length && starts[run] <= set.high(range);
            run++) {
          holders.get(run).add(chosen.get(i));
        }
      }
    }
    List<Need> needs = new ArrayList<>();
    for (int run = 0; run < starts.length; run++) {
      if (universe.contains(starts[run])) {
        IntSet elements =
            IntSet.range(
                starts[run], run + 1 < starts.length ? starts[run + 1] - 1 : Long.MAX_VALUE);
        needs.add(new Need(elements, terms.logic().or(holders.get(run))));
      }
    }
    return needs;
  }

  /**
   * {@code universe ⊆ union}, or their equality, if the one is constant and the other joins
   * constant sets that conditions pick.
   */
  Optional<BoolTerm> asCover(SetTerm universe, SetTerm union, boolean exactly) {
    if (!universe.isConstant() || !(union.op() instanceof SetOp.Union)) {
      return Optional.empty();
    }
    List<BoolTerm> chosen = new ArrayList<>();
    List<IntSet> sets = new ArrayList<>();
    List<SetTerm> others = new ArrayList<>();
    collect(union, new HashSet<>(), chosen, sets, others);
    IntSet elements = universe.extent();
    if (chosen.stream().allMatch(BoolTerm::isTrue)
        || (!others.isEmpty() && elements.size() > MOST_SPELLED_OUT)) {
      return Optional.empty();
    }
    List<BoolTerm> conditions = new ArrayList<>();
    for (int i = 0; exactly && i < sets.size(); i++) {
      conditions.add(
          elements.containsAll(sets.get(i)) ? terms.logic().constant(true) : chosen.get(i).not());
    }
    for (SetTerm other : others) {
      if (exactly && !elements.containsAll(other.extent())) {
        conditions.add(terms.sets().subset(other, universe));
      }
      for (long element : elements.inter(other.extent()).toArray()) {
        chosen.add(terms.sets().member(terms.arithmetic().constant(element), other));
        sets.add(IntSet.of(element));
      }
    }
    needs(chosen, sets, elements).forEach(need -> conditions.add(need.met));
    return Optional.of(terms.logic().and(conditions));
  }

  private void collect(
      SetTerm part,
      Set<SetTerm> seen,
      List<BoolTerm> chosen,
      List<IntSet> sets,
      List<SetTerm> others) {
    if (!seen.add(part)) {
      return;
    }
    if (part.op() instanceof SetOp.Union union) {
      union.operands().forEach(inner -> collect(inner, seen, chosen, sets, others));
    } else if (part.isConstant()) {
      chosen.add(terms.logic().constant(true));
      sets.add(part.extent());
    } else if (part.op() instanceof SetOp.Select select
        && select.choice().values().stream().allMatch(SetTerm::isConstant)) {
      for (Choice.Case<SetTerm> one : select.choice().cases()) {
        chosen.add(terms.comparisons().within(select.choice().index(), one.when()));
        sets.add(one.value().extent());
      }
    } else {
      others.add(part);
    }
  }

  private static void addCuts(IntSet set, LongStream.Builder cuts) {
    for (int range = 0; range < set.rangeCount(); range++) {
      cuts.add(set.low(range));
      if (set.high(range) < Long.MAX_VALUE) {
        cuts.add(set.high(range) + 1);
      }
    }
  }
}
