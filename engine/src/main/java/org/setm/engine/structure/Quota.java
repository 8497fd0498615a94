package org.setm.engine.structure;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Summand;
import org.setm.engine.model.Term;

/**
 * Each element of a universe is in at least {@code least} and at most {@code most} of the sets. A
 * partition is a quota of exactly one.
 *
 * @param sets all different, in the order of their making
 * @param conditions those that this stands for
 */
public record Quota(List<SetTerm> sets, int least, int most, List<BoolTerm> conditions) {
  /** The quotas among conditions that all hold and all differ, on sets within the universe. */
  public static List<Quota> find(List<BoolTerm> conditions, IntSet universe) {
    Map<List<SetTerm>, Quota> quotas = new LinkedHashMap<>();
    Consumer<Quota> keep =
        quota -> {
          if (quota.sets.stream().allMatch(set -> universe.containsAll(set.extent()))) {
            quotas.merge(quota.sets, quota, Quota::and);
          }
        };
    Map<Integer, List<Quota>> noneInAll = new TreeMap<>();
    Map<Quota, Map<Long, BoolTerm>> byElement = new LinkedHashMap<>();
    for (BoolTerm condition : conditions) {
      SetTerm empty = emptied(condition);
      if (empty != null && empty.op() instanceof SetOp.Inter) {
        List<SetTerm> sets = flattened(empty);
        noneInAll
            .computeIfAbsent(sets.size(), key -> new ArrayList<>())
            .add(new Quota(sets, 0, sets.size() - 1, List.of(condition)));
      } else if (condition.op() instanceof BoolOp.Overlaps family) {
        if (!condition.isNegated()
            && family.most() == 0
            && family.operands().stream()
                .allMatch(
                    set -> set.op() instanceof Op.Declared && universe.containsAll(set.extent()))) {
          // Where a row has several sets, an element may be in them all.
          (family.rows().size() == family.operands().size()
                  ? Stream.of(family.operands())
                  : family.cases())
              .forEach(
                  sets ->
                      keep.accept(
                          new Quota(ordered(sets), 0, family.arity() - 1, List.of(condition))));
        }
      } else if (condition.op() instanceof BoolOp.Within within) {
        addCount(condition, within, byElement);
      } else if (!condition.isNegated()) {
        stated(condition, universe).ifPresent(keep);
      }
    }
    noneInAll.values().forEach(alike -> gathered(alike).forEach(keep));
    byElement.forEach(
        (quota, counts) -> {
          if (IntSet.of(counts.keySet().stream().mapToLong(Long::longValue).toArray())
              .equals(universe)) {
            keep.accept(
                new Quota(quota.sets, quota.least, quota.most, List.copyOf(counts.values())));
          }
        });
    return List.copyOf(quotas.values());
  }

  private Quota and(Quota other) {
    return new Quota(
        sets,
        Math.max(least, other.least),
        Math.min(most, other.most),
        Stream.concat(conditions.stream(), other.conditions.stream()).toList());
  }

  private static Optional<Quota> stated(BoolTerm condition, IntSet universe) {
    if (condition.op() instanceof BoolOp.Disjoint disjoint) {
      List<SetTerm> sets = ordered(disjoint.parts());
      return sets.size() == disjoint.parts().size()
          ? Optional.of(new Quota(sets, 0, 1, List.of(condition)))
          : Optional.empty();
    }
    List<? extends Term> sides = condition.op().operands();
    int ways =
        condition.op() instanceof BoolOp.SameSet
            ? 2
            : condition.op() instanceof BoolOp.Subset ? 1 : 0;
    for (int i = 0; i < ways; i++) {
      if (sides.get(i).op().equals(new SetOp.Constant(universe))
          && sides.get(1 - i).op() instanceof SetOp.Union) {
        List<SetTerm> sets = flattened((SetTerm) sides.get(1 - i));
        return Optional.of(new Quota(sets, 1, sets.size(), List.of(condition)));
      }
    }
    return Optional.empty();
  }

  /** The set that the condition says is empty, if any. */
  private static @Nullable SetTerm emptied(BoolTerm condition) {
    if (condition.op() instanceof BoolOp.SameSet same && !condition.isNegated()) {
      return isNothing(same.left()) ? same.right() : isNothing(same.right()) ? same.left() : null;
    }
    return condition.op() instanceof BoolOp.Within within
            && within.value().op() instanceof IntOp.Size size
            && within.allowed(condition.isNegated()).inter(IntSet.atLeast(0)).equals(IntSet.of(0))
        ? size.set()
        : null;
  }

  private static boolean isNothing(SetTerm set) {
    return set.isConstant() && set.extent().isEmpty();
  }

  /** Notes a limit on the number of sets that hold one element. */
  private static void addCount(
      BoolTerm condition, BoolOp.Within within, Map<Quota, Map<Long, BoolTerm>> byElement) {
    if (!(within.value().op() instanceof IntOp.Linear sum) || sum.constant() != 0) {
      return;
    }
    List<SetTerm> sets = new ArrayList<>();
    Set<Long> elements = new HashSet<>();
    for (Summand summand : sum.summands()) {
      if (summand.weight() != 1
          || !(summand.term().op() instanceof IntOp.Indicator indicator)
          || indicator.condition().isNegated()
          || !(indicator.condition().op() instanceof BoolOp.Member member)
          || !member.element().isConstant()) {
        return;
      }
      sets.add(member.set());
      elements.add(member.element().extent().min());
    }
    IntSet allowed = within.allowed(condition.isNegated()).inter(IntSet.range(0, sets.size()));
    if (elements.size() == 1 && allowed.rangeCount() == 1) {
      byElement
          .computeIfAbsent(
              new Quota(ordered(sets), (int) allowed.min(), (int) allowed.max(), List.of()),
              key -> new TreeMap<>())
          .put(elements.iterator().next(), condition);
    }
  }

  /** If no k of some sets have a common member, for every choice of k, that is one quota. */
  private static List<Quota> gathered(List<Quota> alike) {
    Map<SetTerm, SetTerm> leaders = new HashMap<>();
    for (Quota quota : alike) {
      SetTerm leader = leader(leaders, quota.sets.get(0));
      quota.sets.forEach(set -> leaders.put(leader(leaders, set), leader));
    }
    Map<SetTerm, List<Quota>> families = new LinkedHashMap<>();
    alike.forEach(
        quota ->
            families
                .computeIfAbsent(leader(leaders, quota.sets.get(0)), key -> new ArrayList<>())
                .add(quota));
    List<Quota> gathered = new ArrayList<>();
    for (List<Quota> family : families.values()) {
      List<SetTerm> sets =
          ordered(family.stream().flatMap(quota -> quota.sets.stream()).distinct().toList());
      int each = family.get(0).sets.size();
      BigInteger choices = BigInteger.ONE;
      for (int i = 0; i < each; i++) {
        choices =
            choices
                .multiply(BigInteger.valueOf(sets.size() - (long) i))
                .divide(BigInteger.valueOf(i + 1L));
      }
      if (choices.equals(BigInteger.valueOf(family.stream().map(Quota::sets).distinct().count()))) {
        gathered.add(
            new Quota(
                sets,
                0,
                each - 1,
                family.stream().flatMap(quota -> quota.conditions.stream()).toList()));
      } else {
        gathered.addAll(family);
      }
    }
    return gathered;
  }

  private static SetTerm leader(Map<SetTerm, SetTerm> leaders, SetTerm set) {
    SetTerm leader = set;
    while (leaders.getOrDefault(leader, leader) != leader) {
      leader = leaders.getOrDefault(leader, leader);
    }
    leaders.put(set, leader);
    return leader;
  }

  /** The operands of a union or an intersection, however it is bracketed. */
  private static List<SetTerm> flattened(SetTerm whole) {
    Set<Term> seen = new HashSet<>();
    List<SetTerm> parts = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(whole));
    for (Term next = pending.poll(); next != null; next = pending.poll()) {
      if (next.op().getClass() == whole.op().getClass()) {
        next.op().operands().stream().filter(seen::add).forEach(pending::add);
      } else {
        parts.add((SetTerm) next);
      }
    }
    return ordered(parts);
  }

  private static List<SetTerm> ordered(List<SetTerm> sets) {
    return sets.stream().distinct().sorted(Comparator.comparingInt(Term::id)).toList();
  }
}
